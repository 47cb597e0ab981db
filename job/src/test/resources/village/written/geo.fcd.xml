<?xml version="1.0" encoding="UTF-8"?>

<!-- generated on 2026-12-20T16:59:39.316796+00:00 by Eclipse SUMO sumo 1.28.0
<sumoConfiguration xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/sumoConfiguration.xsd">

    <input>
        <net-file value="village.net.xml"/>
        <route-files value="village.rou.xml"/>
        <additional-files value="village.poly.xml"/>
    </input>

    <output>
        <fcd-output value="geo.xml"/>
        <fcd-output.geo value="true"/>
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
        <person id="rider" x="11.419144" y="48.769935" angle="358.18" type="DEFAULT_PEDTYPE" speed="0.00" pos="40.00" edge="w" slope="0.00"/>
        <person id="walker" x="11.419416" y="48.769957" angle="88.18" type="stroller" speed="0.00" pos="60.00" edge="w" slope="0.00"/>
        <container id="box" x="11.420043" y="48.770903" angle="88.18" type="DEFAULT_CONTAINERTYPE" speed="1.39" pos="0.00" edge="s" slope="0.00"/>
    </timestep>
    <timestep time="10.00">
        <vehicle id="along.0" x="11.419022" y="48.769986" angle="88.18" type="DEFAULT_VEHTYPE" speed="0.62" pos="31.04" lane="w_1" slope="0.00"/>
        <vehicle id="along.1" x="11.418669" y="48.769986" angle="88.18" type="DEFAULT_VEHTYPE" speed="1.26" pos="5.10" lane="w_1" slope="0.00"/>
        <vehicle id="bus" x="11.419250" y="48.769986" angle="88.18" type="slowbus" speed="1.91" pos="47.80" lane="w_1" slope="0.00"/>
        <person id="rider" x="11.419250" y="48.769986" angle="88.18" type="DEFAULT_PEDTYPE" speed="1.91" pos="47.80" edge="w" slope="0.00"/>
        <vehicle id="down.0" x="11.420028" y="48.770447" angle="182.38" type="DEFAULT_VEHTYPE" speed="7.29" pos="50.60" lane="n_1" slope="0.00"/>
        <vehicle id="down.1" x="11.420073" y="48.770855" angle="182.38" type="DEFAULT_VEHTYPE" speed="7.45" pos="5.10" lane="n_1" slope="0.00"/>
        <vehicle id="line.0" x="11.420004" y="48.770237" angle="182.38" type="citybus" speed="7.60" pos="74.09" lane="n_1" slope="0.00"/>
        <person id="walker" x="11.419596" y="48.769957" angle="88.18" type="stroller" speed="1.25" pos="73.23" edge="w" slope="0.00"/>
        <container id="box" x="11.420036" y="48.770778" angle="88.18" type="DEFAULT_CONTAINERTYPE" speed="1.39" pos="6.43" edge="s" slope="0.00"/>
    </timestep>
    <timestep time="20.00">
        <vehicle id="along.0" x="11.419632" y="48.769986" angle="88.18" type="DEFAULT_VEHTYPE" speed="6.11" pos="75.82" lane="w_1" slope="0.00"/>
        <vehicle id="along.1" x="11.419425" y="48.769986" angle="88.18" type="DEFAULT_VEHTYPE" speed="6.22" pos="60.67" lane="w_1" slope="0.00"/>
        <vehicle id="along.2" x="11.419078" y="48.769986" angle="88.18" type="DEFAULT_VEHTYPE" speed="7.29" pos="35.13" lane="w_1" slope="0.00"/>
        <vehicle id="bus" x="11.419886" y="48.769986" angle="88.18" type="slowbus" speed="2.93" pos="94.51" lane="w_1" slope="0.00"/>
        <person id="rider" x="11.419886" y="48.769986" angle="88.18" type="DEFAULT_PEDTYPE" speed="2.93" pos="94.51" edge="w" slope="0.00"/>
        <vehicle id="down.0" x="11.420250" y="48.770003" angle="82.00" type="DEFAULT_VEHTYPE" speed="8.08" pos="16.32" lane="e_1" slope="0.00"/>
        <vehicle id="down.1" x="11.419996" y="48.770162" angle="182.38" type="DEFAULT_VEHTYPE" speed="8.13" pos="82.36" lane="n_1" slope="0.00"/>
        <vehicle id="down.2" x="11.420053" y="48.770677" angle="182.38" type="DEFAULT_VEHTYPE" speed="6.89" pos="24.98" lane="n_1" slope="0.00"/>
        <vehicle id="line.0" x="11.419978" y="48.769546" angle="178.18" type="citybus" speed="7.51" pos="43.29" lane="s_1" slope="0.00"/>
        <person id="walker" x="11.419779" y="48.769957" angle="88.18" type="stroller" speed="1.27" pos="86.67" edge="w" slope="0.00"/>
        <container id="box" x="11.420029" y="48.770653" angle="88.18" type="DEFAULT_CONTAINERTYPE" speed="1.39" pos="12.86" edge="s" slope="0.00"/>
    </timestep>
    <timestep time="30.00">
        <vehicle id="along.0" x="11.419691" y="48.769986" angle="88.18" type="DEFAULT_VEHTYPE" speed="0.00" pos="80.20" lane="w_1" slope="0.00"/>
        <vehicle id="along.1" x="11.419589" y="48.769986" angle="88.18" type="DEFAULT_VEHTYPE" speed="0.00" pos="72.70" lane="w_1" slope="0.00"/>
        <vehicle id="along.2" x="11.419487" y="48.769986" angle="88.18" type="DEFAULT_VEHTYPE" speed="0.01" pos="65.20" lane="w_1" slope="0.00"/>
        <vehicle id="along.3" x="11.419357" y="48.769986" angle="88.18" type="DEFAULT_VEHTYPE" speed="4.70" pos="55.68" lane="w_1" slope="0.00"/>
        <vehicle id="along.4" x="11.418774" y="48.769986" angle="88.18" type="DEFAULT_VEHTYPE" speed="4.65" pos="12.80" lane="w_1" slope="0.00"/>
        <vehicle id="bus" x="11.419888" y="48.769986" angle="88.18" type="slowbus" speed="0.00" pos="94.70" lane="w_1" slope="0.00"/>
        <person id="rider" x="11.419888" y="48.769986" angle="88.18" type="DEFAULT_PEDTYPE" speed="0.00" pos="94.70" edge="w" slope="0.00"/>
        <vehicle id="down.0" x="11.421274" y="48.770077" angle="82.00" type="DEFAULT_VEHTYPE" speed="7.76" pos="92.00" lane="e_1" slope="0.00"/>
        <vehicle id="down.1" x="11.420655" y="48.770032" angle="82.00" type="DEFAULT_VEHTYPE" speed="7.39" pos="46.26" lane="e_1" slope="0.00"/>
        <vehicle id="down.2" x="11.419989" y="48.770094" angle="182.38" type="DEFAULT_VEHTYPE" speed="6.31" pos="89.96" lane="n_1" slope="0.00"/>
        <vehicle id="down.3" x="11.420037" y="48.770532" angle="182.38" type="DEFAULT_VEHTYPE" speed="5.63" pos="41.16" lane="n_1" slope="0.00"/>
        <vehicle id="line.1" x="11.420004" y="48.770229" angle="182.38" type="citybus" speed="6.11" pos="74.92" lane="n_1" slope="0.00"/>
        <person id="walker" x="11.420090" y="48.769963" angle="82.01" type="stroller" speed="1.40" pos="4.12" edge="e" slope="0.00"/>
        <container id="box" x="11.420022" y="48.770528" angle="88.18" type="DEFAULT_CONTAINERTYPE" speed="1.39" pos="19.29" edge="s" slope="0.00"/>
    </timestep>
    <timestep time="40.00">
        <vehicle id="along.0" x="11.419691" y="48.769986" angle="88.18" type="DEFAULT_VEHTYPE" speed="0.00" pos="80.20" lane="w_1" slope="0.00"/>
        <vehicle id="along.1" x="11.419589" y="48.769986" angle="88.18" type="DEFAULT_VEHTYPE" speed="0.00" pos="72.70" lane="w_1" slope="0.00"/>
        <vehicle id="along.2" x="11.419487" y="48.769986" angle="88.18" type="DEFAULT_VEHTYPE" speed="0.00" pos="65.20" lane="w_1" slope="0.00"/>
        <vehicle id="along.3" x="11.419385" y="48.769986" angle="88.18" type="DEFAULT_VEHTYPE" speed="0.00" pos="57.69" lane="w_1" slope="0.00"/>
        <vehicle id="along.4" x="11.419283" y="48.769986" angle="88.18" type="DEFAULT_VEHTYPE" speed="0.00" pos="50.19" lane="w_1" slope="0.00"/>
        <vehicle id="along.5" x="11.419171" y="48.769986" angle="88.18" type="DEFAULT_VEHTYPE" speed="3.42" pos="41.97" lane="w_1" slope="0.00"/>
        <vehicle id="bus" x="11.419888" y="48.769986" angle="88.18" type="slowbus" speed="0.00" pos="94.70" lane="w_1" slope="0.00"/>
        <person id="rider" x="11.419888" y="48.769986" angle="88.18" type="DEFAULT_PEDTYPE" speed="0.00" pos="94.70" edge="w" slope="0.00"/>
        <vehicle id="down.2" x="11.420585" y="48.770027" angle="82.00" type="DEFAULT_VEHTYPE" speed="6.11" pos="41.07" lane="e_1" slope="0.00"/>
        <vehicle id="down.3" x="11.419985" y="48.770000" angle="176.21" type="DEFAULT_VEHTYPE" speed="3.72" pos="2.20" lane=":square_1_0" slope="0.00"/>
        <vehicle id="down.4" x="11.420005" y="48.770245" angle="182.38" type="DEFAULT_VEHTYPE" speed="7.41" pos="73.16" lane="n_1" slope="0.00"/>
        <vehicle id="down.5" x="11.420057" y="48.770706" angle="182.38" type="DEFAULT_VEHTYPE" speed="7.95" pos="21.81" lane="n_1" slope="0.00"/>
        <vehicle id="line.1" x="11.419978" y="48.769722" angle="178.18" type="citybus" speed="7.70" pos="23.65" lane="s_1" slope="0.00"/>
        <person id="walker" x="11.420275" y="48.769976" angle="82.01" type="stroller" speed="1.44" pos="17.81" edge="e" slope="0.00"/>
        <container id="box" x="11.420015" y="48.770404" angle="88.18" type="DEFAULT_CONTAINERTYPE" speed="1.39" pos="25.71" edge="s" slope="0.00"/>
    </timestep>
</fcd-export>
