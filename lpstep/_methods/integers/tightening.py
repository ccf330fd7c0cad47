"""Bounds of integer variables that follow from a single row. Large problems begin with this."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from math import ceil, floor

from lpstep._model.integer_proof import Implied
from lpstep._model.numbers import ZERO
from lpstep._model.problem import Problem, Row, Variable, is_empty, is_equation

_ROUNDS = 20  # bounds can creep for ever


def _tighter(row: Row, sign: int, variables: dict[str, Variable]) -> Iterator[Variable]:
    """From sign · terms ≤ sign · side, with every other variable at its most modest."""
    side = row.upper if sign > 0 else row.lower
    terms = {name: sign * a for name, a in row.terms.items() if a}
    modest = {n: variables[n].lower if a > 0 else variables[n].upper for n, a in terms.items()}
    endless = [name for name, value in modest.items() if value is None]
    if side is None or len(endless) > 1:
        return
    room = sign * side - sum(
        (terms[name] * (value or ZERO) for name, value in modest.items()), ZERO
    )
    for v in (variables[name] for name in endless or terms if variables[name].integer):
        limit = room / terms[v.name] + (modest[v.name] or ZERO)
        if terms[v.name] > 0 and (v.upper is None or floor(limit) < v.upper):
            yield replace(v, upper=Fraction(floor(limit)))
        elif terms[v.name] < 0 and (v.lower is None or ceil(limit) > v.lower):
            yield replace(v, lower=Fraction(ceil(limit)))


def implied_bounds(problem: Problem) -> list[Implied]:
    variables, found = {v.name: v for v in problem.variables}, list[Implied]()
    for _ in range(_ROUNDS):
        known = len(found)
        for row, sign in ((row, sign) for row in problem.rows for sign in (1, -1)):
            for new in list(_tighter(row, sign, variables)):
                if not is_empty(new):  # a contradiction is left to the tree
                    variables[new.name] = new
                    found.append(Implied(row, sign, new))
        if len(found) == known:
            break
    return found


def worth_solving(problem: Problem, tightened: Problem) -> Problem:
    """A bound on a side that had none would cost a row, unless it fixes its variable."""

    def chosen(old: Variable, new: Variable) -> Variable:
        if is_equation(new):
            return new
        return replace(new, upper=None) if old.upper is None and new.lower is not None else new

    return replace(problem, variables=tuple(map(chosen, problem.variables, tightened.variables)))
