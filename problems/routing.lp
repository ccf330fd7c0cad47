# Vier Knoten A, B, C und D bilden einen Ring. Gewünscht sind Verbindungen von A nach C (x1), von B nach D
# (x2) und von A nach B (x3). Eine Variable ist 1, wenn ihre Verbindung im Uhrzeigersinn läuft, und 0, wenn
# sie andersherum läuft. Die Last L der am stärksten belegten Leitung soll möglichst klein sein.
#
# English: Four nodes A, B, C and D form a ring. Connections are wanted from A to C (x1), from B to D (x2)
# and from A to B (x3). A variable is 1 if its connection runs clockwise, and 0 if it runs the other way.
# The load L on the busiest link is to be as small as possible.
min L
AB: x1 + (1 - x2) + x3 <= L
BC: x1 + x2 + (1 - x3) <= L
CD: (1 - x1) + x2 + (1 - x3) <= L
DA: (1 - x1) + (1 - x2) + (1 - x3) <= L
L >= 0
x1, x2, x3 binär
