# Die Gleichungen sind schon nach x4, x1 und x6 aufgelöst, und x2 und x5 fehlen in der Zielfunktion. Die
# optimalen Lösungen bilden ein ganzes Viereck. Am kürzesten ist die Rechnung mit --start artificial.
#
# English: The equations are already solved for x4, x1 and x6, and x2 and x5 are missing from the
# objective. The optimal solutions form a whole quadrilateral. The calculation is shortest with --start
# artificial.
max 8 - x3
x4 = 3 +  x2 - 2x5 + 7x3
x1 = 1 - 5x2 + 6x5 - 8x3
x6 = 4 + 9x2 + 2x5 -  x3
x1, ..., x6 >= 0
