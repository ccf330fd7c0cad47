# Für zwei Klausuren bleiben dir höchstens 30 Stunden. Ohne Lernen bekämst du in Analysis 20 und in
# Statistik 35 Punkte; jede Stunde bringt in Analysis 2 und in Statistik 3 Punkte mehr. Das
# schlechtere der beiden Ergebnisse soll möglichst gut sein.
#
# Variablen: a und s, die Stunden für Analysis und Statistik, und p ≥ 0, eine Punktzahl, die du in
# beiden Klausuren mindestens erreichst.
max p
Zeit: a + s <= 30
Analysis: p <= 20 + 2a
Statistik: p <= 35 + 3s
a, s, p >= 0
