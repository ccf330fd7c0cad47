# Von s nach t soll möglichst viel fließen. Jede Variable ist der Fluss auf einer Kante, etwa sa von s nach a,
# und durch deren Kapazität beschränkt. Was in a oder b ankommt, muss dort auch wieder abfließen.
#
# English: As much as possible is to flow from s to t. Each variable is the flow on an edge, such as sa
# from s to a, and is bounded by its capacity. What arrives at a or b must leave again.
max sa + sb
a: sa = ab + at
b: sb + ab = bt
0 <= sa <= 5
0 <= sb <= 2
0 <= ab <= 2
0 <= at <= 2
0 <= bt <= 6
