# Zwei Bedingungen verlangen große Werte, die dritte lässt nur kleine zu. Eine Summe der Zeilen macht
# den Widerspruch sichtbar.
max x1 + 3x2
x1 +  x2 >= 3
x1 -  x2 >= 1
x1 + 2x2 <= 2
x1, x2 >= 0
