# Zwei Bedingungen verlangen große Werte, die dritte lässt nur kleine zu. Eine Summe der Zeilen macht
# den Widerspruch sichtbar.
#
# English: Two constraints demand large values, and the third allows only small ones. A sum of the rows
# shows the contradiction.
max x1 + 3x2
x1 +  x2 >= 3
x1 -  x2 >= 1
x1 + 2x2 <= 2
x1, x2 >= 0
