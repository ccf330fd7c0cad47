"""The examples that come with lpstep. Those that are no linear programs lie in folders by kind."""

import os

from lpstep._model.errors import InputError

_PACKAGE = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))
PROGRAMS = ""
COMMANDS = {PROGRAMS: "solve", "games": "game", "networks": "flow", "grids": "tomography"}


def _paths(kind: str) -> dict[str, str]:
    # The wheel carries a copy of the checkout's problems/ inside the package.
    shipped = os.path.join(_PACKAGE, "_problems")
    top = shipped if os.path.isdir(shipped) else os.path.join(_PACKAGE, os.pardir, "problems")
    folder = os.path.join(top, kind)
    files = (os.path.splitext(name) for name in sorted(os.listdir(folder)))
    return {stem: os.path.join(folder, stem + suffix) for stem, suffix in files if suffix}


def names(kind: str = PROGRAMS) -> list[str]:
    return list(_paths(kind))


def all_names() -> list[str]:
    return [name for kind in COMMANDS for name in names(kind)]


def path_of(name: str) -> str | None:
    return next((paths[name] for kind in COMMANDS if name in (paths := _paths(kind))), None)


def kind_of(source: str) -> str | None:
    """None for what is no example; a file of that name comes first."""
    kinds = (kind for kind in COMMANDS if source in names(kind))
    return None if os.path.isfile(source) else next(kinds, None)


def standing_in(source: str, kind: str) -> str | None:
    """The path of the example that `source` names, which must be of this kind."""
    if (found := kind_of(source)) is None:
        return None
    if found != kind:
        raise InputError("table.other_kind", example=source, command=COMMANDS[found])
    return path_of(source)
