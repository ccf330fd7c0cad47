"""The record of one solved problem: the checked answer, and the steps to it."""

from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Any, Literal, NamedTuple, TypeAlias

from lpstep._methods.optima import Optima
from lpstep._model.certificate import Combination
from lpstep._model.numbers import Terms
from lpstep._model.problem import Problem
from lpstep._model.standard import StandardForm
from lpstep._simplex.settings import Settings
from lpstep._simplex.steps import Step
from lpstep._simplex.tableau import Tableau

Status: TypeAlias = Literal["optimal", "infeasible", "unbounded", "feasible", "limit"]


class Working(NamedTuple):
    """What explaining needs beyond the answer."""

    settings: Settings
    form: StandardForm
    readable: bool  # small and short enough to show every tableau
    proof: Combination | None = None
    optima: Optima | None = None
    method: str = "primal"
    point: Terms | None = None  # the answer in the variables of the standard form
    last: Tableau | None = None  # the optimal tableau, where the method has an ordinary one


@dataclass(frozen=True)
class Trace:
    """An answer in the problem's own names and sense. Its certificate has been checked."""

    problem: Problem = field(repr=False)
    status: Status
    steps: tuple[Step, ...] = field(repr=False)
    _working: Working = field(repr=False, compare=False)
    objective: Fraction | None = None
    values: Terms | None = None
    duals: Terms | None = None
    farkas: Terms | None = None
    ray: Terms | None = None
    unique: bool | None = None
    bound: Fraction | None = None  # at the node limit: no integer solution is better than this

    def _repr_html_(self) -> str:
        """Jupyter's hook. It is the one place where a method reaches up to its explanation."""
        from lpstep._api import as_html

        return as_html(self)


def working_of(trace: Trace) -> Working:
    return trace._working


def with_working(trace: Trace, **changes: Any) -> Trace:
    return replace(trace, _working=trace._working._replace(**changes))


def gap_of(trace: Trace) -> Fraction | None:
    """At the node limit: how much better than the best solution the optimum may be."""
    if trace.bound is None or trace.objective is None:
        return None
    return abs(trace.bound - trace.objective)
