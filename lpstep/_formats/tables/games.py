"""A matrix game from a file."""

from lpstep._formats.tables.cells import description_of, opened
from lpstep._formats.tables.matrix import read_matrix
from lpstep._model.game import Game


def read_game(source: str, row_pays: bool = False) -> Game:
    with opened(source, "games") as (text, notes):
        found = read_matrix(text)
    labels = found.row_labels, found.column_labels
    return Game(found.values, *labels, row_pays, description_of(text), notes + found.notes)
