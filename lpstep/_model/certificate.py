"""The proof of an answer, checked against the problem as read.

Nothing here is shared with a method, so a fault in one cannot vouch for itself.
"""

from fractions import Fraction
from typing import NamedTuple

from lpstep._model.numbers import ZERO, Terms, combined, dot, scaled
from lpstep._model.problem import Problem, Row, Variable, allows, direction_of, is_empty


class UnprovedError(RuntimeError):
    """An answer failed its check. This is a fault of lpstep, never of the input."""


class Summand(NamedTuple):
    """factor · (a row or a bound), written as terms ≤ bound."""

    source: Row | Variable
    factor: Fraction
    bound: Fraction

    @property
    def terms(self) -> Terms:
        source, factor = self.source, self.factor
        return scaled(source.terms, factor) if isinstance(source, Row) else {source.name: factor}


class Combination(NamedTuple):
    """Rows, then bounds, whose sum says: target ≤ bound."""

    rows: tuple[Summand, ...]
    bounds: tuple[Summand, ...]
    target: Terms
    bound: Fraction

    @property
    def row_terms(self) -> Terms:
        return combined((1, summand.terms) for summand in self.rows)

    @property
    def row_bound(self) -> Fraction:
        return sum((summand.bound for summand in self.rows), ZERO)


def require(holds: bool, otherwise: str) -> None:
    if not holds:
        raise UnprovedError(otherwise)


def _summand(source: Row | Variable, factor: Fraction) -> Summand:
    side = source.upper if factor > 0 else source.lower
    if side is None:
        raise UnprovedError(f"the multiplier of {source.name} has the wrong sign")
    return Summand(source, factor, factor * side)


def combine(problem: Problem, multipliers: Terms, target: Terms) -> Combination:
    """Add up the rows, and make up the difference to `target` from the variables' bounds."""
    require(multipliers.keys() <= {row.name for row in problem.rows}, "unknown row")
    used = [(row, y) for row in problem.rows if (y := multipliers.get(row.name))]
    rows = tuple(_summand(row, y) for row, y in used)
    missing = combined([(1, target), *((-y, row.terms) for row, y in used)])
    bounds = tuple(_summand(v, missing[v.name]) for v in problem.variables if v.name in missing)
    return Combination(rows, bounds, target, sum((s.bound for s in rows + bounds), ZERO))


def violated(problem: Problem, point: Terms) -> list[Row | Variable]:
    """The rows and bounds that the point breaks."""
    rows = [row for row in problem.rows if not allows(row, dot(row.terms, point))]
    return [*rows, *(v for v in problem.variables if not allows(v, point.get(v.name, ZERO)))]


def check_feasible(problem: Problem, point: Terms) -> None:
    require(point.keys() == {v.name for v in problem.variables}, "a value is missing or unknown")
    require(not violated(problem, point), "the point is infeasible")


def check_optimal(problem: Problem, point: Terms, duals: Terms) -> Combination:
    """Weak duality: the duals bound the objective, and the point reaches the bound."""
    check_feasible(problem, point)
    sign = direction_of(problem)
    target = scaled(problem.objective, sign)
    proof = combine(problem, scaled(duals, sign), target)
    require(proof.bound == dot(target, point), "the duals leave a gap")
    return proof


def empty_range(problem: Problem) -> Row | Variable | None:
    """A row or variable whose two sides contradict each other; no multiplier can say that."""
    everything: tuple[Row | Variable, ...] = (*problem.variables, *problem.rows)
    return next(filter(is_empty, everything), None)


def check_infeasible(problem: Problem, farkas: Terms) -> Combination:
    """Farkas: rows and bounds add up to 0 ≤ a negative number."""
    proof = combine(problem, farkas, {})
    require(proof.bound < 0, "the rows add up to no contradiction")
    return proof


def _recedes(limits: Row | Variable, change: Fraction) -> bool:
    return (change <= 0 or limits.upper is None) and (change >= 0 or limits.lower is None)


def check_ray(problem: Problem, ray: Terms) -> None:
    require(all(_recedes(r, dot(r.terms, ray)) for r in problem.rows), "the ray breaks a row")
    require(
        all(_recedes(v, ray.get(v.name, ZERO)) for v in problem.variables), "the ray breaks a bound"
    )


def check_unbounded(problem: Problem, point: Terms, ray: Terms) -> None:
    """A feasible point, and a direction that stays feasible and improves for ever."""
    check_feasible(problem, point)
    check_ray(problem, ray)
    require(direction_of(problem) * dot(problem.objective, ray) > 0, "the ray does not improve")


def check_same_value(problem: Problem, optimum: Terms, other: Terms) -> None:
    check_feasible(problem, other)
    require(
        dot(problem.objective, other) == dot(problem.objective, optimum), "not a further optimum"
    )
