"""The Documents of `flow` and `path`."""
