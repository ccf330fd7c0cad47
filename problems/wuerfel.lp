# Ein Würfel, der den Ursprung nicht enthält. Eine seiner Kanten ist optimal. Weil x0 hier schon vergeben
# ist, bekommt die Hilfsvariable von Phase 1 einen anderen Namen.
#
# Zahlen nach Fischer, Zweidimensionale Projektionen von linearen Programmen.
max x0 + x1
1 <= x0 <= 3
1 <= x1 <= 3
1 <= x2 <= 3
x0, x1, x2 >= 0
