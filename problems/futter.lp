# Ein Hof mischt zwei Futtersorten, die 2 bzw. 3 Euro je Kilo kosten. Die Tagesration muss genug
# Energie und genug Eiweiß enthalten und soll möglichst billig sein.
#
# English: A farm mixes two kinds of feed, which cost 2 and 3 euros a kilo. The daily ration must hold
# enough energy and enough protein, and is to be as cheap as possible.
min 2x1 + 3x2
Energie: x1 +  x2 >= 4
Eiweiß:  x1 + 3x2 >= 6
x1, x2 >= 0
