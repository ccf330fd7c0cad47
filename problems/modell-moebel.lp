# Eine Tischlerei baut Tische und Stühle. Ein Tisch bringt 80 Euro Gewinn und braucht 4 Stunden
# Arbeit und 3 Bretter, ein Stuhl bringt 30 Euro und braucht 2 Stunden und 1 Brett. Pro Woche stehen
# 160 Stunden und 105 Bretter zur Verfügung. Mehr als 25 Tische lassen sich nicht verkaufen. Der
# Gewinn soll möglichst groß sein.
#
# Variablen: t und s, die Zahl der Tische und der Stühle pro Woche im Mittel.
max 80t + 30s
Arbeit: 4t + 2s <= 160
Bretter: 3t + s <= 105
Absatz: t <= 25
t, s >= 0
