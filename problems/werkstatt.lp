# Eine Werkstatt mischt drei Sorten Lack. Ein Fass bringt je nach Sorte 5, 4 oder 3 Hunderter ein,
# und Pigment, Harz und Lösungsmittel sind knapp. Wie viele Fässer jeder Sorte lohnen sich am meisten?
#
# English: A workshop mixes three kinds of paint. A barrel earns 5, 4 or 3 hundred, by kind, and pigment,
# resin and solvent are scarce. How many barrels of each kind pay best?
max 5x1 + 4x2 + 3x3
2x1 + 3x2 +  x3 <= 5
4x1 +  x2 + 2x3 <= 11
3x1 + 4x2 + 2x3 <= 8
x1, x2, x3 >= 0
