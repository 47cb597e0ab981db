# The model that schedulers/train_ppo.py has trained, beside the built-in schedulers, on another seed than its own.
seed: 2
realizations: 1000
parameters:
  conflict_rule: sum-sinr
cases:
  - priority: [max-distance, max-coverage]
  - {scheduler: schedulers/ppo.py, scheduler_files: ../ppo.zip}
