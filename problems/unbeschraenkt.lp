# Der zulässige Bereich ist nach rechts oben offen, und genau dorthin wächst die Zielfunktion.
max x1 + x2
x1 - x2 <= 1
x1, x2 >= 0
