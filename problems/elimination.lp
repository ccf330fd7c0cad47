# Zwei Variablen, die sich mit der Fourier-Motzkin-Elimination gut von Hand entfernen lassen.
max 2 x1 + x2
x1 + x2 <= 4
x1 - 2 x2 <= 1
x1, x2 >= 0
