"""What a user may choose, and the settings that follow for one problem."""

from collections.abc import Callable, Collection
from typing import NamedTuple

from lpstep._model.errors import InputError
from lpstep._model.problem import Problem
from lpstep._simplex.rules import RULES, TIES
from lpstep._simplex.settings import MAX_PIVOTS, Settings
from lpstep._simplex.starts import STARTS
from lpstep._simplex.styles import STYLES, VIEWS

# Beyond these nobody reads the tableaus.
READABLE_ROWS = 20
READABLE_VARIABLES = 24
READABLE_PIVOTS = 100

CHOICES: dict[str, Collection[str]] = {
    "style": STYLES,
    "view": VIEWS,
    "method": ("primal",),
    "rule": RULES,
    "ties": TIES,
    "start": STARTS,
}


class Options(NamedTuple):
    """None leaves the choice to the style."""

    style: str = "standard"
    view: str | None = None
    method: str | None = None
    rule: str | None = None
    ties: str | None = None
    start: str | None = None
    basis: tuple[str, ...] = ()
    pivots: tuple[tuple[str, str], ...] = ()
    relax: bool = False
    max_pivots: int = MAX_PIVOTS
    all_steps: bool = False
    progress: Callable[[int, int], None] | None = None


def is_large(problem: Problem) -> bool:
    return len(problem.rows) > READABLE_ROWS or len(problem.variables) > READABLE_VARIABLES


def settings_for(problem: Problem, options: Options) -> Settings:
    for option, known in CHOICES.items():
        if (value := getattr(options, option)) is not None and value not in known:
            raise InputError("usage.choice", option=option, name=value, known=list(known))
    style = STYLES[options.style]
    style = style._replace(view=options.view or style.view)
    hidden = is_large(problem) and not options.all_steps
    # A path that nobody sees or names may as well be the short one.
    quick = hidden and not options.basis and not options.pivots
    return Settings(
        style,
        options.rule or ("dantzig" if quick else style.rule),
        options.ties or "index",
        options.start or ("artificial" if quick else style.start),
        options.basis,
        options.pivots,
        options.max_pivots,
        None if options.all_steps else 0 if hidden else READABLE_PIVOTS,
        options.progress,
    )
