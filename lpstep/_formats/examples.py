"""The problems that come with lpstep."""

import os

_PACKAGE = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))
_SUFFIX = ".lp"


def _folder() -> str:
    # The wheel carries a copy of the checkout's problems/ inside the package.
    shipped = os.path.join(_PACKAGE, "_problems")
    return shipped if os.path.isdir(shipped) else os.path.join(_PACKAGE, os.pardir, "problems")


def names() -> list[str]:
    files = sorted(os.listdir(_folder()))
    return [name.removesuffix(_SUFFIX) for name in files if name.endswith(_SUFFIX)]


def path_of(name: str) -> str | None:
    return os.path.join(_folder(), name + _SUFFIX) if name in names() else None
