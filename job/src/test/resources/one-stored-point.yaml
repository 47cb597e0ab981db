# A point that format-1 and format-2 both hold, and that no correction touches.
seed: 7
realizations: 3
parameters: {vehicles: 8}
