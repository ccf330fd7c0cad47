# Eine Druckerei schneidet 100 cm breite Papierrollen in schmalere. Muster 1 ergibt zwei Rollen zu
# 45 cm, Muster 2 eine Rolle zu 45 cm und eine zu 30 cm, Muster 3 drei Rollen zu 30 cm. Bestellt
# sind mindestens 40 Rollen zu 45 cm und mindestens 60 Rollen zu 30 cm. Es sollen möglichst wenige
# breite Rollen zerschnitten werden.
#
# Variablen: x1, x2 und x3, die Zahl der breiten Rollen je Muster. Verlange keine
# Ganzzahligkeit.
#
# English: A print shop cuts paper rolls 100 cm wide into narrower ones. Pattern 1 gives two rolls of 45
# cm, pattern 2 one of 45 cm and one of 30 cm, and pattern 3 three of 30 cm. At least 40 rolls of 45 cm
# and at least 60 of 30 cm have been ordered. As few wide rolls as possible are to be cut.
#
# Variables: x1, x2 and x3, the numbers of wide rolls for each pattern. Do not demand integrality.
min x1 + x2 + x3
Rollen45: 2x1 + x2 >= 40
Rollen30: x2 + 3x3 >= 60
x1, x2, x3 >= 0
