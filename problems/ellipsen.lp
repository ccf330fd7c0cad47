# Der Ursprung ist unzulässig; die Ellipsoidmethode muss den zulässigen Bereich erst einkreisen.
#
# English: The origin is infeasible; the ellipsoid method must first close in on the feasible region.
max x1 + 2 x2
x1 + x2 >= 2
x1 - x2 <= 1
x1 + x2 <= 3
x2 <= 2
x1, x2 >= 0
