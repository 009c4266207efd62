"""The top of a calc sheet: title block, verdict, checks and results."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from openpyxl.formatting.rule import DataBar, FormatObject, Rule

from xlfrp.templates import input_block, style
from xlfrp.templates.calls import Calls
from xlfrp.templates.sheet import Sheet, area, cell
from xlfrp.templates.style import Style

# Inputs stand in the first four columns, and after a gap what follows from them.
WIDTHS = (*input_block.WIDTHS, 1.5, 30, 10, 10, 6.5, 10.5, 8.5)
RIGHT = 6
FIRST_ROW = 10  # under the verdict

# A workbook saved from a released template must calculate for ever. Raise this, and add a
# migration, if a change would break one.
FORMAT_VERSION = 1

_FIELDS = (
    ("Project", 1, 4),
    ("Member", RIGHT, 1),
    ("By", RIGHT + 1, 1),
    ("Checked", RIGHT + 2, 2),
    ("Date", RIGHT + 4, 2),
)
_KEY = (
    "Yellow cells are inputs. Grey cells are ordinary Excel, which you may overwrite. "
    "The rest is locked, with no password."
)
_NO_FUNCTIONS = "This workbook cannot reach the xlfrp functions. Run: xlfrp doctor"


class CheckRow(NamedTuple):
    name: str
    description: str
    demand: str
    limit: str
    unit: str = ""
    optional: bool = False  # n/a unless the working has it


class ResultRow(NamedTuple):
    symbol: str
    description: str
    unit: str = ""
    formula: str = ""  # FRP_VALUE, unless the result has a function of its own
    optional: bool = False


def write_title(
    sheet: Sheet, template: str, title: str, fields: Sequence[tuple[str, int, int]] = _FIELDS
) -> None:
    """`fields` are the title block's: each has its label, first column and span."""
    sheet.height(1, 24)
    last = sheet.width
    sheet.put(1, 1, title, style.TITLE, span=last - 4)
    small = replace(style.LABEL, size=8, align="right")
    name = sheet.units.template(template)
    sheet.put(1, last - 3, name, small.with_number('"xlfrp "@'), span=3, name="xlfrp_template")
    sheet.put(1, last, FORMAT_VERSION, small.with_number('"format "0'), name="xlfrp_format")
    sheet.height(3, 18)
    for label, column, span in fields:
        sheet.put(2, column, label, style.LABEL)
        sheet.put(3, column, None, style.INPUT_TEXT, span=span, name=f"title_{label.lower()}")
    sheet.height(4, 6)


def write_verdict(sheet: Sheet, calls: Calls, statuses: str) -> None:
    """OK only if every status is OK or n/a, the calculation agrees, and it has nothing to say."""
    own = calls.value("verdict")
    passed = f'COUNTIF({statuses},"OK")+COUNTIF({statuses},"n/a")=ROWS({statuses})'
    verdict = (
        f'=IF(OR(COUNTIF({statuses},"FAIL")>0,{own}="FAIL"),"FAIL",'
        f'IF(AND({passed},{own}="OK",message=""),"OK","WARNING"))'
    )
    colour_status(sheet, sheet.put(5, 1, verdict, style.VERDICT, rows=3, name="check_verdict"))
    sheet.put(5, 2, " Utilisation", style.LABEL)
    sheet.put(6, 2, " Governed by", style.LABEL)
    sheet.put(5, 3, f"={calls.value('u_max')}", Style(bold=True, number="0.000"), span=2)
    sheet.put(6, 3, f"={calls.value('governing')}", Style(bold=True), span=2)
    message = f'=IFERROR({calls.message},IF(ISNUMBER({cell(5, 3)}),"","{_NO_FUNCTIONS}"))'
    sheet.put(5, RIGHT, message, style.MESSAGE, span=6, rows=4, name="message")
    sheet.put(8, 1, _KEY, replace(style.NOTE, size=7.5), span=4)
    sheet.height(8, 22)
    sheet.height(9, 4)
    sheet.worksheet.freeze_panes = cell(FIRST_ROW, 1)


