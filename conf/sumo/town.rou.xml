<routes>
  <vType id="car" length="4.4" width="1.7"/>
  <vType id="bus" vClass="bus"/>
  <flow id="we" type="car" from="west-market" to="station-east" end="3200" probability="0.13" departLane="best"/>
  <flow id="ew" type="car" from="east-station" to="market-west" end="3200" probability="0.11" departLane="best"/>
  <flow id="ns" type="car" from="north-market" to="market-south" end="3200" probability="0.08" departLane="best"/>
  <flow id="sn" type="car" from="south-market" to="market-north" end="3200" probability="0.08" departLane="best"/>
  <flow id="se" type="car" from="south-market" to="station-east" end="3200" probability="0.03" departLane="best"/>
  <flow id="dw" type="car" from="depot-station" to="market-west" end="3200" probability="0.04" departLane="best"/>
  <flow id="de" type="car" from="depot-station" to="station-east" end="3200" probability="0.04" departLane="best"/>
  <flow id="nd" type="car" from="north-market" to="station-depot" end="3200" probability="0.03" departLane="best"/>
  <flow id="ed" type="car" from="east-station" to="station-depot" end="3200" probability="0.02" departLane="best"/>
  <flow id="bus-we" type="bus" from="west-market" to="station-east" end="3200" period="70" departLane="best"/>
  <flow id="bus-ew" type="bus" from="east-station" to="market-west" end="3200" period="80" departLane="best"/>
  <flow id="bus-ns" type="bus" from="north-market" to="market-south" end="3200" period="110" departLane="best"/>
</routes>
