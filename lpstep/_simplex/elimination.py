"""Gaussian elimination on sparse rows."""

from collections.abc import Iterable, Mapping
from fractions import Fraction

from lpstep._model.numbers import ZERO
from lpstep._simplex.line import RHS, Line, line_of

_NOBODY = -2  # stands in for the basic variable that a plain equation does not have


def solve_equations(equations: Iterable[Mapping[int, Fraction]]) -> dict[int, Fraction]:
    """One solution of a solvable system; unknowns that stay open are zero and left out."""
    remaining = [line_of(equation) for equation in equations]
    solved: list[tuple[int, Line]] = []
    while remaining:
        # The shortest equation first keeps the others sparse.
        line = remaining.pop(min(range(len(remaining)), key=lambda i: len(remaining[i].numerators)))
        unknown = next((j for j in line.numerators if j != RHS), None)
        if unknown is None:
            continue
        line = line.solved_for(unknown, _NOBODY).without([_NOBODY])
        remaining = [other.eliminated(unknown, line) for other in remaining]
        solved.append((unknown, line))
    values: dict[int, Fraction] = {}
    for unknown, line in reversed(solved):
        known = sum((a * values[j] for j, a in line.numerators.items() if j in values), ZERO)
        values[unknown] = line.at(RHS) - known / line.denominator
    return values
