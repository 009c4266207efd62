"""Concrete and FRP design checks as Excel functions.

The names in `__all__` are the public Python interface. Every subpackage is private.
"""

from xlfrp.calculations import calculate
from xlfrp.core.errors import InputError, NoSolutionError, XlfrpError
from xlfrp.core.result import Result

__version__ = "0.1.0"
__all__ = ["InputError", "NoSolutionError", "Result", "XlfrpError", "calculate"]
