# Ein Hof hat 60 Hektar für Weizen, Raps und Rüben; ein Teil darf brachliegen. Je Hektar bringen
# sie 600, 700 bzw. 1000 Euro ein und machen 10, 12 bzw. 30 Stunden Arbeit; 900 Stunden stehen zur
# Verfügung. Wegen der Fruchtfolge muss auf mindestens doppelt so viel Fläche Weizen wachsen wie
# Raps. Der Erlös soll möglichst groß sein.
#
# Variablen: x1, x2 und x3, die Hektar mit Weizen, Raps und Rüben.
#
# English: A farm has 60 hectares for wheat, rape and beet; some may lie fallow. A hectare of each earns
# 600, 700 and 1000 euros and takes 10, 12 and 30 hours of work; 900 hours are available. For crop
# rotation, wheat must cover at least twice the area of rape. The revenue is to be as large as possible.
#
# Variables: x1, x2 and x3, the hectares of wheat, rape and beet.
max 600x1 + 700x2 + 1000x3
Fläche: x1 + x2 + x3 <= 60
Arbeit: 10x1 + 12x2 + 30x3 <= 900
Fruchtfolge: x1 >= 2x2
x1, x2, x3 >= 0
