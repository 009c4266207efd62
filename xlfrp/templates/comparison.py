"""A table of one member under several codes or methods. It informs, and decides nothing."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from xlfrp.templates import style
from xlfrp.templates.calls import Calls
from xlfrp.templates.sheet import Sheet, area
from xlfrp.templates.summary import RIGHT

_MESSAGE_ROWS = 3


class Compared(NamedTuple):
    description: str
    unit: str
    symbols: str | Mapping[str, str]  # one for all columns, or by column
    formulas: Mapping[str, str] = {}  # FRP_VALUE, unless a column has a function of its own


def write_side_by_side(
    sheet: Sheet, top: int, title: str, columns: Mapping[str, Calls], lines: Sequence[Compared]
) -> int:
    """Two columns, with each one's message under them. Returns the row after it all."""
    sheet.put(top, RIGHT, title, style.BANNER)
    sheet.put(top, RIGHT + 3, "Unit", style.BANNER_CENTRE)
    sheet.put(top, RIGHT + 4, None, style.BANNER, span=2)
    for row, line in enumerate(lines, top + 1):
        sheet.put(row, RIGHT, line.description, style.TEXT)
        sheet.put(row, RIGHT + 3, sheet.units.of_result(line.unit) or None, style.UNIT)
        sheet.put(row, RIGHT + 4, None, style.TEXT, span=2)
    bottom = top + len(lines)
    for column, (heading, calls) in enumerate(columns.items(), RIGHT + 1):
        sheet.put(top, column, heading, style.BANNER_RIGHT)
        for row, line in enumerate(lines, top + 1):
            shared = isinstance(line.symbols, str)
            symbol = line.symbols if isinstance(line.symbols, str) else line.symbols.get(heading)
            if symbol is None:
                sheet.put(row, column, "n/a", style.NUMBER)
                continue
            formula = line.formulas.get(heading) or calls.value(symbol)
            name = f"result_{symbol}_{heading}" if shared else f"result_{symbol}"
            sheet.put(row, column, f'=IFERROR({formula},"n/a")', style.NUMBER, name=name)
    sheet.four_figures(area(top + 1, RIGHT + 1, bottom, RIGHT + 2))
    for heading, calls in columns.items():
        message = f'=IFERROR(IF({calls.message}="","","{heading}: "&{calls.message}),"")'
        look = replace(style.NOTE, colour=style.AMBER)
        sheet.put(bottom + 1, RIGHT, message, look, span=6, rows=_MESSAGE_ROWS)
        bottom += _MESSAGE_ROWS
    sheet.name("advisory_comparison", area(top, RIGHT, bottom, RIGHT + 5))
    return bottom + 1


def write_one_under_another(
    sheet: Sheet, top: int, title: str, rows: Mapping[str, Calls], columns: Sequence[Compared]
) -> int:
    """A row for each method, with three results and its verdict. Returns the row after it."""
    sheet.put(top, RIGHT, title, style.BANNER)
    sheet.put(top, RIGHT + 5, "Verdict", style.BANNER_CENTRE)
    places = ((RIGHT + 1, 1), (RIGHT + 2, 1), (RIGHT + 3, 2))
    for (column, span), result in zip(places, columns, strict=True):
        sheet.put(top, column, result.description, style.BANNER_RIGHT, span=span)
        for row, (name, calls) in enumerate(rows.items(), top + 1):
            formula = f'=IFERROR({calls.value(str(result.symbols))},"n/a")'
            cell_name = f"result_{result.symbols}_{name}"
            sheet.put(row, column, formula, style.NUMBER, span=span, name=cell_name)
    for row, (name, calls) in enumerate(rows.items(), top + 1):
        sheet.put(row, RIGHT, name, style.TEXT)
        verdict = f'=IFERROR({calls.value("verdict")},"n/a")'
        sheet.put(row, RIGHT + 5, verdict, replace(style.TEXT, align="center"))
    bottom = top + len(rows)
    sheet.four_figures(area(top + 1, RIGHT + 1, bottom, RIGHT + 3))
    sheet.name("advisory_comparison", area(top, RIGHT, bottom, RIGHT + 5))
    return bottom + 1
