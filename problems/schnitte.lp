# Die Relaxierung hat ihr Optimum bei (1, 3/2). Zwei Schnitte führen zu einer ganzzahligen Ecke.
#
# English: The relaxation has its optimum at (1, 3/2). Two cuts lead to an integer corner.
max x2
 3x1 + 2x2 <= 6
-3x1 + 2x2 <= 0
x1, x2 >= 0
x1, x2 ganzzahlig
