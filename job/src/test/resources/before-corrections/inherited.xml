<routes>
  <vType id="bus" vClass="bus"/>
  <vType id="slow" refId="bus"/>
</routes>
