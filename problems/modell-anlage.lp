# Eine Stiftung legt höchstens 100 Tausend Euro an. Aktien bringen im Jahr 8 %, Anleihen 4 % und
# Festgeld 2 %. In Aktien darf höchstens so viel stecken wie in Anleihen und Festgeld zusammen.
# Mindestens ein Fünftel des angelegten Geldes muss Festgeld sein. Der jährliche Ertrag soll
# möglichst groß sein.
#
# Variablen: a, b und f, die Beträge in Aktien, Anleihen und Festgeld in Tausend Euro.
max 0.08a + 0.04b + 0.02f
Budget: a + b + f <= 100
Risiko: a <= b + f
Festgeld: f >= 0.2 (a + b + f)
a, b, f >= 0
