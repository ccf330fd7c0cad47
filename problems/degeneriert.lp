# Durch die Ecke (2, 0) laufen drei Geraden statt zwei. Deshalb gibt es einen Gleichstand bei den
# Quotienten und danach einen Pivotschritt, der den Punkt nicht bewegt.
#
# English: Three lines instead of two pass through the corner (2, 0). So the ratios tie, and then a pivot
# leaves the point where it is.
max 2x1 + x2
x1 - x2 <= 2
x1      <= 2
x1 + x2 <= 5
x1, x2 >= 0
