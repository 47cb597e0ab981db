<nodes>
  <node id="market" x="200" y="200" type="traffic_light"/>
  <node id="station" x="420" y="225" type="traffic_light"/>
  <node id="west" x="0" y="200"/>
  <node id="east" x="600" y="225"/>
  <node id="north" x="240" y="400"/>
  <node id="south" x="200" y="0"/>
  <node id="depot" x="420" y="30"/>
</nodes>
