# Ein Dreieck, das mit dem Beispiel „polyeder“ keinen Punkt gemeinsam hat.
x1 - x2 >= 4
x1 + 2 x2 <= 7
x1, x2 >= 0
