# Eine Druckerei schneidet 100 cm breite Papierrollen in schmalere. Muster 1 ergibt zwei Rollen zu
# 45 cm, Muster 2 eine Rolle zu 45 cm und eine zu 30 cm, Muster 3 drei Rollen zu 30 cm. Bestellt
# sind mindestens 40 Rollen zu 45 cm und mindestens 60 Rollen zu 30 cm. Es sollen möglichst wenige
# breite Rollen zerschnitten werden.
#
# Variablen: x1, x2 und x3, die Zahl der breiten Rollen je Muster. Ganzzahligkeit musst du nicht
# verlangen.
min x1 + x2 + x3
Rollen45: 2x1 + x2 >= 40
Rollen30: x2 + 3x3 >= 60
x1, x2, x3 >= 0
