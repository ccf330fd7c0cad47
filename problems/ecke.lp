# Ein Viereck in der Ebene, in dem der Punkt am weitesten rechts gesucht ist. Vom Ursprung führt ein
# einziger Schritt dorthin; mit --pivot x2:x3 nimmst du den Umweg über die beiden anderen Ecken.
#
# Zahlen nach Hamacher und Müller, Lineare Optimierung im Mathematikunterricht, Beispiel 3.1.
#
# English: A quadrilateral in the plane, of which the rightmost point is wanted. A single step leads there
# from the origin; --pivot x2:x3 takes the detour by the other two corners.
#
# Numbers from Hamacher and Müller, Lineare Optimierung im Mathematikunterricht, example 3.1.
max x1
-x1 + x2 <= 1
 x1 + x2 <= 3
x1, x2 >= 0
