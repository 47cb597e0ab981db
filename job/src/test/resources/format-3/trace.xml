<fcd-export>
  <timestep time="0">
    <vehicle id="a" x="70" y="98" angle="90" type="van"/>
    <vehicle id="b" x="102" y="65" angle="0" type="van"/>
    <vehicle id="c" x="135" y="102" angle="270" type="van"/>
    <person id="p" x="94" y="93" angle="0" type="DEFAULT_PEDTYPE"/>
  </timestep>
  <timestep time="1">
    <vehicle id="a" x="79" y="98" angle="90" type="van"/>
    <vehicle id="b" x="102" y="72" angle="0" type="van"/>
    <vehicle id="c" x="130" y="102" angle="270" type="van"/>
    <person id="p" x="94" y="94" angle="0" type="DEFAULT_PEDTYPE"/>
  </timestep>
  <timestep time="2">
    <vehicle id="a" x="88" y="98" angle="90" type="van"/>
    <vehicle id="b" x="102" y="79" angle="0" type="van"/>
    <vehicle id="c" x="125" y="102" angle="270" type="van"/>
    <person id="p" x="94" y="95" angle="0" type="DEFAULT_PEDTYPE"/>
  </timestep>
  <timestep time="3">
    <vehicle id="a" x="97" y="98" angle="90" type="van"/>
    <vehicle id="b" x="102" y="86" angle="0" type="van"/>
    <vehicle id="c" x="120" y="102" angle="270" type="van"/>
    <person id="p" x="94" y="96" angle="0" type="DEFAULT_PEDTYPE"/>
  </timestep>
</fcd-export>
