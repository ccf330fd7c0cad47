"""`lpstep explain`."""

from typing import Any

from lpstep._cli import options
from lpstep._cli.commands.solve import OPTIONS, solve_and_show
from lpstep._cli.framework import command_of
from lpstep._cli.settings import Session
from lpstep._formats import examples

_LESSONS = {
    "dual": "futter",
    "primal-dual": "futter",
    "bounded": "schranken",
    "branch-and-bound": "gefahrgut",
    "graphical": "ecke",
    "gomory": "schnitte",
    "fourier-motzkin": "elimination",
    "ellipsoid": "ellipsen",
}


def _explain(session: Session, file: str | None, **given: Any) -> int:
    if file is not None:
        return solve_and_show(session, file, "patient", given)
    # Whoever names a start wants to see it at work.
    name = "zwei-phasen" if given["start"] else "werkstatt"
    name = "zyklus" if given["ties"] in ("lexicographic", "perturbation") else name
    name = _LESSONS.get(options.options_from(session, given).method or "", name)
    return solve_and_show(session, examples.path_of(name) or name, "lesson", given)


command = command_of("explain", _explain, [options.file_argument(required=False), *OPTIONS])
