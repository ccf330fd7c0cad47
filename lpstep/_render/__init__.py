"""A Document in one output format each. Knows no method."""
