"""The steps of each method but the primal one. A module has the name of its method."""
