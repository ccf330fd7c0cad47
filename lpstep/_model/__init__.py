"""Problems, exact numbers, standard forms and certificates. Imports no other package."""
