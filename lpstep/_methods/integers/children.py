"""A child's relaxation, solved by dual steps from its parent's tableau."""

from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from lpstep._methods.integers.tightening import Propagator
from lpstep._methods.integers.tree import Branch
from lpstep._model.integer_proof import Implied
from lpstep._model.numbers import Terms
from lpstep._model.problem import Variable
from lpstep._simplex.extending import AddRow, Entries, Extended, ForgetRows
from lpstep._simplex.line import RHS
from lpstep._simplex.settings import Settings
from lpstep._simplex.steps import Optimal, Step
from lpstep._simplex.walk import Walk


class Subproblem(NamedTuple):
    state: Extended
    variables: Mapping[str, Variable]  # with the bounds that hold here


class Child(NamedTuple):
    solved: Subproblem
    steps: list[Step]
    farkas: Terms | None = None  # set if it is infeasible
    implied: tuple[Implied, ...] = ()


def _bound_row(state: Extended, name: str, is_lower: bool, value: Fraction) -> Entries:
    sign = Fraction(-1 if is_lower else 1)
    entries = state.system.in_columns({name: sign})
    return entries | {RHS: entries[RHS] + sign * value}


def _farkas(state: Extended, row: int | None) -> Terms:
    assert row is not None
    return state.system.form.multipliers_back(state.origin_of(row).rows)


def _walk(state: Extended, settings: Settings) -> Walk:
    walk = Walk(state.tableau, settings)
    walk.phase = 2
    return walk


def by_hand(parent: Subproblem, branch: Branch, settings: Settings) -> Child:
    """One new row, and the chosen rule."""
    new = _bound_row(parent.state, branch.variable, branch.is_up, branch.value)
    added = parent.state.with_row(new)
    walk = _walk(added, settings)
    hopeless = walk.dual_steps()
    state, steps = added.at(walk.tableau), [AddRow(added.tableau, new), *walk.steps]
    if hopeless:
        return Child(parent, [*steps, hopeless], _farkas(state, hopeless.row))
    # An older bound on the same side of the same variable now has slack.
    old = [
        j for j, row in state.added.items() if row[RHS] > new[RHS] and {**row, RHS: new[RHS]} == new
    ]
    steps.append(Optimal(walk.tableau))
    steps += [ForgetRows(tuple(walk.tableau.names[j] for j in old))] if old else []
    return Child(parent._replace(state=state.without_rows(old)), steps)


def _broken_bounds(state: Extended, variables: Mapping[str, Variable]) -> list[Entries]:
    rows = []
    for name, value in state.system.form.point_back(state.tableau.solution()).items():
        lower, upper = variables[name].lower, variables[name].upper
        if lower is not None and value < lower:
            rows.append(_bound_row(state, name, True, lower))
        elif upper is not None and value > upper:
            rows.append(_bound_row(state, name, False, upper))
    return rows


def quickly(
    parent: Subproblem, branch: Branch, settings: Settings, propagator: Propagator
) -> Child:
    """With all bounds that the branch implies. A bound has a row only while it binds."""
    old, state, steps = parent.variables[branch.variable], parent.state, list[Step]()
    new = replace(old, lower=branch.value) if branch.is_up else replace(old, upper=branch.value)
    variables, implied, farkas = propagator.run({**parent.variables, new.name: new}, [new.name])
    while farkas is None and (rows := _broken_bounds(state, variables)):
        for row in rows:
            state = state.with_row(row)
        walk = _walk(state, settings)
        hopeless = walk.perturbed_dual_steps()
        state, steps = state.at(walk.tableau), steps + walk.steps
        farkas = _farkas(state, hopeless.row) if hopeless else None
    state = state.without_rows([j for j in state.tableau.basis if j in state.added])
    return Child(Subproblem(state, variables), steps, farkas, implied)
