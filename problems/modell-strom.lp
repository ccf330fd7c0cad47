# Ein Stadtwerk muss in einer Stunde genau 90 MWh Strom bereitstellen. Sein Gaskraftwerk liefert
# zwischen 20 und 80 MWh für je 70 Euro, sein Wasserkraftwerk bis zu 50 MWh für je 10 Euro. Außerdem
# kann es an der Börse bis zu 30 MWh kaufen oder bis zu 30 MWh verkaufen, beides für 60 Euro je MWh.
# Die Kosten abzüglich der Erlöse sollen möglichst klein sein.
#
# Variablen: g und w, die MWh aus Gas und Wasser, und k, die gekaufte Menge; ein Verkauf ist ein
# negativer Kauf.
#
# English: A utility must supply exactly 90 MWh in one hour. Its gas plant gives between 20 and 80 MWh at
# 70 euros each, and its hydro plant up to 50 MWh at 10 euros each. It can also buy up to 30 MWh or sell
# up to 30 MWh on the exchange, both at 60 euros a MWh. The costs less the revenue are to be as small as
# possible.
#
# Variables: g and w, the MWh from gas and water, and k, the amount bought; a sale is a negative purchase.
min 70g + 10w + 60k
Bedarf: g + w + k = 90
Gas: 20 <= g <= 80
Wasser: w <= 50
Börse: -30 <= k <= 30
g, w >= 0
k frei
