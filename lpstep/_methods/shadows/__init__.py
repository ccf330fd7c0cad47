"""The shadow-vertex method, and the projection of a polyhedron onto two objectives."""
