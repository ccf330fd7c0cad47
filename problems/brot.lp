# Eine Bäckerei hat 80 kg Weizenmehl und 110 kg Roggenmehl. Weizenteig geht stärker auf und braucht mehr
# Platz im Ofen, bringt aber weniger ein. Wie viel Weizen (x) und wie viel Roggen (y) soll sie verbacken?
#
# Zahlen nach Unger, Effiziente Algorithmen, Kapitel 5.
max 4/5 x + y
Weizen: x <= 80
Roggen: y <= 110
Ofen:   1.2 x + y <= 120
x, y >= 0
