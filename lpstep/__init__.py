"""A tutor for linear programming, in exact rationals.

The names in `__all__` are the public API; every module with an underscore is private.
"""

from lpstep._api import parse, read, solve, to_json
from lpstep._methods.trace import Trace
from lpstep._model.errors import InputError
from lpstep._model.problem import Problem

__version__ = "0.1.0"
__all__ = ["InputError", "Problem", "Trace", "parse", "read", "solve", "to_json"]
