# Vier Gartengeräte durchlaufen drei Fertigungsstufen mit begrenzter Zeit. Für jedes Gerät gibt es eine
# Höchst- oder Mindestmenge. Welche Stückzahlen bringen den größten Gewinn?
#
# Zahlen nach Hamacher und Müller, Lineare Optimierung im Mathematikunterricht, Beispiel 6.1.
#
# English: Four garden machines pass through three stages of production with limited time. Each has a
# largest or least quantity. Which numbers give the greatest profit?
#
# Numbers from Hamacher and Müller, Lineare Optimierung im Mathematikunterricht, example 6.1.
max 1500 Häcksler + 3500 Rasenmäher + 3000 Traktor + 4000 Mähmaschine
Stufe1: 3 Häcksler +   Rasenmäher +   3 Traktor + 4 Mähmaschine <= 315
Stufe2:   Häcksler + 2 Rasenmäher + 2,7 Traktor + 4 Mähmaschine <= 270
Stufe3: 2 Häcksler + 5 Rasenmäher + 5,5 Traktor + 3 Mähmaschine <= 400
Häcksler <= 30
Rasenmäher >= 12
Traktor >= 20
Mähmaschine >= 10
Häcksler, Rasenmäher, Traktor, Mähmaschine >= 0 und ganzzahlig
