# Eine Tischlerei baut Tische und Stühle. Ein Tisch bringt 80 Euro Gewinn und braucht 4 Stunden
# Arbeit und 3 Bretter, ein Stuhl bringt 30 Euro und braucht 2 Stunden und 1 Brett. Pro Woche stehen
# 160 Stunden und 105 Bretter zur Verfügung. Mehr als 25 Tische lassen sich nicht verkaufen. Der
# Gewinn soll möglichst groß sein.
#
# Variablen: t und s, die Zahl der Tische und der Stühle pro Woche im Mittel.
#
# English: A joinery makes tables and chairs. A table earns 80 euros and takes 4 hours of work and 3
# boards; a chair earns 30 euros and takes 2 hours and 1 board. Each week 160 hours and 105 boards are
# available. No more than 25 tables can be sold. The profit is to be as large as possible.
#
# Variables: t and s, the mean numbers of tables and chairs a week.
max 80t + 30s
Arbeit: 4t + 2s <= 160
Bretter: 3t + s <= 105
Absatz: t <= 25
t, s >= 0
