"""Atoms of maths, sorted into the few kinds that the paper formats set differently."""

import re
from fractions import Fraction
from typing import NamedTuple

from lpstep._document.inline import NEG, Atom, Indexed, Math, Name, Word
from lpstep._model.numbers import digits

GREEK = {
    "ω": "omega",
    "ζ": "zeta",
    "λ": "lambda",
    "μ": "mu",
    "ν": "nu",
    "ε": "varepsilon",
    "δ": "delta",
    "η": "eta",
    "α": "alpha",
    "γ": "gamma",
    "θ": "theta",
    "τ": "tau",
}
_SYMBOL = re.compile(rf"([A-Za-z{''.join(GREEK)}])((?<=[^A-Z])[0-9]+)?([⁺⁻]?)('*)")


class Number(NamedTuple):
    is_negative: bool
    top: str
    bottom: str  # empty for a whole number


class Symbol(NamedTuple):
    letter: str
    below: str = ""
    above: str = ""
    primes: str = ""


class Text(NamedTuple):
    """Whatever the user called it."""

    text: str
    is_italic: bool


class Sign(NamedTuple):
    text: str
    is_prefix: bool = False


def harmless(text: str) -> str:
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text.replace("\xa0", " "))


def _sorted(atom: Atom, language: str) -> Number | Symbol | Text | Sign:
    if isinstance(atom, Fraction):
        bottom = digits(atom.denominator) if atom.denominator > 1 else ""
        return Number(atom < 0, digits(abs(atom.numerator)), bottom)
    if isinstance(atom, Indexed):
        return Symbol(*atom)
    if isinstance(atom, Name) and (match := _SYMBOL.fullmatch(atom.text)):
        return Symbol(match[1], match[2] or "", {"⁺": "+", "⁻": "-", "": ""}[match[3]], match[4])
    if isinstance(atom, Name | Word):
        return Text(harmless(atom.text), isinstance(atom, Name))
    if atom == NEG:
        return Sign("−", is_prefix=True)
    return Sign(":" if atom == "÷" and language == "de" else atom)


def sorted_atoms(formula: Math, language: str) -> list[Number | Symbol | Text | Sign]:
    return [_sorted(atom, language) for atom in formula.atoms]
