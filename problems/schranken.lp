# Eine Gärtnerei verteilt 12 Arbeitsstunden auf drei Aufträge, von denen jeder nur begrenzt verkäuflich ist.
max 3x1 + 5x2 + 2x3
Zeit: 2x1 + 2x2 + x3 <= 12
0 <= x1 <= 4
0 <= x2 <= 3
0 <= x3 <= 5
