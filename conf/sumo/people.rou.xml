<routes>
  <vType id="adult" vClass="pedestrian"/>
  <vType id="child" vClass="pedestrian" width="0.35" height="1.25"/>
  <vType id="bike" vClass="bicycle"/>
  <flow id="bike-we" type="bike" from="west-market" to="station-east" probability="0.02"/>
  <flow id="bike-ns" type="bike" from="north-market" to="market-south" probability="0.02"/>
  <personFlow id="walk-we" type="adult" begin="0" probability="0.04" departPos="random"><walk from="west-market" to="station-market"/></personFlow>
  <personFlow id="walk-ew" type="adult" begin="0" probability="0.04" departPos="random"><walk from="market-station" to="market-west"/></personFlow>
  <personFlow id="walk-ns" type="adult" begin="0" probability="0.03" departPos="random"><walk from="north-market" to="south-market"/></personFlow>
  <personFlow id="walk-sn" type="adult" begin="0" probability="0.03" departPos="random"><walk from="market-south" to="market-north"/></personFlow>
  <personFlow id="child-sw" type="child" begin="0" probability="0.02" departPos="random"><walk from="south-market" to="market-west"/></personFlow>
  <personFlow id="child-ne" type="child" begin="0" probability="0.02" departPos="random"><walk from="north-market" to="market-station"/></personFlow>
</routes>
