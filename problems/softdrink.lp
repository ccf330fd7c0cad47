# Aus drei Zutaten (in Litern) sollen mindestens 100 Liter Limonade möglichst billig gemischt werden.
# Zucker, Aroma und die Anteile der Zutaten müssen dabei in vorgegebenen Grenzen bleiben.
#
# Zahlen nach Hamacher und Müller, Lineare Optimierung im Mathematikunterricht, Beispiel 2.1.
#
# English: At least 100 litres of lemonade are to be mixed from three ingredients (in litres), as cheaply
# as possible. Sugar, flavour and the ingredients' shares must stay within given limits.
#
# Numbers from Hamacher and Müller, Lineare Optimierung im Mathematikunterricht, example 2.1.
min 5 x1 + 2 x2 + 0,25 x3
3 x1 + 7 x2 + 20 x3 >= 3 (x1 + x2 + x3)
3 x1 + 7 x2 + 20 x3 <= 6 (x1 + x2 + x3)
4 x1 + 8 x2 >= 3 (x1 + x2 + x3)
x1 >= 0,4 (x1 + x2 + x3)
x2 <= 0,5 (x1 + x2 + x3)
x3 <= 0,3 (x1 + x2 + x3)
x1 + x2 + x3 >= 100
x1, x2, x3 >= 0
