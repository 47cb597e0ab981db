# The sweep behind results/, which ./make writes. It fills every table, and its trace gives a warning.
seed: 7
realizations: 3
parameters: {vehicles: 8}
cases:
  - {label: The paper, priority: [max-transmission, max-distance]}
  - {priority: max-coverage, conflict_rule: sum-sinr, mcs: 4, shadowing: true, feedback: true, area_bound: true}
  - {priority: max-awareness, awareness_radius_m: 50, pedestrian_spacing_m: 20, roadside_units: "9,9"}
  - {trace: trace.xml, buildings: ../format-1/buildings.xml, junction: "100,100", awareness_radius_m: 50}
  - {scheduler: Recording.java, scheduler_power: 2}
