# Eine Stiftung legt höchstens hunderttausend Euro an. Aktien bringen im Jahr 8 %, Anleihen 4 % und
# Festgeld 2 %. In Aktien darf höchstens so viel stecken wie in Anleihen und Festgeld zusammen.
# Mindestens ein Fünftel des angelegten Geldes muss Festgeld sein. Der jährliche Ertrag soll
# möglichst groß sein.
#
# Variablen: a, b und f, die Beträge in Aktien, Anleihen und Festgeld in Tausend Euro.
#
# English: A foundation invests at most 100 thousand euros. Shares yield 8 % a year, bonds 4 % and fixed
# deposits 2 %. Shares may hold at most as much as bonds and fixed deposits together. At least a fifth of
# the invested money must be in fixed deposits. The yearly yield is to be as large as possible.
#
# Variables: a, b and f, the amounts in shares, bonds and fixed deposits, in thousands of euros.
max 0.08a + 0.04b + 0.02f
Budget: a + b + f <= 100
Risiko: a <= b + f
Festgeld: f >= 0.2 (a + b + f)
a, b, f >= 0
