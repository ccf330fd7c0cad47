# Eine Bäckerei hat 80 kg Weizenmehl (x) und 110 kg Roggenmehl (y). Weizenteig geht stärker auf und
# braucht mehr Platz im Ofen, bringt aber weniger ein. Wie viel Mehl jeder Sorte soll sie verbacken?
#
# Zahlen nach Unger, Effiziente Algorithmen, Kapitel 5.
max 4/5 x + y
Weizen: x <= 80
Roggen: y <= 110
Ofen:   1.2 x + y <= 120
x, y >= 0
