# Ein unbeschränktes Polyeder mit degenerierten Ecken und redundanten Ungleichungen.
#
# English: An unbounded polyhedron with degenerate corners and redundant inequalities.
x1 + x2 >= 2
-x1 + x2 <= 2
x1 - 2 x2 <= 2
x1 + 2 x2 >= 1
x1, x2 >= 0
