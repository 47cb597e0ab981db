# What wrong positions cost, and what wider beams and a cautious planner win back.
seed: 1
realizations: 500
parameters:
  conflict_rule: sum-sinr
  priority: max-coverage
  position_error_m: [0, 0.25, 0.5, 1, 2]
  beamwidth_deg: [15, 30, 60]
  sinr_margin_db: [0, 10, 20]