def write_checks(sheet: Sheet, top: int, calls: Calls, checks: Sequence[CheckRow]) -> str:
    """Write the table, and return the range of its statuses."""
    _titles(sheet, top, "Check", "Demand", "Limit", "Unit", "Utilisation", "Status")
    for row, check in enumerate(checks, top + 1):
        demand, limit = cell(row, RIGHT + 1), cell(row, RIGHT + 2)
        formulas = [calls.value(check.demand), calls.value(check.limit), f"{demand}/{limit}"]
        status = f"FRP_CHECK({demand},{limit})"
        if check.optional:
            formulas = [_if_worked(f"u_{check.name}", each, "") for each in formulas]
            status = _if_worked(f"u_{check.name}", status, "n/a")
        sheet.put(row, RIGHT, check.description, style.TEXT)
        sheet.put(row, RIGHT + 1, f"={formulas[0]}", style.NUMBER)
        sheet.put(row, RIGHT + 2, f"={formulas[1]}", style.NUMBER)
        sheet.put(row, RIGHT + 3, sheet.units.of_result(check.unit) or None, style.UNIT)
        sheet.put(row, RIGHT + 4, f"={formulas[2]}", style.NUMBER.with_number("0.000"))
        # Only a check that always applies can promise to read OK. The verdict covers the others.
        name = "" if check.optional else f"check_{check.name}"
        sheet.put(row, RIGHT + 5, f"={status}", style.STATUS, name=name)
    bottom = top + len(checks)
    sheet.name("table_checks", area(top, RIGHT, bottom, RIGHT + 5))
    sheet.four_figures(area(top + 1, RIGHT + 1, bottom, RIGHT + 2))
    utilisation_bars(sheet, area(top + 1, RIGHT + 4, bottom, RIGHT + 4))
    statuses = area(top + 1, RIGHT + 5, bottom, RIGHT + 5)
    colour_status(sheet, statuses)
    return statuses


def write_results(sheet: Sheet, top: int, calls: Calls, results: Sequence[ResultRow]) -> int:
    """Write the table, and return the row after it."""
    _titles(sheet, top, "Result", "", "", "Value", "Unit", "")
    sheet.put(top, RIGHT + 1, "Symbol", style.BANNER)
    for row, result in enumerate(results, top + 1):
        formula = result.formula or calls.value(result.symbol)
        if result.optional:
            formula = _if_worked(result.symbol, formula, "n/a")
        sheet.put(row, RIGHT, result.description, style.TEXT)
        sheet.put(row, RIGHT + 1, result.symbol, style.TEXT)
        name = f"result_{result.symbol}"
        sheet.put(row, RIGHT + 2, f"={formula}", style.RESULT, span=2, name=name)
        sheet.put(row, RIGHT + 4, sheet.units.of_result(result.unit) or None, style.UNIT)
        sheet.put(row, RIGHT + 5, None, style.TEXT)
    sheet.four_figures(area(top + 1, RIGHT + 2, top + len(results), RIGHT + 2))
    return top + len(results) + 1


def utilisation_bars(sheet: Sheet, cells: str) -> None:
    ends = [FormatObject("num", 0), FormatObject("num", 1)]
    bars = Rule("dataBar", dataBar=DataBar(0, 100, cfvo=ends, color="A9BCE0"))
    sheet.worksheet.conditional_formatting.add(cells, bars)


def colour_status(sheet: Sheet, cells: str) -> None:
    first = cells.partition(":")[0]
    sheet.highlight(cells, f'IFERROR({first}="FAIL",TRUE)', style.RED, style.PALE_RED)
    sheet.highlight(cells, f'{first}="WARNING"', style.AMBER, style.PALE_AMBER)
    sheet.highlight(cells, f'{first}="OK"', style.GREEN, style.PALE_GREEN)


def _titles(sheet: Sheet, row: int, *titles: str) -> None:
    looks = {"Unit": style.BANNER_CENTRE, "Status": style.BANNER_CENTRE}
    for column, title in enumerate(titles, RIGHT):
        look = style.BANNER if column == RIGHT else looks.get(title, style.BANNER_RIGHT)
        sheet.put(row, column, title or None, look)


def _if_worked(symbol: str, formula: str, otherwise: str) -> str:
    return f'IF(COUNTIF(working_symbols,"{symbol}")=0,"{otherwise}",{formula})'
