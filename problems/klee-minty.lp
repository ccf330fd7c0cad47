# Ein verzerrter Würfel nach Klee und Minty. Die Regel von Dantzig (--rule dantzig) besucht alle acht
# Ecken, obwohl das Optimum nur eine Kante vom Start entfernt liegt.
#
# English: A distorted cube after Klee and Minty. Dantzig's rule (--rule dantzig) visits all eight
# corners, though the optimum is only one edge from the start.
max 100x1 + 10x2 + x3
   x1             <= 1
 20x1 +   x2      <= 100
200x1 + 20x2 + x3 <= 10000
x1, x2, x3 >= 0
