# The field's usual baselines beside the built-in schedulers. They need python3 with NumPy and NetworkX.
seed: 2
realizations: 200
parameters:
  conflict_rule: sum-sinr
cases:
  - priority: [max-distance, max-coverage]
  - scheduler: [schedulers/matching.py, schedulers/aloha.py]
