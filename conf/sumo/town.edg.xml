<edges>
  <edge id="west-market" from="west" to="market" numLanes="2" speed="13.9"/>
  <edge id="market-west" from="market" to="west" numLanes="2" speed="13.9"/>
  <edge id="market-station" from="market" to="station" numLanes="2" speed="13.9"/>
  <edge id="station-market" from="station" to="market" numLanes="2" speed="13.9"/>
  <edge id="station-east" from="station" to="east" numLanes="2" speed="13.9"/>
  <edge id="east-station" from="east" to="station" numLanes="2" speed="13.9"/>
  <edge id="north-market" from="north" to="market" numLanes="2" speed="13.9"/>
  <edge id="market-north" from="market" to="north" numLanes="2" speed="13.9"/>
  <edge id="south-market" from="south" to="market" numLanes="2" speed="13.9"/>
  <edge id="market-south" from="market" to="south" numLanes="2" speed="13.9"/>
  <edge id="depot-station" from="depot" to="station" numLanes="1" speed="13.9"/>
  <edge id="station-depot" from="station" to="depot" numLanes="1" speed="13.9"/>
</edges>
