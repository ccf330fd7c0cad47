# Zwei Variablen, die sich mit der Fourier-Motzkin-Elimination gut von Hand entfernen lassen.
#
# English: Two variables that are easy to remove by hand with Fourier-Motzkin elimination.
max 2 x1 + x2
x1 + x2 <= 4
x1 - 2 x2 <= 1
x1, x2 >= 0
