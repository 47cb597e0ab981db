# results/ is what commit b329e88 stored for this sweep.
realizations: 3
parameters: {vehicles: 6, conflict_rule: sum-sinr}
cases:
  - scheduler: [../projects/two-classes/Near.java, ../projects/two-classes/Far.java, ../projects/aloha.py]
  - {scheduler: ../projects/options.py, scheduler_rate: 0.0}
  - {scheduler: ../projects/edited-import/mine.py, scheduler_files: ../projects/edited-import/scores.py}
