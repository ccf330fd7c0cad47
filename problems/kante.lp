# Die Zielfunktion ist parallel zu einer Kante des zulässigen Bereichs, also ist die ganze Kante optimal.
max 2x1 + 4x2
x1 + 2x2 <= 8
x1       <= 6
      x2 <= 3
x1, x2 >= 0
