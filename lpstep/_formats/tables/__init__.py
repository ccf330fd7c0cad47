"""Files that hold a table, not a linear program: games, networks and grids."""
