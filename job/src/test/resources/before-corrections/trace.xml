<fcd-export>
  <timestep time="0">
    <vehicle id="a" x="-20" y="-70" angle="90" type="DEFAULT_VEHTYPE"/>
    <vehicle id="b" x="0" y="-70" angle="90" type="DEFAULT_VEHTYPE"/>
    <vehicle id="c" x="30" y="-70" angle="90" type="DEFAULT_VEHTYPE"/>
  </timestep>
  <timestep time="1">
    <vehicle id="a" x="-19" y="-70" angle="90" type="DEFAULT_VEHTYPE"/>
    <vehicle id="b" x="1" y="-70" angle="90" type="DEFAULT_VEHTYPE"/>
    <vehicle id="c" x="31" y="-70" angle="90" type="DEFAULT_VEHTYPE"/>
  </timestep>
  <timestep time="2">
    <vehicle id="a" x="-18" y="0" angle="90" type="bus"/>
    <vehicle id="b" x="2" y="0" angle="90" type="slow"/>
    <vehicle id="c" x="32" y="0" angle="90" type="bus"/>
  </timestep>
  <timestep time="3">
    <vehicle id="a" x="-17" y="-70" angle="90" type="DEFAULT_VEHTYPE"/>
    <vehicle id="b" x="3" y="-70" angle="90" type="DEFAULT_VEHTYPE"/>
    <vehicle id="c" x="33" y="-70" angle="90" type="DEFAULT_VEHTYPE"/>
  </timestep>
  <timestep time="4">
    <vehicle id="a" x="-16" y="-70" angle="90" type="DEFAULT_VEHTYPE"/>
    <vehicle id="b" x="4" y="-70" angle="90" type="DEFAULT_VEHTYPE"/>
    <vehicle id="c" x="34" y="-70" angle="90" type="DEFAULT_VEHTYPE"/>
  </timestep>
</fcd-export>
