# Zwei Variablen, drei Nebenbedingungen, zwei Pivotschritte: klein genug, um den Weg mitzuzeichnen.
#
# Zahlen nach Unger, Effiziente Algorithmen, Kapitel 5.
#
# English: Two variables, three constraints, two pivots: small enough to draw the path as you go.
#
# Numbers from Unger, Effiziente Algorithmen, chapter 5.
max -x1 + 2x2
 x1      <= 4
      x2 <= 2
-x1 + x2 <= 1
x1, x2 >= 0
