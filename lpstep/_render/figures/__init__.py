"""A Figure laid out on a canvas, and drawn by one module a format."""
