"""Lines cut into cells, and cells read as exact numbers."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from fractions import Fraction
from typing import NamedTuple

from lpstep._formats import examples
from lpstep._formats.draft import Notes
from lpstep._formats.lines import line_at
from lpstep._formats.reading import read_text
from lpstep._formats.textbook.literals import Literals
from lpstep._formats.textbook.tokens import Token
from lpstep._model.errors import InputError, Note, Place

# One character for one, so that columns stay where they were.
_PLAIN = str.maketrans("−–—‒‐‑⁄\xa0\u2009\u202f\u200b\ufeff", "------/     ")
_DIGITS = r"(?:[0-9]+(?:[.,][0-9]+)*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
_NUMBER = re.compile(rf"([-+]?) ?({_DIGITS})(?:/({_DIGITS}))?")
_COMMENT = re.compile(r"(?:^|(?<=\s))(?:#(?![A-Z/]{3,}[!?0]|NV\b)|//).*|^%.*")
_RULE = re.compile(r"(?=.*?[-=_─━]{2})[-=+|:_─━│┼\s]*+|sep=.|```\w*")
_TITLE = re.compile(r"(?i)\s*(?:aufgabe|übung|blatt|exercise|problem) [0-9][0-9.]*+[^0-9]*")
_THOUSANDS = re.compile("(?<=[0-9])[\xa0\u2009\u202f](?=[0-9]{3}(?![0-9]))")


class Cell(NamedTuple):
    text: str
    line: int
    column: int

    @property
    def place(self) -> Place:
        return Place(self.line, self.column, len(self.text) or 1)

    @property
    def is_number(self) -> bool:
        return bool(_NUMBER.fullmatch(self.text))

    @property
    def is_label(self) -> bool:
        """½, 1* and 2€ are numbers that we cannot read, rather than labels."""
        text = self.text
        return (
            text[:1].isalpha()
            or text.endswith(":")
            or not any(c.isnumeric() or c in "+-" for c in text)
        )


@contextmanager
def opened(source: str, kind: str) -> Iterator[tuple[str, tuple[Note, ...]]]:
    """The text of a file or example. An error raised meanwhile learns where it happened."""
    text, notes = read_text(source, examples.standing_in(source, kind))
    try:
        # A no-break space inside a number must not part it into two.
        yield _THOUSANDS.sub("’", text).translate(_PLAIN), notes
    except InputError as error:
        error.source = source
        error.excerpt = line_at(text, error.place.line) if error.place else None
        raise


def lines_in(text: str) -> list[Cell]:
    """Without comments, rules and empty lines, and without a first line such as "Aufgabe 4"."""
    lines = (_COMMENT.sub("", line).rstrip() for line in text.split("\n"))
    kept = [
        Cell(line, number, 0)
        for number, line in enumerate(lines, 1)
        if line.strip(' \t;,"') and not _RULE.fullmatch(line)
    ]
    return kept[1:] if kept and _TITLE.fullmatch(kept[0].text) else kept


def description_of(text: str) -> str:
    """The comment that the file begins with."""
    opening = re.match(r"(?:[ \t]*#.*\n)*", text.lstrip("\n"))
    lines = opening[0].splitlines() if opening else []
    return "\n".join(line.strip().lstrip("#").strip() for line in lines).strip()


def blanked(pattern: str, text: str) -> str:
    """Blanks in place of each match, so that the columns stay where they were."""
    return re.sub(pattern, lambda match: " " * len(match[0]), text)


def require_rectangle(counts: Mapping[Cell, int]) -> None:
    """`counts` has the number of entries of each row, under the row's first cell."""
    first, width = next(iter(counts.items()))
    for cell, count in counts.items():
        if count != width or not count:
            details = {"count": count, "width": width, "first": str(first.line)}
            raise InputError("table.ragged", Place(cell.line, 0, 0), **details)


def split(line: Cell, separator: str | None) -> list[Cell]:
    """At a separator, or at blanks for None. Quotes keep a cell together."""
    mark = re.escape(separator or "")
    pattern = (
        rf'(?:^|(?<={mark})) *("(?:[^"]|"")*" *(?={mark}|$)|[^{mark}]*)'
        if separator
        else r'("[^"]*"(?!\S)|\S+)'
    )
    cells = []
    for match in re.finditer(pattern, line.text):
        text = match[1].strip()
        if len(text) > 1 and text[0] == text[-1] == '"':
            text = text[1:-1].replace('""', '"').strip()
        cells.append(Cell(text, line.line, line.column + match.start(1)))
    while cells and not cells[-1].text:
        cells.pop()
    return cells


def _value(cell: Cell, read: Callable[[Token], Fraction]) -> Fraction:
    if not (match := _NUMBER.fullmatch(cell.text)):
        key = "table.not_a_number" if cell.text else "table.empty_cell"
        key = "table.loose_sign" if cell.text in ("-", "+") else key
        raise InputError(key, cell.place, text=cell.text)
    top, bottom = (
        read(Token("number", match[k], cell.line, cell.column + match.start(k)))
        if match[k]
        else None
        for k in (2, 3)
    )
    if top is None or bottom == 0:
        raise InputError("table.zero_denominator", cell.place)
    return (-top if match[1] == "-" else top) / (bottom or 1)


def values_of(cells: Sequence[Cell]) -> tuple[list[Fraction], tuple[Note, ...]]:
    """All numbers of a file at once, since one may tell what another's 1.000 means."""
    literals = Literals(Notes())
    values = [_value(cell, literals.value) for cell in cells]
    if mark := literals.mark_for_second_reading():
        literals = Literals(Notes(), mark)
        values = [_value(cell, literals.value) for cell in cells]
    return values, literals.notes.all()
