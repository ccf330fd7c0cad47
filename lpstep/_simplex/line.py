"""One row of a tableau: whole numbers over one denominator, without the zeros.

This pivots several times faster than rows of Fraction, which are made only for what is shown.
"""

from collections.abc import Collection, Mapping
from fractions import Fraction
from math import gcd, lcm
from typing import NamedTuple

from lpstep._model.numbers import ZERO

RHS = -1  # the key of the right-hand side among the columns


class Line(NamedTuple):
    """(its basic variable) + Σ entry·column = right-hand side."""

    numerators: Mapping[int, int]
    denominator: int = 1

    def at(self, column: int) -> Fraction:
        numerator = self.numerators.get(column)
        return Fraction(numerator, self.denominator) if numerator else ZERO

    def sign(self, column: int) -> int:
        numerator = self.numerators.get(column, 0)
        return (numerator > 0) - (numerator < 0)

    def without(self, columns: Collection[int]) -> "Line":
        kept = {j: a for j, a in self.numerators.items() if j not in columns}
        return _reduced(kept, self.denominator)

    def solved_for(self, column: int, basic: int) -> "Line":
        """The same equation with `column` as its basic variable in place of `basic`."""
        numerators = {**self.numerators, basic: self.denominator}
        pivot = numerators.pop(column)
        if pivot < 0:
            numerators = {j: -a for j, a in numerators.items()}
        return Line(numerators, abs(pivot))

    def eliminated(self, column: int, solved: "Line") -> "Line":
        """This line with `column` replaced by the line that is solved for it."""
        entry = self.numerators.get(column)
        if not entry:
            return self
        common = gcd(entry, solved.denominator)
        factor, scale = entry // common, solved.denominator // common
        numerators = {j: a * scale for j, a in self.numerators.items()}
        del numerators[column]
        for j, a in solved.numerators.items():
            if difference := numerators.get(j, 0) - factor * a:
                numerators[j] = difference
            else:
                del numerators[j]
        return _reduced(numerators, self.denominator * scale)


def line_of(entries: Mapping[int, Fraction]) -> Line:
    denominator = lcm(*(a.denominator for a in entries.values()))
    return Line(
        {j: a.numerator * (denominator // a.denominator) for j, a in entries.items() if a},
        denominator,
    )


def _reduced(numerators: dict[int, int], denominator: int) -> Line:
    divisor = gcd(denominator, *numerators.values())
    if divisor > 1:
        numerators = {j: a // divisor for j, a in numerators.items()}
    return Line(numerators, denominator // divisor)
