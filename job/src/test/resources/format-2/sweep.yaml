# The sweep behind results/, which ./make writes.
seed: 7
realizations: 3
parameters: {vehicles: 8}
cases:
  - {priority: [max-transmission, max-distance]}
  - {priority: [max-coverage, fastest], conflict_rule: sum-sinr, area_bound: true}
  - {path_loss: 3gpp-urban, shadowing: true, position_error_m: 0.5, skip_redundant: true}
  - {trace: ../format-1/trace.csv, buildings: ../format-1/buildings.xml, junction: "100,100"}
