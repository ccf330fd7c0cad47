# Ein Transporter lädt zwei Güter in ganzen Einheiten. Der Platz ist begrenzt, ebenso die Gefahr, die
# das erste Gut erhöht und das zweite senkt. Welche Ladung bringt am meisten ein?
#
# Zahlen nach Hamacher und Müller, Lineare Optimierung im Mathematikunterricht, Beispiel 6.2.
max 2x1 + 7x2
Platz:   x1 + 4x2 <= 14
Gefahr: 9x1 - 4x2 <= 36
x1, x2 >= 0 und ganzzahlig
