# Ist (2, 4, 0, 0, 7, 0) optimal? Das Verfahren braucht für die Antwort beide Phasen; die Probe am Ende
# zeigt die duale Lösung, die du auch mit dem Satz vom komplementären Schlupf findest.
#
# English: Is (2, 4, 0, 0, 7, 0) optimal? The method needs both phases to answer; the check at the end
# shows the dual solution, which complementary slackness gives you too.
max 18x1 - 7x2 + 12x3 + 5x4 + 8x6
 2x1 - 6x2 + 2x3 + 7x4 + 3x5 + 8x6 <= 1
-3x1 -  x2 + 4x3 - 3x4 +  x5 + 2x6 <= -2
 8x1 - 3x2 + 5x3 - 2x4       + 2x6 <= 4
 4x1       + 8x3 + 7x4 -  x5 + 3x6 <= 1
 5x1 + 2x2 - 3x3 + 6x4 - 2x5 -  x6 <= 5
x1, ..., x6 >= 0
