"""What duality tells about a point, a basis, and changes to a solved problem."""
