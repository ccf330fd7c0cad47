"""The ranges of costs and right-hand sides in which the optimal basis stays optimal."""

from fractions import Fraction
from typing import NamedTuple

from lpstep._methods.duality.changes import goal_for, moving_side, response
from lpstep._methods.options import Options
from lpstep._methods.solve import require_continuous, solve
from lpstep._methods.trace import Trace, working_of
from lpstep._model.numbers import ONE, ZERO, Terms, combined
from lpstep._model.problem import Problem, Row, right_side
from lpstep._simplex import views
from lpstep._simplex.system import System, system_of
from lpstep._simplex.tableau import Tableau


class Condition(NamedTuple):
    """value + δ · slope ≥ 0, for a basic variable's value or a non-basic one's loss per unit."""

    name: str
    value: Fraction
    slope: Fraction

    @property
    def limit(self) -> Fraction:
        return -self.value / self.slope


class Range(NamedTuple):
    name: str
    now: Fraction
    rate: Fraction  # the change of the optimum per unit
    conditions: tuple[Condition, ...]
    side: str = "both"
    is_rigid: bool = False  # a dependent equation allows no change at all

    def _end(self, sign: int) -> Fraction | None:
        if self.is_rigid:
            return self.now
        limits = [sign * c.limit for c in self.conditions if sign * c.slope < 0]
        return self.now + sign * min(limits) if limits else None

    @property
    def low(self) -> Fraction | None:
        return self._end(-1)

    @property
    def high(self) -> Fraction | None:
        return self._end(1)


class Sensitivity(NamedTuple):
    trace: Trace
    reduced_costs: Terms
    costs: tuple[Range, ...] = ()
    sides: tuple[Range, ...] = ()
    degenerate: tuple[str, ...] = ()  # basic variables at 0


def _halves(system: System) -> set[str]:
    """x⁺ may turn negative, since x⁻ then takes its place."""
    pairs = (s.terms for s in system.form.substitutions.values() if len(s.terms) == 2)
    return {name for pair in pairs for name in pair}


def _cost_range(trace: Trace, system: System, last: Tableau, name: str) -> Range:
    unit = last.aiming_at(goal_for(system, {name: ONE}))
    conditions = tuple(
        Condition(last.names[j], -views.plain(last.gain(j)), -views.plain(unit.gain(j)))
        for j in sorted(last.nonbasic)
        if unit.gain(j)
    )
    return Range(
        name, trace.problem.objective.get(name, ZERO), (trace.values or {})[name], conditions
    )


def _side_range(trace: Trace, system: System, last: Tableau, row: Row) -> Range:
    side = moving_side(row, trace.values or {})
    now = row.lower if side == "lower" and row.lower is not None else right_side(row)
    change, halves = response(system, last, row.name, side), _halves(system)
    conditions = tuple(
        Condition(last.names[j], last.rhs(i), change[j])
        for i, j in enumerate(last.basis)
        if change and change[j] and last.names[j] not in halves
    )
    return Range(row.name, now, (trace.duals or {})[row.name], conditions, side, change is None)


def sensitivity(problem: Problem, options: Options) -> Sensitivity:
    require_continuous(problem, options)
    # Split into two inequalities, every equation would make the basis look degenerate.
    trace = solve(problem, options._replace(method="primal", start="artificial"))
    form, last = working_of(trace).form, working_of(trace).last
    if last is None or trace.duals is None:
        return Sensitivity(trace, {})
    system = system_of(form)
    used = combined((trace.duals[row.name], row.terms) for row in problem.rows)
    names = [v.name for v in problem.variables]
    zeros = (last.basic_name(i) for i in last.degenerate_rows())
    return Sensitivity(
        trace,
        {name: problem.objective.get(name, ZERO) - used.get(name, ZERO) for name in names},
        tuple(_cost_range(trace, system, last, name) for name in names),
        tuple(_side_range(trace, system, last, row) for row in problem.rows),
        tuple(name for name in zeros if name not in _halves(system)),
    )
