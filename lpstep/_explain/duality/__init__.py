"""The Documents of `dual`, `verify`, `basis` and `sensitivity`."""
