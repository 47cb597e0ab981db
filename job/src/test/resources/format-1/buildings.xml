<additional>
  <poly id="house" type="building" shape="60,60 92,60 92,92 60,92"/>
</additional>
