"""Numbers and sums as the writers put them down."""

import re
from collections.abc import Callable, Iterable
from fractions import Fraction

from lpstep._formats.limits import MAX_EXPONENT
from lpstep._model.numbers import decimal_places, decimal_text

_WIDTH = 90


def decimal_literal(number: Fraction) -> str:
    """The exact decimal of a number that has one; with an exponent where zeros would pile up."""
    places = decimal_places(number)
    assert places is not None
    text = decimal_text(number, places)
    if len(text) <= 20:
        return text
    exponent = -places if places else len(text) - len(text.rstrip("0"))
    exponent = max(-MAX_EXPONENT, min(exponent, MAX_EXPONENT))
    mantissa = number / Fraction(10) ** exponent
    short = f"{decimal_text(mantissa, decimal_places(mantissa) or 0)}e{exponent}"
    return min(text, short, key=len)


def written_sum(terms: Iterable[tuple[str, Fraction]], number: Callable[[Fraction], str]) -> str:
    """A term with an empty name is a constant. Long sums break after a sign."""
    parts: list[str] = []
    length = 0
    for name, a in terms:
        term = name if name and abs(a) == 1 else f"{number(abs(a))} {name}".rstrip()
        length += len(term) + 3
        if not parts:
            parts.append(f"-{term}" if a < 0 else term)
            continue
        gap, length = ("\n    ", len(term) + 4) if length > _WIDTH else (" ", length)
        parts.append(f" {'-' if a < 0 else '+'}{gap}{term}")
    return "".join(parts)


def quoted(name: str) -> str:
    escaped = (
        f"\\{c}" if c in '"\\' else c if c.isprintable() or c > "\uffff" else f"\\u{ord(c):04x}"
        for c in name
    )
    return f'"{"".join(escaped)}"'


def unquoted(text: str) -> str:
    def character(match: re.Match[str]) -> str:
        code = int(match[1], 16) if match[1] else None
        return match[2] if code is None else "\ufffd" if 0xD800 <= code < 0xE000 else chr(code)

    return re.sub(r"\\(?:u([0-9a-fA-F]{4})|(.))", character, text[1:-1])


def comment_lines(text: str, mark: str) -> list[str]:
    return [f"{mark} {line}".rstrip() for line in text.splitlines()]
