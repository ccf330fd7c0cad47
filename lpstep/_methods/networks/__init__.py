"""Maximum flows and shortest paths."""
