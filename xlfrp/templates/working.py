"""A sheet of working that follows the inputs: two lines for each row of FRP_REPORT."""

from dataclasses import replace

from openpyxl import Workbook
from openpyxl.styles import Border
from openpyxl.worksheet.pagebreak import Break

from xlfrp.functions.general import REPORT_COLUMNS
from xlfrp.templates import style
from xlfrp.templates.calls import Calls
from xlfrp.templates.sheet import Sheet, area, cell
from xlfrp.templates.style import Style

STEPS_PER_PAGE = 45

_WIDTHS = (16, 38, 62, 11, 6)
_TITLES = 3
_RULED = Border(top=style.RULE)
_FIRST_LINE = Style(8.5, border=_RULED)
_SECOND_LINE = Style(8, colour=style.GREY)


def write_working(
    workbook: Workbook,
    calls: Calls,
    pages: int,
    title: str = "Working",
    suffix: str = "",
    advisory: bool = False,
) -> None:
    """Write so many pages. The report's length changes with the inputs, so leave some room."""
    sheet = Sheet(workbook, title, _WIDTHS)
    steps = pages * STEPS_PER_PAGE
    _write_head(sheet, calls, title, steps)
    for step in range(steps):
        _write_step(sheet, _TITLES + 1 + 2 * step, step + 1, calls)
    for page in range(1, pages):
        sheet.worksheet.row_breaks.append(Break(_TITLES + 2 * STEPS_PER_PAGE * page))
    top, bottom = _TITLES + 1, _TITLES + 2 * steps
    sheet.name(f"table_working{suffix}", area(_TITLES, 1, bottom, sheet.width))
    if advisory:
        sheet.name(f"advisory_working{suffix}", area(1, 1, bottom, sheet.width))
    sheet.name(f"working_symbols{suffix}", area(top, 1, bottom, 1))
    sheet.four_figures(area(top, 4, bottom, 4))
    heading = f'AND(MOD(ROW()-ROW($A${top}),2)=0,$A{top}="",$B{top}<>"")'
    for columns in (area(top, 1, bottom, 3), area(top, 5, bottom, 5)):
        sheet.highlight(columns, heading, style.NAVY, "FFFFFF")
    sheet.worksheet.sheet_format.defaultRowHeight = 11.25
    sheet.worksheet.print_title_rows = f"1:{_TITLES}"
    sheet.worksheet.freeze_panes = cell(top, 1)


def _write_head(sheet: Sheet, calls: Calls, title: str, steps: int) -> None:
    sheet.height(1, 22)
    sheet.put(1, 1, title, style.TITLE, span=2)
    member = '=TRIM(title_project&"  "&title_member)'
    sheet.put(1, 3, member, replace(style.LABEL, align="right"), span=3)
    note = (
        f'=IF(D2>{steps},"The working is longer than this sheet: see FRP_REPORT.",'
        'IF(D2=0,"There is no working until the inputs are mended: see the message.",'
        '"Under each step stand its source, and its formula with the numbers put in."))'
    )
    sheet.put(2, 1, note, _SECOND_LINE, span=3)
    count = f"=IF(ISERROR(INDEX({calls.report},1,1)),0,ROWS({calls.report})-1)"
    sheet.put(2, 4, count, replace(_SECOND_LINE, align="right", number='0" lines"'))
    looks = (style.BANNER, style.BANNER, style.BANNER, style.BANNER_RIGHT, style.BANNER_CENTRE)
    for column, name in enumerate(("Symbol", "Description", "Formula", "Value", "Unit")):
        sheet.put(_TITLES, column + 1, name, looks[column])
    sheet.height(_TITLES, 13)


def _write_step(sheet: Sheet, row: int, step: int, calls: Calls) -> None:
    def field(name: str) -> str:
        entry = f"INDEX({calls.report},{step + 1},{REPORT_COLUMNS.index(name) + 1})"
        # LibreOffice recalculates a cell that stores empty text, and does not have the functions.
        if name == "Value":
            return f'=IF({cell(row, 1)}="","",{entry})'
        return f'=IF($D$2<{step},"",IFERROR({entry},""))'

    sheet.put(row, 1, field("Symbol"), replace(_FIRST_LINE, bold=True))
    sheet.put(row, 2, field("Description"), _FIRST_LINE)
    sheet.put(row, 3, field("Formula"), _FIRST_LINE)
    sheet.put(row, 4, field("Value"), replace(_FIRST_LINE, bold=True, align="right"))
    sheet.put(row, 5, field("Unit"), replace(_FIRST_LINE, align="center"))
    sheet.put(row + 1, 2, field("Source"), _SECOND_LINE)
    sheet.put(row + 1, 3, field("Numbers"), _SECOND_LINE)
