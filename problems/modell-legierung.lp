# Eine Gießerei schmilzt zwei Sorten Schrott zusammen. Sorte A enthält 20 % Kupfer und kostet 3 Euro
# je Kilo, Sorte B enthält 60 % Kupfer und kostet 7 Euro je Kilo. Gebraucht werden mindestens 200 kg
# einer Legierung, deren Kupferanteil mindestens 30 % und höchstens 50 % beträgt. Von Sorte A sind
# nur 120 kg vorrätig. Die Kosten sollen möglichst klein sein.
#
# Variablen: a und b, die Kilo von Sorte A und Sorte B.
#
# English: A foundry melts two kinds of scrap together. Kind A holds 20 % copper and costs 3 euros a kilo;
# kind B holds 60 % copper and costs 7 euros a kilo. It needs at least 200 kg of an alloy with at least 30
# % and at most 50 % copper. Only 120 kg of kind A are in stock. The costs are to be as small as possible.
#
# Variables: a and b, the kilos of kind A and kind B.
min 3a + 7b
Menge: a + b >= 200
Mindestanteil: 0.2a + 0.6b >= 0.3 (a + b)
Höchstanteil: 0.2a + 0.6b <= 0.5 (a + b)
Vorrat: a <= 120
a, b >= 0
