<?xml version="1.0" encoding="UTF-8"?>

<!-- generated on 2026-12-20T16:59:38.228811+00:00 by Eclipse SUMO sumo 1.28.0
<sumoConfiguration xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/sumoConfiguration.xsd">

    <input>
        <net-file value="village.net.xml"/>
        <route-files value="village.rou.xml"/>
        <additional-files value="village.poly.xml"/>
    </input>

    <output>
        <fcd-output value="t.xml"/>
    </output>

    <time>
        <end value="41"/>
    </time>

    <report>
        <xml-validation value="never"/>
        <xml-validation.net value="never"/>
        <xml-validation.routes value="never"/>
        <no-step-log value="true"/>
    </report>

    <fcd_device>
        <device.fcd.period value="10"/>
    </fcd_device>

</sumoConfiguration>
-->

<fcd-export xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/fcd_file.xsd">
    <timestep time="0.00">
        <person id="rider" x="40.20" y="90.83" angle="358.18" type="DEFAULT_PEDTYPE" speed="0.00" pos="40.00" edge="w" slope="0.00"/>
        <person id="walker" x="60.12" y="93.87" angle="88.18" type="stroller" speed="0.00" pos="60.00" edge="w" slope="0.00"/>
        <container id="box" x="102.83" y="200.47" angle="88.18" type="DEFAULT_CONTAINERTYPE" speed="1.39" pos="0.00" edge="s" slope="0.00"/>
    </timestep>
    <timestep time="10.00">
        <vehicle id="along.0" x="31.08" y="96.15" angle="88.18" type="DEFAULT_VEHTYPE" speed="0.62" pos="31.04" lane="w_1" slope="0.00"/>
        <vehicle id="along.1" x="5.15" y="95.32" angle="88.18" type="DEFAULT_VEHTYPE" speed="1.26" pos="5.10" lane="w_1" slope="0.00"/>
        <vehicle id="bus" x="47.82" y="96.68" angle="88.18" type="slowbus" speed="1.91" pos="47.80" lane="w_1" slope="0.00"/>
        <person id="rider" x="47.82" y="96.68" angle="88.18" type="DEFAULT_PEDTYPE" speed="1.91" pos="47.80" edge="w" slope="0.00"/>
        <vehicle id="down.0" x="103.33" y="149.81" angle="182.38" type="DEFAULT_VEHTYPE" speed="7.29" pos="50.60" lane="n_1" slope="0.00"/>
        <vehicle id="down.1" x="105.22" y="195.27" angle="182.38" type="DEFAULT_VEHTYPE" speed="7.45" pos="5.10" lane="n_1" slope="0.00"/>
        <vehicle id="line.0" x="102.35" y="126.34" angle="182.38" type="citybus" speed="7.60" pos="74.09" lane="n_1" slope="0.00"/>
        <person id="walker" x="73.34" y="94.29" angle="88.18" type="stroller" speed="1.25" pos="73.23" edge="w" slope="0.00"/>
        <container id="box" x="102.76" y="186.58" angle="88.18" type="DEFAULT_CONTAINERTYPE" speed="1.39" pos="6.43" edge="s" slope="0.00"/>
    </timestep>
    <timestep time="20.00">
        <vehicle id="along.0" x="75.83" y="97.57" angle="88.18" type="DEFAULT_VEHTYPE" speed="6.11" pos="75.82" lane="w_1" slope="0.00"/>
        <vehicle id="along.1" x="60.68" y="97.09" angle="88.18" type="DEFAULT_VEHTYPE" speed="6.22" pos="60.67" lane="w_1" slope="0.00"/>
        <vehicle id="along.2" x="35.16" y="96.28" angle="88.18" type="DEFAULT_VEHTYPE" speed="7.29" pos="35.13" lane="w_1" slope="0.00"/>
        <vehicle id="bus" x="94.51" y="98.16" angle="88.18" type="slowbus" speed="2.93" pos="94.51" lane="w_1" slope="0.00"/>
        <person id="rider" x="94.51" y="98.16" angle="88.18" type="DEFAULT_PEDTYPE" speed="2.93" pos="94.51" edge="w" slope="0.00"/>
        <vehicle id="down.0" x="121.22" y="100.99" angle="82.00" type="DEFAULT_VEHTYPE" speed="8.08" pos="16.32" lane="e_1" slope="0.00"/>
        <vehicle id="down.1" x="102.01" y="118.07" angle="182.38" type="DEFAULT_VEHTYPE" speed="8.13" pos="82.36" lane="n_1" slope="0.00"/>
        <vehicle id="down.2" x="104.39" y="175.41" angle="182.38" type="DEFAULT_VEHTYPE" speed="6.89" pos="24.98" lane="n_1" slope="0.00"/>
        <vehicle id="line.0" x="102.87" y="49.48" angle="178.18" type="citybus" speed="7.51" pos="43.29" lane="s_1" slope="0.00"/>
        <person id="walker" x="86.77" y="94.71" angle="88.18" type="stroller" speed="1.27" pos="86.67" edge="w" slope="0.00"/>
        <container id="box" x="102.69" y="172.69" angle="88.18" type="DEFAULT_CONTAINERTYPE" speed="1.39" pos="12.86" edge="s" slope="0.00"/>
    </timestep>
    <timestep time="30.00">
        <vehicle id="along.0" x="80.21" y="97.71" angle="88.18" type="DEFAULT_VEHTYPE" speed="0.00" pos="80.20" lane="w_1" slope="0.00"/>
        <vehicle id="along.1" x="72.71" y="97.47" angle="88.18" type="DEFAULT_VEHTYPE" speed="0.00" pos="72.70" lane="w_1" slope="0.00"/>
        <vehicle id="along.2" x="65.21" y="97.23" angle="88.18" type="DEFAULT_VEHTYPE" speed="0.01" pos="65.20" lane="w_1" slope="0.00"/>
        <vehicle id="along.3" x="55.70" y="96.93" angle="88.18" type="DEFAULT_VEHTYPE" speed="4.70" pos="55.68" lane="w_1" slope="0.00"/>
        <vehicle id="along.4" x="12.85" y="95.57" angle="88.18" type="DEFAULT_VEHTYPE" speed="4.65" pos="12.80" lane="w_1" slope="0.00"/>
        <vehicle id="bus" x="94.70" y="98.17" angle="88.18" type="slowbus" speed="0.00" pos="94.70" lane="w_1" slope="0.00"/>
        <person id="rider" x="94.70" y="98.17" angle="88.18" type="DEFAULT_PEDTYPE" speed="0.00" pos="94.70" edge="w" slope="0.00"/>
        <vehicle id="down.0" x="196.16" y="111.52" angle="82.00" type="DEFAULT_VEHTYPE" speed="7.76" pos="92.00" lane="e_1" slope="0.00"/>
        <vehicle id="down.1" x="150.87" y="105.15" angle="82.00" type="DEFAULT_VEHTYPE" speed="7.39" pos="46.26" lane="e_1" slope="0.00"/>
        <vehicle id="down.2" x="101.69" y="110.48" angle="182.38" type="DEFAULT_VEHTYPE" speed="6.31" pos="89.96" lane="n_1" slope="0.00"/>
        <vehicle id="down.3" x="103.72" y="159.25" angle="182.38" type="DEFAULT_VEHTYPE" speed="5.63" pos="41.16" lane="n_1" slope="0.00"/>
        <vehicle id="line.1" x="102.31" y="125.51" angle="182.38" type="citybus" speed="6.11" pos="74.92" lane="n_1" slope="0.00"/>
        <person id="walker" x="109.59" y="96.13" angle="82.01" type="stroller" speed="1.40" pos="4.12" edge="e" slope="0.00"/>
        <container id="box" x="102.62" y="158.80" angle="88.18" type="DEFAULT_CONTAINERTYPE" speed="1.39" pos="19.29" edge="s" slope="0.00"/>
    </timestep>
    <timestep time="40.00">
        <vehicle id="along.0" x="80.21" y="97.71" angle="88.18" type="DEFAULT_VEHTYPE" speed="0.00" pos="80.20" lane="w_1" slope="0.00"/>
        <vehicle id="along.1" x="72.71" y="97.47" angle="88.18" type="DEFAULT_VEHTYPE" speed="0.00" pos="72.70" lane="w_1" slope="0.00"/>
        <vehicle id="along.2" x="65.21" y="97.23" angle="88.18" type="DEFAULT_VEHTYPE" speed="0.00" pos="65.20" lane="w_1" slope="0.00"/>
        <vehicle id="along.3" x="57.71" y="96.99" angle="88.18" type="DEFAULT_VEHTYPE" speed="0.00" pos="57.69" lane="w_1" slope="0.00"/>
        <vehicle id="along.4" x="50.22" y="96.75" angle="88.18" type="DEFAULT_VEHTYPE" speed="0.00" pos="50.19" lane="w_1" slope="0.00"/>
        <vehicle id="along.5" x="42.00" y="96.49" angle="88.18" type="DEFAULT_VEHTYPE" speed="3.42" pos="41.97" lane="w_1" slope="0.00"/>
        <vehicle id="bus" x="94.70" y="98.17" angle="88.18" type="slowbus" speed="0.00" pos="94.70" lane="w_1" slope="0.00"/>
        <person id="rider" x="94.70" y="98.17" angle="88.18" type="DEFAULT_PEDTYPE" speed="0.00" pos="94.70" edge="w" slope="0.00"/>
        <vehicle id="down.2" x="145.73" y="104.43" angle="82.00" type="DEFAULT_VEHTYPE" speed="6.11" pos="41.07" lane="e_1" slope="0.00"/>
        <vehicle id="down.3" x="101.78" y="99.98" angle="176.21" type="DEFAULT_VEHTYPE" speed="3.72" pos="2.20" lane=":square_1_0" slope="0.00"/>
        <vehicle id="down.4" x="102.39" y="127.27" angle="182.38" type="DEFAULT_VEHTYPE" speed="7.41" pos="73.16" lane="n_1" slope="0.00"/>
        <vehicle id="down.5" x="104.52" y="178.58" angle="182.38" type="DEFAULT_VEHTYPE" speed="7.95" pos="21.81" lane="n_1" slope="0.00"/>
        <vehicle id="line.1" x="102.24" y="69.12" angle="178.18" type="citybus" speed="7.70" pos="23.65" lane="s_1" slope="0.00"/>
        <person id="walker" x="123.14" y="98.03" angle="82.01" type="stroller" speed="1.44" pos="17.81" edge="e" slope="0.00"/>
        <container id="box" x="102.56" y="144.92" angle="88.18" type="DEFAULT_CONTAINERTYPE" speed="1.39" pos="25.71" edge="s" slope="0.00"/>
    </timestep>
</fcd-export>
