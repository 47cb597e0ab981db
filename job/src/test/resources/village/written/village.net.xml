<?xml version="1.0" encoding="UTF-8"?>

<!-- generated on 2026-12-20T16:59:37.793545+00:00 by Eclipse SUMO netconvert 1.28.0
<netconvertConfiguration xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/netconvertConfiguration.xsd">

    <input>
        <node-files value="village.nod.xml"/>
        <edge-files value="village.edg.xml"/>
    </input>

    <output>
        <output-file value="village.net.xml"/>
    </output>

    <projection>
        <proj.utm value="true"/>
    </projection>

    <report>
        <xml-validation value="never"/>
    </report>

</netconvertConfiguration>
-->

<net version="1.20" junctionCornerDetail="5" limitTurnSpeed="5.50" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="-677708.75,-5404613.15" convBoundary="0.00,0.00,205.36,200.30" origBoundary="11.418600,48.769100,11.421400,48.770900" projParameter="+proj=utm +zone=32 +ellps=WGS84 +datum=WGS84 +units=m +no_defs"/>

    <edge id=":square_0" function="internal">
        <lane id=":square_0_0" index="0" disallow="pedestrian" speed="8.00" length="9.34" shape="101.34,102.09 101.49,92.75"/>
    </edge>
    <edge id=":square_1" function="internal">
        <lane id=":square_1_0" index="0" disallow="pedestrian" speed="5.15" length="6.00" shape="101.34,102.09 101.52,100.42 102.19,99.29 103.38,98.73 105.06,98.72"/>
    </edge>
    <edge id=":square_2" function="internal">
        <lane id=":square_2_0" index="0" disallow="pedestrian" speed="6.52" length="9.07" shape="95.70,98.20 98.17,97.93 99.95,96.93 101.06,95.20 101.49,92.75"/>
    </edge>
    <edge id=":square_3" function="internal">
        <lane id=":square_3_0" index="0" disallow="pedestrian" speed="8.00" length="9.39" shape="95.70,98.20 98.49,98.25 100.40,98.27 102.30,98.39 105.06,98.72"/>
    </edge>

    <edge id="e" from="square" to="east" priority="-1">
        <lane id="e_0" index="0" allow="pedestrian" speed="8.00" length="101.51" width="2.00" shape="105.42,96.15 205.94,110.26"/>
        <lane id="e_1" index="1" disallow="pedestrian" speed="8.00" length="101.51" shape="105.06,98.72 205.58,112.84"/>
    </edge>
    <edge id="n" from="north" to="square" priority="-1">
        <lane id="n_0" index="0" allow="pedestrian" speed="8.00" length="98.36" width="2.00" shape="102.83,200.47 98.75,102.20"/>
        <lane id="n_1" index="1" disallow="pedestrian" speed="8.00" length="98.36" shape="105.43,200.37 101.34,102.09"/>
    </edge>
    <edge id="s" from="square" to="south" priority="-1">
        <lane id="s_0" index="0" allow="pedestrian" speed="8.00" length="92.85" width="2.00" shape="98.89,92.67 101.84,-0.13"/>
        <lane id="s_1" index="1" disallow="pedestrian" speed="8.00" length="92.85" shape="101.49,92.75 104.44,-0.05"/>
    </edge>
    <edge id="w" from="west" to="square" priority="-1">
        <lane id="w_0" index="0" allow="pedestrian" speed="8.00" length="95.70" width="2.00" shape="0.13,92.56 95.78,95.60"/>
        <lane id="w_1" index="1" disallow="pedestrian" speed="8.00" length="95.70" shape="0.05,95.16 95.70,98.20"/>
    </edge>

    <tlLogic id="square" type="static" programID="0" offset="0">
        <phase duration="42" state="GGrr"/>
        <phase duration="3"  state="yyrr"/>
        <phase duration="42" state="rrGG"/>
        <phase duration="3"  state="rryy"/>
    </tlLogic>

    <junction id="east" type="dead_end" x="205.36" y="114.42" incLanes="e_0 e_1" intLanes="" shape="206.08,109.27 205.36,114.42"/>
    <junction id="north" type="dead_end" x="107.03" y="200.30" incLanes="" intLanes="" shape="107.03,200.30 101.83,200.52"/>
    <junction id="south" type="dead_end" x="106.04" y="0.00" incLanes="s_0 s_1" intLanes="" shape="100.84,-0.17 106.04,0.00"/>
    <junction id="square" type="traffic_light" x="102.86" y="100.03" incLanes="n_0 n_1 w_0 w_1" intLanes=":square_0_0 :square_1_0 :square_2_0 :square_3_0" shape="97.75,102.24 102.94,102.03 103.12,100.95 103.38,100.60 103.75,100.38 104.24,100.28 104.84,100.31 105.56,95.16 104.16,94.74 103.68,94.39 103.34,93.95 103.14,93.42 103.09,92.80 97.89,92.64 97.63,93.76 97.34,94.14 96.94,94.41 96.43,94.57 95.81,94.60 95.65,99.80 96.77,100.10 97.17,100.44 97.47,100.92 97.66,101.52">
        <request index="0" response="1100" foes="1100" cont="0"/>
        <request index="1" response="1000" foes="1000" cont="0"/>
        <request index="2" response="0000" foes="0001" cont="0"/>
        <request index="3" response="0000" foes="0011" cont="0"/>
    </junction>
    <junction id="west" type="dead_end" x="0.00" y="96.76" incLanes="" intLanes="" shape="0.00,96.76 0.17,91.56"/>

    <connection from="n" to="s" fromLane="1" toLane="1" via=":square_0_0" tl="square" linkIndex="0" dir="s" state="o"/>
    <connection from="n" to="e" fromLane="1" toLane="1" via=":square_1_0" tl="square" linkIndex="1" dir="l" state="o"/>
    <connection from="w" to="s" fromLane="1" toLane="1" via=":square_2_0" tl="square" linkIndex="2" dir="r" state="O"/>
    <connection from="w" to="e" fromLane="1" toLane="1" via=":square_3_0" tl="square" linkIndex="3" dir="s" state="O"/>

    <connection from=":square_0" to="s" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":square_1" to="e" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":square_2" to="s" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":square_3" to="e" fromLane="0" toLane="1" dir="s" state="M"/>

</net>
