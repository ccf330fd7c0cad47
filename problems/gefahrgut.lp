# Ein Transporter lädt zwei Güter in ganzen Einheiten. Platz und Gefahr sind begrenzt; das erste Gut
# erhöht die Gefahr, das zweite senkt sie. Welche Ladung bringt am meisten ein?
#
# Zahlen nach Hamacher und Müller, Lineare Optimierung im Mathematikunterricht, Beispiel 6.2.
#
# English: A van loads two goods in whole units. Its room is limited, and so is the hazard, which the
# first good raises and the second lowers. Which load earns most?
#
# Numbers from Hamacher and Müller, Lineare Optimierung im Mathematikunterricht, example 6.2.
max 2x1 + 7x2
Platz:   x1 + 4x2 <= 14
Gefahr: 9x1 - 4x2 <= 36
x1, x2 >= 0 und ganzzahlig
