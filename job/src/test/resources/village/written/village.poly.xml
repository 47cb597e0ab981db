<?xml version="1.0" encoding="UTF-8"?>

<!-- generated on 2026-12-20T16:59:38.024462+00:00 by Eclipse SUMO polyconvert 1.28.0
<polyconvertConfiguration xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/polyconvertConfiguration.xsd">

    <input>
        <net-file value="village.net.xml"/>
        <osm-files value="village.osm"/>
        <osm.keep-full-type value="true"/>
    </input>

    <output>
        <output-file value="village.poly.xml"/>
    </output>

    <report>
        <xml-validation value="never"/>
        <xml-validation.net value="never"/>
    </report>

</polyconvertConfiguration>
-->

<additional xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/additional_file.xsd">
    <location netOffset="-677708.75,-5404613.15" convBoundary="0.00,0.00,205.36,200.30" origBoundary="11.418600,48.769100,11.421400,48.770900" projParameter="+proj=utm +zone=32 +ellps=WGS84 +datum=WGS84 +units=m +no_defs"/>

    <poly id="10" type="building.house" color="255,230,230" fill="1" layer="-1.00" shape="43.726754,109.277109 91.482270,110.794680 89.716001,166.368616 41.960960,164.851048 43.726754,109.277109"/>
    <poly id="11" type="building.roof" color="255,230,230" fill="1" layer="-1.00" shape="113.452617,113.718193 146.514112,114.769188 145.524696,145.890590 113.452617,113.718193"/>
</additional>
