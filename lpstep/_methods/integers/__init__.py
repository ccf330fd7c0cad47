"""Integer problems: branch and bound, and Gomory's cuts."""
