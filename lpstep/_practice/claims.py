"""What a student says at the end of a calculation, be it in symbols or in a sentence."""

import re
from typing import NamedTuple

from lpstep._practice import answers

_VALUE_WORD = (
    r"(?i)\b(?:\w*wert|maximum|minimum|optimum|gewinn|kosten|(?:optimal )?value|profit|cost)"
    r"\s*(?:[:=]|ist|is|von|of|beträgt|betragen)?\s*(?=[-−]?[0-9])"
)
_BARE_VECTOR = r"(?<=[^\W\d]{2})\s+(?=\([-−0-9][^()]*[,;|][^()]*\)(?!\s*=))"
_LINK = r"(?<=[0-9)])\s+(?:bei|mit|für|with|at|for)\s"


class Claim(NamedTuple):
    """A conclusion: a word such as "optimal", or `x1 = 2`. With neither it was not understood."""

    number: int
    word: str | None = None
    name: str | None = None
    text: str = ""


def in_symbols(text: str, symbol: str) -> str:
    """z_max, "Gewinn 33" and "bei (3|12)", as the equations that they mean."""
    text = re.sub(r"(?<=\b[zZfF])_?\{?(?:max|min|opt)\b\}?|(?<=\))\^?[Tᵀ]\b", "", text)
    text = re.sub(_BARE_VECTOR, " x = ", re.sub(_LINK, "; ", text))
    return re.sub(_VALUE_WORD, lambda _: f"{symbol} = ", text)


def without_words(text: str) -> str:
    return re.sub(r"[^\W\d]{4,}|=>|[→⇒!]", " ", text)


def values_in(number: int, text: str) -> list[Claim]:
    text, claims = without_words(text.rpartition(":")[2]), []
    if vector := re.search(r"(?:\([^()]*\)|[^\s=,;]+)\s*=\s*\([^()]*\)", text):
        claims.append(Claim(number, name="", text=vector[0]))
        text = text.replace(vector[0], "")
    for names, value in answers.assignments(text):
        claims += [Claim(number, name=name.split()[-1], text=value) for name in names if name]
        if not any(names) and re.search("[0-9]", value):
            claims.append(Claim(number))
    return claims


def verdict_in(text: str) -> str | None:
    words = re.findall(r"\w+", text.lower())
    if re.search(r"(?i)keine (?:zulässige )?lösung|no (?:feasible )?solution", text):
        return "infeasible"
    if re.search(r"(?i)unendlich viele|nicht eindeutig|mehrere|infinitely many|not unique", text):
        return "multiple"
    if {"nicht", "not", "kein", "keine", "noch"} & set(words):
        return None
    if {"eindeutig", "unique"} & set(words):
        return "unique"
    found = (answers.WORDS.get(word) for word in words if len(word) > 5 and word != "fertig")
    return next((word for word in found if word in ("optimal", "unbounded", "infeasible")), None)
