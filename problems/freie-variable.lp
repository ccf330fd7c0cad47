# Hier ist viel umzuformen: Es wird minimiert, es gibt eine Gleichung und eine ≥-Ungleichung,
# x2 darf jedes Vorzeichen haben, und x3 darf nicht positiv sein.
#
# English: There is much to rewrite here: it is a minimisation, there is an equation and a ≥ inequality,
# x2 may have either sign, and x3 must not be positive.
min 2x1 + x2 - x3
x1 + x2 + x3 = 2
x1 - x2      >= 6
x1           <= 7
x1 >= 0
x2 frei
x3 <= 0
