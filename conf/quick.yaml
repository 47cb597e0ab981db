# A first look: two conflict rules by two priorities, on small scenes.
seed: 1
realizations: 100
parameters:
  vehicles: 10
  conflict_rule: [basic, mmwave]
  priority: [max-transmission, max-distance]
