"""What stands between methods and output formats: a few kinds of block, and inline maths."""
