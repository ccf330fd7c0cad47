# Dieses Problem ist unzulässig, und sein duales Problem ist es auch.
#
# Zahlen nach Clason, Optimierung I, Beispiel 2.6.
#
# English: This problem is infeasible, and so is its dual.
#
# Numbers from Clason, Optimierung I, example 2.6.
min -x1 - x2
 x1 - x2 <= 0
-x1 + x2 <= -1
x1, x2 frei
