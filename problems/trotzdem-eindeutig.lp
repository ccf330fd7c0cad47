# Am Ende hat x2 in der Zielfunktionszeile den Koeffizienten 0. Trotzdem gibt es nur eine optimale
# Lösung, denn die Basis ist degeneriert, und x2 kann nicht wachsen.
max x1
x1      <= 1
x1 + x2 <= 1
x1, x2 >= 0
