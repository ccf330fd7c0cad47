# Ein Dreieck, das mit dem Beispiel „polyeder“ keinen Punkt gemeinsam hat.
#
# English: A triangle that has no point in common with the example “polyeder”.
x1 - x2 >= 4
x1 + 2 x2 <= 7
x1, x2 >= 0
