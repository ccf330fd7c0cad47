"""The legal moves from a tableau, before any rule chooses among them."""

from collections.abc import Mapping
from fractions import Fraction

from lpstep._model.numbers import is_negative
from lpstep._simplex.line import RHS, Line
from lpstep._simplex.tableau import Tableau


def _gaining(line: Line) -> list[int]:
    return sorted(j for j, a in line.numerators.items() if a < 0 and j != RHS)


def entering_candidates(tableau: Tableau) -> list[int]:
    """The columns that a rule may choose from.

    Under Big-M only those that reduce the M part count. Any other could run off to infinity
    while it is still open whether the problem is feasible at all.
    """
    return _gaining(tableau.penalty if tableau.goal.m_symbol else tableau.objective)


def improving(tableau: Tableau) -> list[int]:
    """Every column that would raise the objective."""
    return [j for j in sorted(tableau.nonbasic) if is_negative(-tableau.gain(j))]


def most_negative(tableau: Tableau) -> list[int]:
    return smallest({i: tableau.rhs(i) for i in tableau.negative_rows()})


def ratios(tableau: Tableau, column: int) -> dict[int, Fraction]:
    """By row: how far the column may grow. Rows that set no limit are left out."""
    return {
        i: Fraction(line.numerators.get(RHS, 0), entry)
        for i, line in enumerate(tableau.rows)
        if (entry := line.numerators.get(column, 0)) > 0
    }


def dual_ratios(tableau: Tableau, row: int) -> dict[int, Fraction]:
    """By column that can raise this row's basic variable: the loss per unit it is raised."""
    line = tableau.rows[row]
    return {j: tableau.objective.at(j) / -line.at(j) for j in _gaining(line)}


def smallest(numbers: Mapping[int, Fraction]) -> list[int]:
    """All keys that share the least number."""
    least = min(numbers.values(), default=None)
    return [key for key, number in numbers.items() if number == least]


def is_dual_feasible(tableau: Tableau) -> bool:
    return not _gaining(tableau.objective)
