# Ein Callcenter teilt den Tag in vier Abschnitte zu je sechs Stunden und braucht darin mindestens
# 3, 8, 10 und 6 Leute. Wer zu Beginn eines Abschnitts anfängt, arbeitet in diesem und im nächsten;
# auf den vierten folgt wieder der erste. Insgesamt sollen möglichst wenige Leute eingeteilt werden.
#
# Variablen: x1 bis x4, die Zahl der Leute, die im jeweiligen Abschnitt anfangen. Verlange
# keine Ganzzahligkeit.
#
# English: A call centre divides the day into four periods of six hours, in which it needs at least 3, 8,
# 10 and 6 people. Whoever starts at the beginning of a period works in it and in the next; the first
# follows the fourth. As few people as possible are to be rostered in all.
#
# Variables: x1 to x4, the numbers of people who start in each period. Do not demand integrality.
min x1 + x2 + x3 + x4
Abschnitt1: x4 + x1 >= 3
Abschnitt2: x1 + x2 >= 8
Abschnitt3: x2 + x3 >= 10
Abschnitt4: x3 + x4 >= 6
x1, ..., x4 >= 0
