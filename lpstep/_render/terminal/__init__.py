"""A Document as lines of a terminal."""
