"""The functions that choose the FRP from a table of products."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Annotated

from xlfrp.calculations.choosing import GOALS, Choice, choose
from xlfrp.calculations.products import read_products
from xlfrp.core import glossary
from xlfrp.core.cells import Argument, Cell, CellError, Table
from xlfrp.core.errors import InputError, XlfrpError
from xlfrp.core.values import is_blank
from xlfrp.core.words import listing
from xlfrp.functions.arguments import is_table, read_entries, text_of, unwrap
from xlfrp.functions.declaration import as_cell, worksheet_function
from xlfrp.functions.solving import frozen

_Products = Annotated[
    Argument, "A product in each row, under name, width, thickness, modulus, strength and price"
]
_Goal = Annotated[Argument, '"lightest", which a blank also means, or "cheapest"']


@worksheet_function("flexure")
def FRP_CHOOSE(products: _Products, goal: _Goal, *inputs: Argument) -> Cell | Table:
    """The lightest or cheapest layout that fits the soffit and passes every check, as a table."""
    choice = chosen((products, goal, *inputs))
    if isinstance(choice, XlfrpError):
        return as_cell(choice)
    length = choice.length_unit
    # Sheets pick these rows by number.
    return (
        ("product", choice.product, ""),
        ("n_strips", choice.n_strips, ""),
        ("b_strip", choice.b_strip, length),
        ("n_f", choice.n_f, ""),
        ("t_f", choice.t_f, length),
        ("A_f", choice.A_f, f"{length}²"),
        ("L_frp", choice.L_frp, length),
        ("cost", "" if choice.cost is None else choice.cost, ""),
        ("u_max", choice.u_max, ""),
        ("governing", choice.governing, ""),
        ("verdict", choice.verdict, ""),
        ("message", choice.message, ""),
    )


@worksheet_function("flexure")
def FRP_CHOOSE_MESSAGE(products: _Products, goal: _Goal, *inputs: Argument) -> Cell | Table:
    """In words, why FRP_CHOOSE failed or what to know about its choice; empty if nothing."""
    choice = chosen((products, goal, *inputs))
    return str(choice) if isinstance(choice, XlfrpError) else choice.message


def chosen(arguments: Sequence[Argument]) -> Choice | XlfrpError:
    """The choice for the arguments of either function, or why there is none. Solved only once."""
    return _choose(*map(frozen, arguments))


@lru_cache(maxsize=64)
def _choose(products: Argument, goal: Argument, *inputs: Argument) -> Choice | XlfrpError:
    try:
        if isinstance(products, CellError):
            raise InputError(f"The products are the error {products.code}: mend their range.")
        table = products if is_table(products) else ()
        return choose(read_products(table), _goal(goal), read_entries(inputs)[0])
    except XlfrpError as error:
        return error.with_traceback(None)


def _goal(argument: Argument) -> str:
    if is_blank(unwrap(argument)):
        return GOALS[0]
    typed = text_of(argument, "goal")
    if glossary.key(typed) not in GOALS:
        raise InputError(f'The goal "{typed}" is not offered: choose {listing(GOALS, "or")}.')
    return glossary.key(typed)
