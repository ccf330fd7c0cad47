# Am Ende hat x2 in der Zielfunktionszeile den Koeffizienten 0. Trotzdem gibt es nur eine optimale
# Lösung, denn die Basis ist degeneriert, und x2 kann nicht wachsen.
#
# English: In the end x2 has the coefficient 0 in the objective row. Yet there is only one optimal
# solution, since the basis is degenerate and x2 cannot grow.
max x1
x1      <= 1
x1 + x2 <= 1
x1, x2 >= 0
