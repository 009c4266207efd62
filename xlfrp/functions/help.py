"""FRP_HELP: the catalogue and the glossary, in cells."""

from typing import Annotated

from xlfrp.calculations import CALCULATIONS
from xlfrp.core import glossary
from xlfrp.core.cells import Argument, Cell, Table
from xlfrp.core.errors import InputError
from xlfrp.core.symbols import SYMBOLS, Symbol
from xlfrp.core.values import is_blank
from xlfrp.core.words import listing
from xlfrp.functions.arguments import text_of, unwrap
from xlfrp.functions.declaration import CATALOGUE, INPUTS_HELP, worksheet_function


@worksheet_function()
def FRP_HELP(
    name: Annotated[Argument, "A function or a calculation; leave it out for the list"] = None,
) -> Cell | Table:
    """The functions, or the inputs of one as a block ready to fill in."""
    if is_blank(unwrap(name)):
        return [[function.signature, function.summary] for function in CATALOGUE.values()]
    wanted = text_of(name, "name")
    known = {glossary.key(each): each for each in (*CATALOGUE, *CALCULATIONS)}
    found = known.get(glossary.key(wanted))
    if found is None:
        hint = glossary.suggestion(wanted, known.values())
        raise InputError(f'"{wanted}" is neither a function nor a calculation.{hint}')
    function = CATALOGUE.get(found)
    if function is None or (function.calculation and not function.parameters):
        calculation = CALCULATIONS[function.calculation if function else found]
        return [_blank_row(SYMBOLS[symbol]) for symbol in calculation.inputs]
    rows = [[name, "", "", description] for name, description, _ in function.parameters]
    return rows + [["inputs…", "", "", INPUTS_HELP]] * function.takes_inputs


def _blank_row(symbol: Symbol) -> list[Cell]:
    choices = f": {listing(symbol.choices, 'or')}" if symbol.choices else ""
    return [symbol.name, "", symbol.unit, symbol.description + choices]
