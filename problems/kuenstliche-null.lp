# Mit --start artificial endet Phase 1, während eine künstliche Variable mit dem Wert 0 noch in der Basis
# steht. Ein degenerierter Pivotschritt tauscht sie hinaus.
#
# English: With --start artificial, phase 1 ends while an artificial variable is still basic at 0. A
# degenerate pivot takes it out.
max -x1 + x2
2x1 + x2 >= 2
 x1 + x2 <= 1
x1, x2 >= 0
