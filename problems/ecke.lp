# Ein Viereck in der Ebene, in dem der Punkt am weitesten rechts gesucht ist. Vom Ursprung führt ein
# einziger Schritt dorthin; mit --pivot x2:x3 nimmst du den Umweg über die beiden anderen Ecken.
#
# Zahlen nach Hamacher und Müller, Lineare Optimierung im Mathematikunterricht, Beispiel 3.1.
max x1
-x1 + x2 <= 1
 x1 + x2 <= 3
x1, x2 >= 0
