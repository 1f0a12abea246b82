"""The main hazard: whether the separation of each liquid unit is settled, and what the benchmark has against it."""
