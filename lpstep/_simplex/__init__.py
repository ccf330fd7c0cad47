"""The tableau, its pivot, the rules and the starts. Holds no prose."""
