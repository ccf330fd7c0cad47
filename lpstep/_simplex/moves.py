"""The legal moves from a tableau, before any rule chooses among them."""

from collections.abc import Mapping
from fractions import Fraction

from lpstep._model.numbers import ONE, Value, is_negative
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


def improvement(tableau: Tableau, column: int) -> Value | None:
    """What the whole step along this column gains; None if it has no end."""
    length = min(ratios(tableau, column).values(), default=None)
    return None if length is None else tableau.gain(column) * length


def dual_progress(tableau: Tableau, row: int) -> Fraction | None:
    """By how much a dual step in this row lowers the objective; None if the row is hopeless."""
    ratio = min(dual_ratios(tableau, row).values(), default=None)
    return None if ratio is None else -tableau.rhs(row) * ratio


def deciding_gain(tableau: Tableau, column: int) -> Fraction:
    """The gain, or under Big-M its M part."""
    return -(tableau.penalty if tableau.goal.m_symbol else tableau.objective).at(column)


def edge_length(tableau: Tableau, column: int) -> Fraction:
    """The squared length of the edge for one unit of the column, in all variables."""
    return sum((line.at(column) ** 2 for line in tableau.rows), ONE)


def row_length(tableau: Tableau, row: int) -> Fraction:
    """The same for a dual step."""
    line = tableau.rows[row]
    return sum((line.at(j) ** 2 for j in line.numerators if j != RHS), ONE)


def smallest(numbers: Mapping[int, Fraction]) -> list[int]:
    """All keys that share the least number."""
    least = min(numbers.values(), default=None)
    return [key for key, number in numbers.items() if number == least]


def is_dual_feasible(tableau: Tableau) -> bool:
    return not _gaining(tableau.objective)
