# Eine Bäckerei hat 80 kg Weizenmehl und 110 kg Roggenmehl. Weizenteig geht stärker auf und braucht mehr
# Platz im Ofen, bringt aber weniger ein. Wie viel Weizen (x) und wie viel Roggen (y) soll sie verbacken?
#
# Zahlen nach Unger, Effiziente Algorithmen, Kapitel 5.
#
# English: A bakery has 80 kg of wheat flour and 110 kg of rye flour. Wheat dough rises more and needs
# more room in the oven, but earns less. How much wheat (x) and how much rye (y) should it bake?
#
# Numbers from Unger, Effiziente Algorithmen, chapter 5.
max 4/5 x + y
Weizen: x <= 80
Roggen: y <= 110
Ofen:   1.2 x + y <= 120
x, y >= 0
