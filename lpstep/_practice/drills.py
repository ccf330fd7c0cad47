"""What can be practised, and a fitting exercise where the student brings none."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import NamedTuple

from lpstep._formats import examples
from lpstep._formats.reading import read
from lpstep._methods.options import Options
from lpstep._model.dice import Dice
from lpstep._model.problem import Problem
from lpstep._practice import calculating, modelling, setting_up, standardising
from lpstep._practice.dialogue import Script
from lpstep._practice.generating import Request, disguised, generate
from lpstep._practice.progress import Tally
from lpstep._practice.task import Demand, Task, task_of


class Exercise(NamedTuple):
    script: Callable[[], Script]
    solution: object  # what `explain` makes the model solution from


Source = Callable[[Options, Dice], Problem]


class Drill(NamedTuple):
    prepare: Callable[[Problem, Options, Demand], Exercise]
    source: Source


def _generated(*kinds: str) -> Source:
    def source(options: Options, dice: Dice) -> Problem:
        plain = options._replace(basis=(), pivots=())
        return next(generate(Request(dice.pick(kinds)), plain, dice.between(0, 2**32)))

    return source


def _story(_: Options, dice: Dice) -> Problem:
    name = dice.pick([n for n in examples.names() if n.startswith(modelling.STORY_PREFIX)])
    return read(examples.path_of(name) or name)


def _on_task(
    script: Callable[[Task], Script], whole: bool = True
) -> Callable[[Problem, Options, Demand], Exercise]:
    def prepare(problem: Problem, options: Options, demand: Demand) -> Exercise:
        task = task_of(problem, options, demand)
        return Exercise(partial(script, task), task.model if whole else task)

    return prepare


def _modelling(problem: Problem, *_: object) -> Exercise:
    modelling.require_story(problem)
    return Exercise(partial(modelling.model, problem), problem)


DRILLS = {
    "all": Drill(_on_task(partial(calculating.calculation, asks_lines=True)), _generated("unique")),
    "pivots": Drill(
        _on_task(partial(calculating.calculation, asks_lines=False)),
        _generated("unique", "two-phase"),
    ),
    "standard": Drill(
        _on_task(standardising.standardise, whole=False),
        lambda options, dice: disguised(_generated("unique")(options, dice), dice),
    ),
    "phase1": Drill(
        _on_task(setting_up.set_up), _generated("two-phase", "two-phase", "infeasible")
    ),
    "model": Drill(_modelling, _story),
}

# By skill, in the order in which a course teaches them: the drill, and its exercises.
SKILLS: dict[str, tuple[str, Source]] = {
    "arithmetic": ("all", DRILLS["all"].source),
    "entering": ("pivots", DRILLS["pivots"].source),
    "leaving": ("pivots", _generated("unique", "degenerate", "unbounded")),
    "conclusion": ("all", _generated("multiple", "degenerate", "unbounded", "infeasible")),
    "standard": ("standard", DRILLS["standard"].source),
    "setup": ("phase1", DRILLS["phase1"].source),
    "model": ("model", _story),
}
# An exam covers these in turn.
EXAM = (
    ("all", DRILLS["all"].source),
    SKILLS["standard"],
    ("all", _generated("two-phase", "multiple", "unbounded", "infeasible")),
    SKILLS["model"],
    SKILLS["setup"],
)


def weakest(tallies: Mapping[str, Tally]) -> str:
    return min(SKILLS, key=lambda skill: tallies.get(skill, Tally()).strength)
