# In einem optischen Ring aus A, B, C und D sind Lichtwege von A nach C (p) und von B nach D (q) gewünscht.
# Jeder läuft rechts- oder linksherum und behält dabei eine von zwei Wellenlängen: pr1 ist 1, wenn p
# rechtsherum mit Wellenlänge 1 läuft. Auf keiner Leitung darf eine Wellenlänge doppelt vorkommen, und es sollen
# möglichst wenige Wellenlängen (w1, w2) in Betrieb sein.
#
# English: In an optical ring of A, B, C and D, light paths are wanted from A to C (p) and from B to D
# (q). Each runs to the right or to the left and keeps one of two wavelengths: pr1 is 1 if p runs to the
# right on wavelength 1. No wavelength may occur twice on a link, and as few wavelengths (w1, w2) as
# possible are to be in use.
min w1 + w2
p:   pr1 + pr2 + pl1 + pl2 = 1
q:   qr1 + qr2 + ql1 + ql2 = 1
AB1: pr1 + ql1 <= w1
BC1: pr1 + qr1 <= w1
CD1: pl1 + qr1 <= w1
DA1: pl1 + ql1 <= w1
AB2: pr2 + ql2 <= w2
BC2: pr2 + qr2 <= w2
CD2: pl2 + qr2 <= w2
DA2: pl2 + ql2 <= w2
pr1, pr2, pl1, pl2, qr1, qr2, ql1, ql2, w1, w2 binär
