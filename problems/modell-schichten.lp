# Ein Callcenter teilt den Tag in vier Abschnitte zu je sechs Stunden und braucht darin mindestens
# 3, 8, 10 und 6 Leute. Wer zu Beginn eines Abschnitts anfängt, arbeitet in diesem und im nächsten;
# auf den vierten folgt wieder der erste. Insgesamt sollen möglichst wenige Leute eingeteilt werden.
#
# Variablen: x1 bis x4, die Zahl der Leute, die im jeweiligen Abschnitt anfangen. Ganzzahligkeit
# musst du nicht verlangen.
min x1 + x2 + x3 + x4
Abschnitt1: x4 + x1 >= 3
Abschnitt2: x1 + x2 >= 8
Abschnitt3: x2 + x3 >= 10
Abschnitt4: x3 + x4 >= 6
x1, ..., x4 >= 0
