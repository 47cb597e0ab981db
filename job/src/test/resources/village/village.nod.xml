<nodes>
  <node id="square" x="11.4200" y="48.7700" type="traffic_light"/>
  <node id="west" x="11.4186" y="48.7700"/>
  <node id="east" x="11.4214" y="48.7701"/>
  <node id="north" x="11.4201" y="48.7709"/>
  <node id="south" x="11.4200" y="48.7691"/>
</nodes>
