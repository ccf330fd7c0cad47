"""Solve a problem, map the answer back, and have it proved before anyone sees it."""

from contextlib import suppress
from dataclasses import replace
from fractions import Fraction

from lpstep._methods import optima
from lpstep._methods.options import Options, is_large, settings_for
from lpstep._methods.trace import Trace, Working, working_of
from lpstep._model import certificate
from lpstep._model.errors import InputError
from lpstep._model.numbers import ONE, ZERO, parts, scaled, whole_factor
from lpstep._model.problem import Problem, direction_of, value_at
from lpstep._simplex.primal import Run, form_for, run_primal
from lpstep._simplex.steps import EmptyRange, Feasible, Infeasible, Limit, Optimal, Unbounded
from lpstep._simplex.tableau import X0, Tableau
from lpstep._simplex.walk import LimitError


def require_continuous(problem: Problem, options: Options) -> None:
    integers = [v.name for v in problem.variables if v.integer]
    if integers and not options.relax:
        raise InputError("usage.integers", names=integers)


def solve(problem: Problem, options: Options) -> Trace:
    require_continuous(problem, options)
    settings = settings_for(problem, options)
    form = form_for(problem, settings)
    readable = options.all_steps or not is_large(problem)
    if (empty := certificate.empty_range(problem)) is not None:
        farkas = {row.name: ZERO for row in problem.rows}
        working = Working(settings, form, readable)
        return Trace(problem, "infeasible", (EmptyRange(empty),), working, farkas=farkas)
    run = run_primal(form, settings)
    working = Working(settings, form, readable and run.complete)
    return _conclude(Trace(problem, "limit", (*form.rewrites, *run.steps), working), run)


def _conclude(trace: Trace, run: Run) -> Trace:
    ending = run.ending
    if isinstance(ending, Infeasible):
        return _infeasible(trace, run, ending)
    if isinstance(ending, Limit) and ending.phase == 1:
        return trace
    problem, form = trace.problem, run.system.form
    values = form.point_back(ending.tableau.solution())
    certificate.check_feasible(problem, values)
    trace = replace(trace, values=values)
    match ending:
        case Optimal():
            return _optimal(trace, run, values)
        case Unbounded():
            ray = form.direction_back(ending.tableau.edge(ending.entering.column))
            certificate.check_unbounded(problem, values, ray)
            return replace(trace, status="unbounded", ray=ray)
        case Feasible():
            return replace(trace, status="feasible")
    return trace


def _costs(tableau: Tableau) -> dict[int, Fraction]:
    """The costs that the tableau is optimal for: under Big-M, the multiples of M."""
    part = 0 if tableau.goal.m_symbol else 1
    return {j: parts(cost)[part] for j, cost in tableau.goal.costs.items()}


def _optimal(trace: Trace, run: Run, values: dict[str, Fraction]) -> Trace:
    problem, last, working = trace.problem, run.ending.tableau, working_of(trace)
    duals = scaled(run.system.multipliers(last.basis, _costs(last)), direction_of(problem))
    working = working._replace(proof=certificate.check_optimal(problem, values, duals))
    with suppress(LimitError):  # the optimum stands; only its uniqueness stays open
        found = optima.examine(working.form, last, working.settings, not is_large(problem))
        working = working._replace(optima=found)
    return replace(
        trace,
        status="optimal",
        objective=value_at(problem, values),
        duals=duals,
        unique=working.optima.second is None if working.optima else None,
        _working=working,
    )


def _infeasible(trace: Trace, run: Run, ending: Infeasible) -> Trace:
    last = ending.tableau
    system = run.system.with_x0() if X0 in last.basis else run.system
    costs = _costs(last) if ending.row is None else {last.basis[ending.row]: ONE}
    farkas = system.multipliers(last.basis, costs)
    farkas = scaled(farkas, whole_factor(farkas.values()))
    working = working_of(trace)._replace(proof=certificate.check_infeasible(trace.problem, farkas))
    return replace(trace, status="infeasible", farkas=farkas, _working=working)
