# Für zwei Klausuren bleiben dir höchstens 30 Stunden. Ohne Lernen bekämst du in Analysis 20 und in
# Statistik 35 Punkte; jede Stunde bringt in Analysis 2 und in Statistik 3 Punkte mehr. Das
# schlechtere der beiden Ergebnisse soll möglichst gut sein.
#
# Variablen: a und s, die Stunden für Analysis und Statistik, und p ≥ 0, eine Punktzahl, die du in
# beiden Klausuren mindestens erreichst.
#
# English: You have at most 30 hours left for two exams. Without studying you would get 20 points in
# analysis and 35 in statistics; each hour adds 2 points in analysis and 3 in statistics. The worse of the
# two results is to be as good as possible.
#
# Variables: a and s, the hours for analysis and statistics, and p ≥ 0, a score that you reach at least in
# both exams.
max p
Zeit: a + s <= 30
Analysis: p <= 20 + 2a
Statistik: p <= 35 + 3s
a, s, p >= 0
