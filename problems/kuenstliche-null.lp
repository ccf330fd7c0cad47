# Mit --start artificial endet Phase 1, während eine künstliche Variable mit dem Wert 0 noch in der Basis
# steht. Ein degenerierter Pivotschritt tauscht sie hinaus.
max -x1 + x2
2x1 + x2 >= 2
 x1 + x2 <= 1
x1, x2 >= 0
