"""A matrix game from a file."""

import re

from lpstep._formats.tables.cells import description_of, opened
from lpstep._formats.tables.matrix import read_matrix
from lpstep._model.errors import Note
from lpstep._model.game import Game


def read_game(source: str, row_pays: bool = False) -> Game:
    with opened(source, "games") as (text, notes):
        found = read_matrix(text)
    texts = [cell.text for row in found.cells for cell in row]
    if all(re.fullmatch(r"-?[0-9]+,[0-9]+", text) for text in texts):
        notes += (Note("table.pairs_as_decimals", {"text": texts[0]}),)
    labels = found.row_labels, found.column_labels
    return Game(found.values, *labels, row_pays, description_of(text), notes + found.notes)
