"""The feasible region in two and three dimensions, in exact coordinates."""
