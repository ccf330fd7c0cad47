# Zwei rechte Seiten sind negativ, also liegt der Ursprung außerhalb des zulässigen Bereichs. Phase 1
# muss erst eine Ecke finden, in der das eigentliche Verfahren beginnen kann.
#
# English: Two right-hand sides are negative, so the origin lies outside the feasible region. Phase 1 must
# first find a corner at which the method itself can begin.
max x1 - x2 + x3
2x1 -  x2 + 2x3 <= 4
2x1 - 3x2 +  x3 <= -5
-x1 +  x2 - 2x3 <= -1
x1, x2, x3 >= 0
