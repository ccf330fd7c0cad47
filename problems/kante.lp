# Die Niveaulinien der Zielfunktion verlassen den zulässigen Bereich entlang einer ganzen Kante.
#
# English: The objective's level lines leave the feasible region along a whole edge.
max 2x1 + 4x2
x1 + 2x2 <= 8
x1       <= 6
      x2 <= 3
x1, x2 >= 0
