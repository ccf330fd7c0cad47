# Zwei Lager beliefern zwei Filialen. Weil Vorrat und Bedarf gleich groß sind, folgt eine Gleichung aus den
# drei anderen. Mit --start artificial siehst du, wie Phase 1 sie findet und streicht.
#
# English: Two warehouses supply two shops. Since supply equals demand, one equation follows from the
# other three. With --start artificial you see how phase 1 finds and drops it.
min 4x1 + 6x2 + 5x3 + 3x4
LagerA:   x1 + x2 = 7
LagerB:   x3 + x4 = 5
FilialeC: x1 + x3 = 4
FilialeD: x2 + x4 = 8
x1, ..., x4 >= 0
