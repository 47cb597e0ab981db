<additional>
  <poly id="p" type="building.roof" shape="0,80 6,80 6,86 0,86"/>
</additional>
