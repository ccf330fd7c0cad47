# Zwei Kieswerke beliefern zwei Baustellen. Werk 1 kann höchstens 50 t liefern, Werk 2 höchstens 40
# t. Baustelle 1 braucht genau 30 t, Baustelle 2 genau 45 t. Eine Tonne kostet von Werk 1 zu den
# Baustellen 1 und 2 jeweils 4 bzw. 6 Euro Fracht, von Werk 2 aus 5 bzw. 3 Euro. Die Fracht soll
# möglichst wenig kosten.
#
# Variablen: x11, x12, x21 und x22; xij sind die Tonnen von Werk i zu Baustelle j.
min 4x11 + 6x12 + 5x21 + 3x22
Werk1: x11 + x12 <= 50
Werk2: x21 + x22 <= 40
Baustelle1: x11 + x21 = 30
Baustelle2: x12 + x22 = 45
x11, x12, x21, x22 >= 0
