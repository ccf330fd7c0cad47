# Ein Würfel, der den Ursprung nicht enthält. Eine seiner Kanten ist optimal. Weil x0 hier schon vergeben
# ist, bekommt die Hilfsvariable von Phase 1 einen anderen Namen.
#
# Zahlen nach Fischer, Zweidimensionale Projektionen von linearen Programmen.
#
# English: A cube that does not contain the origin. One of its edges is optimal. Since x0 is taken here,
# phase 1's auxiliary variable gets another name.
#
# Numbers from Fischer, Zweidimensionale Projektionen von linearen Programmen.
max x0 + x1
1 <= x0 <= 3
1 <= x1 <= 3
1 <= x2 <= 3
x0, x1, x2 >= 0
