# In einen Rucksack passen 11 kg. Vier Gegenstände wiegen 6, 4, 3 und 5 kg und haben den Nutzen 13, 8, 5
# und 7. Welche nimmst du mit? Mit --relax darfst du auch Teile einpacken.
#
# English: A rucksack holds 11 kg. Four items weigh 6, 4, 3 and 5 kg and are worth 13, 8, 5 and 7. Which
# do you take? With --relax you may pack parts of them too.
max 13x1 + 8x2 + 5x3 + 7x4
Gewicht: 6x1 + 4x2 + 3x3 + 5x4 <= 11
x1, x2, x3, x4 binär
