<edges>
  <edge id="w" from="west" to="square" speed="8" sidewalkWidth="2"/>
  <edge id="e" from="square" to="east" speed="8" sidewalkWidth="2"/>
  <edge id="n" from="north" to="square" speed="8" sidewalkWidth="2"/>
  <edge id="s" from="square" to="south" speed="8" sidewalkWidth="2"/>
</edges>
