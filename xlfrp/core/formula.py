"""A plain function, with what a calc sheet says about it.

The function's name is its symbol, its docstring its description, and its return annotation its
unit. Its one `return` expression is the formula that is displayed, so the two cannot drift apart.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from enum import Enum
from typing import Any, get_args


class Standing(Enum):
    """How far a provision has been confirmed. The standards' own texts were not consulted."""

    MECHANICS = "follows from mechanics"
    STATED = "stated in a paper"
    EXAMPLE = "reproduces a published example"
    SECONDARY = "agrees with secondary sources"
    UNCONFIRMED = "unconfirmed"
    OWN = "xlfrp's own rule"


@dataclass(frozen=True)
class Source:
    document: str
    standing: Standing

    def __str__(self) -> str:
        marked = self.standing is Standing.UNCONFIRMED
        return f"{self.document} (unconfirmed)" if marked else self.document


@dataclass(frozen=True)
class Formula:
    function: Callable[..., Any]
    parameters: tuple[str, ...]
    symbol: str = ""
    description: str = ""
    unit: str = ""
    source: Source | None = None
    method: str | None = None  # in words, where there is no closed form; `{x}` names a parameter

    def __call__(self, *args: Any, **kwargs: Any) -> Any:
        return self.function(*args, **kwargs)


def parameters_of(function: Callable[..., Any]) -> tuple[str, ...]:
    code = function.__code__
    return code.co_varnames[: code.co_argcount]


def formula(source: Source, method: str | None = None) -> Callable[[Callable[..., Any]], Formula]:
    """Declare a function as a step of working. Give `method` if it is not one expression."""

    def declare(function: Callable[..., Any]) -> Formula:
        description = (function.__doc__ or "").partition("\n")[0].removesuffix(".")
        _, unit = get_args(function.__annotations__["return"])
        parameters = parameters_of(function)
        return Formula(function, parameters, function.__name__, description, unit, source, method)

    return declare


def constant(symbol: str, value: float, source: Source) -> Formula:
    """The value that a source gives an input."""
    return Formula(lambda: value, (), symbol, source=source, method="default")


def lookup(symbol: str, by: str, table: Mapping[str, float], source: Source) -> Formula:
    """The value that a source gives an input, according to the choice `by`."""
    return Formula(table.__getitem__, (by,), symbol, source=source, method=f"default for this {by}")
