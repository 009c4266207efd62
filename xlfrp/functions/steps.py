"""Declare a worksheet function that returns one step of one calculation."""

from itertools import chain

from xlfrp.core.cells import Argument, Cell, Table
from xlfrp.functions.declaration import WorksheetFunction, worksheet_function
from xlfrp.functions.solving import value


def step_function(
    name: str, calculation: str, symbol: str, summary: str, **fixed: str
) -> WorksheetFunction:
    """`fixed` are choices that the function's name makes, whatever the inputs say."""
    pairs = tuple(chain(*fixed.items()))

    def function(*inputs: Argument) -> Cell | Table:
        return value(calculation, symbol, (*inputs, *pairs))

    function.__name__, function.__doc__ = name, summary
    return worksheet_function(calculation, symbol, pairs)(function)
