# Der zulässige Bereich ist nach rechts oben offen, und genau dorthin wächst die Zielfunktion.
#
# English: The feasible region is open towards the upper right, and that is just where the objective
# grows.
max x1 + x2
x1 - x2 <= 1
x1, x2 >= 0
