<routes>
  <vType id="bus" vClass="bus"/>
  <vType id="slow" maxSpeed="5"/>
</routes>
