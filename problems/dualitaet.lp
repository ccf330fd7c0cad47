# Vier Variablen und drei Nebenbedingungen. In der letzten Zielfunktionszeile steht bei den
# Schlupfvariablen, bis auf das Vorzeichen, die optimale Lösung des dualen Problems.
#
# English: Four variables and three constraints. Up to the sign, the last objective row holds the optimal
# dual solution at the slack variables.
max 4x1 + x2 + 5x3 + 3x4
 x1 -  x2 -  x3 + 3x4 <= 1
5x1 +  x2 + 3x3 + 8x4 <= 55
-x1 + 2x2 + 3x3 - 5x4 <= 3
x1, ..., x4 >= 0
