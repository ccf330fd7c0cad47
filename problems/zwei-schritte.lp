# Zwei Variablen, drei Nebenbedingungen, zwei Pivotschritte: klein genug, um den Weg mitzuzeichnen.
#
# Zahlen nach Unger, Effiziente Algorithmen, Kapitel 5.
max -x1 + 2x2
 x1      <= 4
      x2 <= 2
-x1 + x2 <= 1
x1, x2 >= 0
