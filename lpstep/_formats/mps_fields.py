"""Cut a line of MPS into its fields, by blanks or by columns.

Both give [type, name] under ROWS, [type, set, column, number] under BOUNDS, and otherwise
[name, row, number] with perhaps a second pair. An empty list is a comment, None a misfit.
"""

from collections.abc import Callable
from typing import TypeAlias

Splitter: TypeAlias = Callable[[str, str], list[str] | None]

_FIELDS = ((1, 3), (4, 12), (14, 22), (24, 36), (39, 47), (49, 61))
_GAPS = ((0, 1), (3, 4), (12, 14), (22, 24), (36, 39), (47, 49))
_NO_NUMBER = ("FR", "MI", "PL", "BV")


def _without_comment(words: list[str], section: str) -> list[str]:
    # A $ begins a comment only where the line is complete without it; elsewhere it is a name.
    complete = {"ROWS": (0, 2), "BOUNDS": (0, 3, 4)}.get(section, (0, 3, 5))
    for position in complete:
        if position < len(words) and words[position][0] == "$":
            is_name = position == 0 and words[0] != "$"
            if not is_name:
                return words[:position]
    return words


def free_fields(line: str, section: str) -> list[str] | None:
    words = line.split()
    if "$" in line and not (words := _without_comment(words, section)):
        return []
    count = len(words)
    if section == "COLUMNS":
        return words if count in (3, 5) else None
    if section == "ROWS":
        return words if count == 2 else None
    if section != "BOUNDS":
        return None if not 2 <= count <= 5 else words if count % 2 else ["", *words]
    if count == 3 and words[0].upper() not in _NO_NUMBER:
        return [words[0], "", *words[1:]]
    return {2: [words[0], "", words[-1], ""], 3: [*words, ""], 4: words}.get(count)


def fixed_fields(line: str, section: str) -> list[str] | None:
    for start, end in (_FIELDS[2], _FIELDS[4]):
        if line[start:end].lstrip().startswith("$"):
            line = line[:start]
    if section == "COLUMNS" and "'MARKER'" in line:
        return ["", "'MARKER'", line.split()[-1]]
    # Columns 73 to 80 once held the number of the punched card.
    if any(line[start:end].strip() for start, end in (*_GAPS, (61, 72))):
        return None
    kind, *fields = (line[start:end].strip() for start, end in _FIELDS)
    if not kind and not any(fields):
        return []
    if section == "ROWS":
        return [kind, fields[0]] if fields[0] and not any(fields[1:]) else None
    if section == "BOUNDS":
        return [kind, *fields[:3]] if fields[1] and not any(fields[3:]) else None
    fields = fields if any(fields[3:]) else fields[:3]
    return fields if not kind and all(fields[1:]) else None
