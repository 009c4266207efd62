"""Declare a worksheet function once, for every host."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple, get_args

from xlfrp.core.cells import Argument, Cell, CellError, Table
from xlfrp.core.errors import InputError, XlfrpError

INPUTS_HELP = 'Input blocks, schedules and "symbol", value pairs; later ones override earlier ones'


class Parameter(NamedTuple):
    name: str
    description: str
    optional: bool


@dataclass(frozen=True)
class WorksheetFunction:
    name: str
    summary: str
    parameters: tuple[Parameter, ...]
    takes_inputs: bool  # any number of inputs follow the parameters
    calculation: str  # the one it always reads, if there is one
    symbol: str  # the step it always returns, if there is one
    fixed: tuple[str, ...]  # "symbol", value pairs that it puts after the user's inputs
    implementation: Callable[..., Cell | Table]

    @property
    def signature(self) -> str:
        names = [f"[{name}]" if optional else name for name, _, optional in self.parameters]
        return f"{self.name}({', '.join(names + ['inputs…'] * self.takes_inputs)})"

    def __call__(self, *arguments: Argument) -> Cell | Table:
        """The function's cells. A failure is a real error, never text, 0 or a blank."""
        try:
            required = sum(not parameter.optional for parameter in self.parameters)
            too_many = len(arguments) > len(self.parameters) and not self.takes_inputs
            if len(arguments) < required or too_many:
                raise InputError(f"The arguments do not fit {self.signature}.")
            return self.implementation(*arguments)
        except XlfrpError as error:
            return as_cell(error)
        except Exception as error:  # hosts lose an exception's text, or show it as a result
            return CellError("#VALUE!", f"{self.name} met a fault in xlfrp itself: {error!r}")


CATALOGUE: dict[str, WorksheetFunction] = {}


def as_cell(value: float | str | XlfrpError) -> Cell:
    return CellError(value.code, str(value)) if isinstance(value, XlfrpError) else value


def worksheet_function(
    calculation: str = "", symbol: str = "", fixed: tuple[str, ...] = ()
) -> Callable[[Callable[..., Cell | Table]], WorksheetFunction]:
    """Add a function to the catalogue, under its own name and with its docstring as its help.

    Each parameter is annotated as `Annotated[Argument, "its description"]`.
    """

    def declare(function: Callable[..., Cell | Table]) -> WorksheetFunction:
        declared = inspect.signature(function).parameters.values()
        parameters = tuple(
            Parameter(each.name, get_args(each.annotation)[1], each.default is not each.empty)
            for each in declared
            if each.kind is not each.VAR_POSITIONAL
        )
        name, summary = function.__name__, " ".join((function.__doc__ or "").split())
        takes_inputs = len(parameters) < len(declared)
        CATALOGUE[name] = WorksheetFunction(
            name, summary, parameters, takes_inputs, calculation, symbol, fixed, function
        )
        return CATALOGUE[name]

    return declare
