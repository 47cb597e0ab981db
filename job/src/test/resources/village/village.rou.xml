<routes>
  <vType id="citybus" vClass="bus"/>
  <vType id="slowbus" refId="citybus" maxSpeed="6"/>
  <vType id="stroller" vClass="pedestrian"/>
  <person id="walker" depart="0" type="stroller" departPos="60"><walk from="w" to="e"/></person>
  <person id="rider" depart="0" departPos="40"><ride from="w" to="e" lines="bus"/></person>
  <container id="box" depart="0"><tranship from="n" to="s"/></container>
  <trip id="bus" type="slowbus" depart="1" from="w" to="e" departPos="30">
    <stop lane="w_1" endPos="45" duration="3"/>
  </trip>
  <flow id="line" type="citybus" begin="2" end="40" period="19" from="n" to="s"/>
  <flow id="down" begin="3" end="40" period="7" from="n" to="e"/>
  <flow id="along" begin="4" end="40" period="6" from="w" to="e"/>
</routes>
