# Vier Knoten A, B, C und D bilden einen Ring. Gewünscht sind Verbindungen von A nach C (x1), von B nach D
# (x2) und von A nach B (x3). Eine Variable ist 1, wenn ihre Verbindung im Uhrzeigersinn läuft, und 0, wenn
# sie andersherum läuft. Die Last L der am stärksten belegten Leitung soll möglichst klein sein.
min L
AB: x1 + (1 - x2) + x3 <= L
BC: x1 + x2 + (1 - x3) <= L
CD: (1 - x1) + x2 + (1 - x3) <= L
DA: (1 - x1) + (1 - x2) + (1 - x3) <= L
L >= 0
x1, x2, x3 binär
