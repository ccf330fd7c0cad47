# Eine Mosterei muss im ersten Monat 40 und im zweiten 70 Hektoliter Saft ausliefern. Pressen kann
# sie höchstens 60 Hektoliter im Monat, im ersten für 50 und im zweiten für 55 Euro je Hektoliter.
# Was im ersten Monat übrig bleibt, wird für 8 Euro je Hektoliter gelagert. Am Anfang und am Ende
# ist das Lager leer. Die Kosten sollen möglichst klein sein.
#
# Variablen: p1 und p2, die gepressten Mengen, und r, der Rest nach dem ersten Monat.
#
# English: A cider mill must deliver 40 hectolitres of juice in the first month and 70 in the second. It
# can press at most 60 hectolitres a month, at 50 euros each in the first and 55 in the second. What is
# left after the first month is stored for 8 euros a hectolitre. The store is empty at the start and at
# the end. The costs are to be as small as possible.
#
# Variables: p1 and p2, the amounts pressed, and r, what is left after the first month.
min 50p1 + 55p2 + 8r
Monat1: p1 - r = 40
Monat2: p2 + r = 70
Presse1: p1 <= 60
Presse2: p2 <= 60
p1, p2, r >= 0
