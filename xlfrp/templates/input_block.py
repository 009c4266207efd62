"""A template's inputs: description, symbol, value and unit, with each value cell named."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from openpyxl.worksheet.datavalidation import DataValidation

from xlfrp.core.symbols import SYMBOLS
from xlfrp.core.units import convert
from xlfrp.core.words import figure, quantity
from xlfrp.templates import style
from xlfrp.templates.sheet import Sheet, area
from xlfrp.templates.units import US

WIDTHS = (34, 10.5, 9.5, 6.5)

_TITLES = {
    "Input": style.BANNER,
    "Symbol": style.BANNER,
    "Value": style.BANNER_RIGHT,
    "Unit": style.BANNER_CENTRE,
}
_HINTS = {
    "b_eff": "Leave it empty for a rectangle, or if the flange is in tension.",
    "A_sw": "Enter 0 if there are no stirrups.",
    "b_f": "Give this or the number of strips.",
    "P": "Two loads on a simple span, or one on a cantilever.",
    "P_0": "Needed with P: enter 0 if the loads come after bonding.",
    "end_wraps": "Under ACI, say yes once you have designed the wraps that the sheet requires.",
}


class Input(NamedTuple):
    symbol: str
    formula: str = ""  # arithmetic that the engineer may overwrite
    hint: str = ""
    choices: tuple[str, ...] = ()  # where the sheet offers only some of the symbol's


class Arithmetic(NamedTuple):
    """A locked line of ordinary Excel among the inputs. Having no symbol, it is not read."""

    name: str
    description: str
    formula: str
    unit: str = ""


Groups = Mapping[str, Sequence[Input | Arithmetic]]


def rows(symbols: str) -> list[Input]:
    """Rows for these symbols, separated by spaces."""
    return [Input(symbol, hint=_HINTS.get(symbol, "")) for symbol in symbols.split()]


def optional(symbols: str) -> list[Input]:
    hint = "Leave it empty for the default, which the working shows."
    return [Input(symbol, hint=hint) for symbol in symbols.split()]


def write_inputs(
    sheet: Sheet, top: int, groups: Groups, example: Mapping[str, str | float], name: str = "Inputs"
) -> list[int]:
    """Write the block in the first four columns, and return the last row of each group."""
    for column, (title, look) in enumerate(_TITLES.items(), 1):
        sheet.put(top, column, title, look)
    row, ends = top, []
    if sheet.units is US:
        # Locked, because the units printed beside the results would not follow it.
        row += 1
        _fixed(sheet, row, SYMBOLS["units"].description, "units", "US")
    for heading, lines in groups.items():
        row += 1
        for column in range(1, 5):
            sheet.put(row, column, heading if column == 1 else None, style.HEADING)
        for line in lines:
            row += 1
            if isinstance(line, Input):
                _input(sheet, row, line, example.get(line.symbol))
            else:
                sheet.name(
                    line.name, _fixed(sheet, row, line.description, "", line.formula, line.unit)
                )
        ends.append(row)
    sheet.name(name, area(top + 1, 2, row, 4))
    return ends


def validate(sheet: Sheet, cells: str, line: Input, described: bool = False) -> None:
    """Have Excel refuse what the symbol does not admit, and show its hint or description."""
    symbol, unit = SYMBOLS[line.symbol], sheet.units.of_input(line.symbol)
    if symbol.choices:
        choices = ",".join(line.choices or symbol.choices)
        validation = DataValidation("list", f'"{choices}"', error="Choose from the list.")
    else:
        low, high = (convert(end, symbol.unit, unit) for end in (symbol.low, symbol.high))
        error = f"Enter a number from {figure(low, 3)} to {quantity(high, unit, 3)}."
        ends = ("0" if symbol.zero_means_none else f"{low:.6g}", f"{high:.6g}")
        validation = DataValidation(None, *ends, operator="between", error=error)
        validation.type = "whole" if symbol.whole else "decimal"
    validation.add(cells)
    validation.allow_blank = validation.showErrorMessage = True
    validation.errorTitle = symbol.name
    if prompt := symbol.description if described else line.hint:
        validation.showInputMessage = True
        validation.promptTitle, validation.prompt = symbol.name, prompt
    sheet.worksheet.add_data_validation(validation)


def _input(sheet: Sheet, row: int, line: Input, value: str | float | None) -> None:
    sheet.put(row, 1, SYMBOLS[line.symbol].description, style.TEXT)
    sheet.put(row, 2, line.symbol, style.TEXT)
    look = style.OVERWRITABLE if line.formula else style.INPUT
    address = sheet.put(row, 3, line.formula or value, look, name=line.symbol)
    sheet.put(row, 4, sheet.units.of_input(line.symbol) or None, style.UNIT)
    if line.formula:
        sheet.four_figures(address)
    validate(sheet, address, line)


def _fixed(
    sheet: Sheet, row: int, description: str, symbol: str, value: str, unit: str = ""
) -> str:
    sheet.put(row, 1, description, style.TEXT)
    sheet.put(row, 2, symbol or None, style.TEXT)
    sheet.put(row, 4, sheet.units.of_result(unit) or None, style.UNIT)
    address = sheet.put(row, 3, value, style.NUMBER)
    sheet.four_figures(address)
    return address
