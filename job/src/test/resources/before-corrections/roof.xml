<additional>
  <poly id="p" type="building.roof" shape="8,-3 14,-3 14,3 8,3"/>
</additional>
