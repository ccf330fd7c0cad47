"""Questions, diagnosis, marking, generating and progress. The simplex is that of `solve`."""
