"""The revised simplex method for large problems: sparse, exact, with bounded variables."""
