# Zwei Kieswerke beliefern zwei Baustellen. Werk 1 kann höchstens 50 t liefern, Werk 2 höchstens
# 40 t. Baustelle 1 braucht genau 30 t, Baustelle 2 genau 45 t. Eine Tonne kostet von Werk 1 zu den
# Baustellen 1 und 2 4 bzw. 6 Euro Fracht, von Werk 2 aus 5 bzw. 3 Euro. Die Fracht soll
# möglichst wenig kosten.
#
# Variablen: x11, x12, x21 und x22; xij sind die Tonnen von Werk i zu Baustelle j.
#
# English: Two gravel pits supply two building sites. Pit 1 can deliver at most 50 t, and pit 2 at most 40
# t. Site 1 needs exactly 30 t, and site 2 exactly 45 t. Carrying a tonne to sites 1 and 2 costs 4 and 6
# euros from pit 1, and 5 and 3 euros from pit 2. The freight is to cost as little as possible.
#
# Variables: x11, x12, x21 and x22; xij is the tonnes from pit i to site j.
min 4x11 + 6x12 + 5x21 + 3x22
Werk1: x11 + x12 <= 50
Werk2: x21 + x22 <= 40
Baustelle1: x11 + x21 = 30
Baustelle2: x12 + x22 = 45
x11, x12, x21, x22 >= 0
