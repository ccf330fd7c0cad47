# Mit der Regel von Dantzig (--rule dantzig) ist nach sechs degenerierten Schritten wieder die Startbasis
# erreicht. Die Regel von Bland oder --ties lexicographic verhindert das.
#
# English: With Dantzig's rule (--rule dantzig), six degenerate pivots lead back to the first basis.
# Bland's rule or --ties lexicographic prevents this.
max 10x1 - 57x2 - 9x3 - 24x4
0.5x1 - 5.5x2 - 2.5x3 + 9x4 <= 0
0.5x1 - 1.5x2 - 0.5x3 +  x4 <= 0
   x1                       <= 1
x1, ..., x4 >= 0
