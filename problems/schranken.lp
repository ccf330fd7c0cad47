# Eine Gärtnerei verteilt 12 Arbeitsstunden auf drei Produkte, von denen jedes nur begrenzt verkäuflich ist.
#
# English: A nursery spreads 12 hours of work over three products, each of which sells only up to a limit.
max 3x1 + 5x2 + 2x3
Zeit: 2x1 + 2x2 + x3 <= 12
0 <= x1 <= 4
0 <= x2 <= 3
0 <= x3 <= 5
