"""What builds on the simplex method. Never prints."""
