"""The record of one solved problem: the checked answer, and the steps to it."""

from dataclasses import dataclass, field
from fractions import Fraction
from typing import Literal, NamedTuple, TypeAlias

from lpstep._methods.optima import Optima
from lpstep._model.certificate import Combination
from lpstep._model.numbers import Terms
from lpstep._model.problem import Problem
from lpstep._model.standard import StandardForm
from lpstep._simplex.settings import Settings
from lpstep._simplex.steps import Step

Status: TypeAlias = Literal["optimal", "infeasible", "unbounded", "feasible", "limit"]


class Working(NamedTuple):
    """What explaining needs beyond the answer."""

    settings: Settings
    form: StandardForm
    readable: bool  # small and short enough to show every tableau
    proof: Combination | None = None
    optima: Optima | None = None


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


def working_of(trace: Trace) -> Working:
    return trace._working
