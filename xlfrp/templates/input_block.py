"""A template's inputs: description, symbol, value and unit, with each value cell named."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from openpyxl.worksheet.datavalidation import DataValidation

from xlfrp.core.symbols import SYMBOLS, Symbol
from xlfrp.core.words import figure, quantity
from xlfrp.templates import style
from xlfrp.templates.sheet import Sheet, area

WIDTHS = (34, 10.5, 9.5, 6.5)


class Input(NamedTuple):
    symbol: str
    value: str | float | None = None  # a formula is arithmetic that the engineer may overwrite
    hint: str = ""


class Arithmetic(NamedTuple):
    """A locked line of ordinary Excel among the inputs. Having no symbol, it is not read."""

    name: str
    description: str
    formula: str
    unit: str = ""


Groups = Mapping[str, Sequence[Input | Arithmetic]]


def optional(symbols: str) -> list[Input]:
    """Empty rows for these symbols, separated by spaces."""
    hint = "Leave it empty for the default, which the working shows."
    return [Input(symbol, hint=hint) for symbol in symbols.split()]


def write_inputs(sheet: Sheet, top: int, groups: Groups, name: str = "Inputs") -> int:
    """Write the block in the first four columns, and return the row after it."""
    titles = zip(("Input", "Symbol", "Value", "Unit"), _TITLE_STYLES, strict=True)
    for column, (title, look) in enumerate(titles, 1):
        sheet.put(top, column, title, look)
    row = top + 1
    for heading, lines in groups.items():
        for column in range(1, 5):
            sheet.put(row, column, heading if column == 1 else None, style.HEADING)
        row += 1
        for line in lines:
            (_input if isinstance(line, Input) else _arithmetic)(sheet, row, line)  # type: ignore[arg-type]
            row += 1
    sheet.name(name, area(top + 1, 2, row - 1, 4))
    return row


_TITLE_STYLES = (style.BANNER, style.BANNER, style.BANNER_RIGHT, style.BANNER_CENTRE)


def _input(sheet: Sheet, row: int, line: Input) -> None:
    symbol = SYMBOLS[line.symbol]
    calculated = str(line.value).startswith("=")
    sheet.put(row, 1, symbol.description, style.TEXT)
    sheet.put(row, 2, symbol.name, style.TEXT)
    look = style.OVERWRITABLE if calculated else style.INPUT
    address = sheet.put(row, 3, line.value, look, name=symbol.name)
    sheet.put(row, 4, symbol.unit or None, style.UNIT)
    if calculated:
        sheet.four_figures(address)
    validation = _validation(symbol)
    validation.add(address)
    validation.allow_blank = validation.showErrorMessage = True
    validation.errorTitle = symbol.name
    if line.hint:
        validation.showInputMessage = True
        validation.promptTitle, validation.prompt = symbol.name, line.hint
    sheet.worksheet.add_data_validation(validation)


def _arithmetic(sheet: Sheet, row: int, line: Arithmetic) -> None:
    sheet.put(row, 1, line.description, style.TEXT)
    sheet.put(row, 2, None, style.TEXT)
    sheet.four_figures(sheet.put(row, 3, line.formula, style.NUMBER, name=line.name))
    sheet.put(row, 4, line.unit or None, style.UNIT)


def _validation(symbol: Symbol) -> DataValidation:
    if symbol.choices:
        choices = ",".join(symbol.choices)
        return DataValidation("list", f'"{choices}"', error="Choose from the list.")
    low = 0 if symbol.zero_means_none else symbol.low
    error = f"Enter a number from {figure(symbol.low)} to {quantity(symbol.high, symbol.unit)}."
    kind = "whole" if symbol.whole else "decimal"
    return DataValidation(kind, low, symbol.high, operator="between", error=error)  # type: ignore[arg-type]
