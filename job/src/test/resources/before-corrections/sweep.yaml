# The sweep behind results/, which the first release wrote. Never regenerate it.
# Each correction shows in the third frame only, and "vehicles" numbers the cases.
seed: 7
realizations: 3
cases:
  - {vehicles: 3, path_loss: 3gpp-urban}
  - {vehicles: 4, trace: trace.xml, junction: "0,0", vehicle_types: types.xml}
  - {vehicles: 5, trace: trace.xml, junction: "0,0", vehicle_types: types.xml, buildings: far-roof.xml}
  - {vehicles: 6, trace: trace.xml, junction: "0,0", vehicle_types: types.xml, buildings: roof.xml}
  - {vehicles: 7, trace: trace.xml, junction: "0,0", vehicle_types: types.xml, path_loss: 3gpp-urban, noise_figure_db: 38}
  - {vehicles: 8, trace: trace.xml, junction: "0,0", vehicle_types: inherited.xml}
  - {vehicles: 9, trace: persons.csv, junction: "0,0"}
  - {vehicles: 10, trace: trace.xml, junction: "0,0", vehicle_types: types.xml, path_loss: 3gpp-urban}
