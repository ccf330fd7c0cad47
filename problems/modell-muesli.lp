# Ein Frühstück aus Haferflocken und Joghurt soll mindestens 30 g Eiweiß und mindestens 8 g
# Ballaststoffe enthalten, aber höchstens 20 g Fett. Eine Portion Haferflocken kostet 20 Cent und
# enthält 6 g Eiweiß, 4 g Ballaststoffe und 3 g Fett. Eine Portion Joghurt kostet 35 Cent und
# enthält 12 g Eiweiß, keine Ballaststoffe und 4 g Fett. Das Frühstück soll möglichst billig sein.
#
# Variablen: h und y, die Portionen Haferflocken und Joghurt; Bruchteile sind erlaubt.
#
# English: A breakfast of oats and yoghurt is to hold at least 30 g of protein and at least 8 g of fibre,
# but at most 20 g of fat. A portion of oats costs 20 cents and holds 6 g of protein, 4 g of fibre and 3 g
# of fat. A portion of yoghurt costs 35 cents and holds 12 g of protein, no fibre and 4 g of fat. The
# breakfast is to be as cheap as possible.
#
# Variables: h and y, the portions of oats and yoghurt; fractions are allowed.
min 20h + 35y
Eiweiß: 6h + 12y >= 30
Ballaststoffe: 4h >= 8
Fett: 3h + 4y <= 20
h, y >= 0
