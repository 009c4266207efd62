"""The schedule template: a beam in each row, all strengthened in bending in one call."""

from dataclasses import replace

from openpyxl import Workbook

from xlfrp.templates import examples, input_block, style, summary
from xlfrp.templates.calls import Calls
from xlfrp.templates.input_block import Groups, optional, rows, write_inputs
from xlfrp.templates.sheet import Sheet, area, cell
from xlfrp.templates.style import Style
from xlfrp.templates.units import Units

_CALLS = Calls("flexure", "Common,Members")
_MEMBERS = 40
_HEADER = 7

_COLUMNS = (
    "b", "h", "d", "A_s", "f_y", "f_c", "A_sw", "s_w", "f_yw",
    "L", "g", "q", "g_0", "q_0", "t_f", "n_f", "n_strips", "b_strip",
)  # fmt: skip
_RESULTS = (("M_Ed", "kNm"), ("M_Rd", "kNm"), ("A_f_req", "mm²"), ("L_frp", "mm"))
_LAST_INPUT = 1 + len(_COLUMNS)
_CHECK = _LAST_INPUT + len(_RESULTS) + 1
_WIDTHS = (10, *(7.5 if "strip" in name else 6.2 for name in _COLUMNS), 7, 7, 8, 7, 17, 10, 9.5, 44)

_COMMON: Groups = {
    "Rules": rows("code factors support theta"),
    "FRP, from its data sheet": rows("fibre system exposure E_f f_fu eps_fu end_wraps"),
    "Optional: empty takes the default": optional(
        "f_pull E_s gamma_G gamma_Q gamma_c alpha_cc gamma_s eps_lim tau_lim k_live k_q conf_factor"
    ),
}

# The template's example beam, and the same under less load and on a shorter span.
_EXAMPLES = {"B1": {}, "B2": {"q": 0.9}, "B3": {"L": 0.95}}


def write(workbook: Workbook, units: Units) -> None:
    sheet = Sheet(workbook, "Schedule", _WIDTHS, units)
    sheet.worksheet.page_setup.orientation = "landscape"
    sheet.worksheet.print_title_rows = f"{_HEADER}:{_HEADER}"
    sheet.worksheet.freeze_panes = cell(_HEADER + 1, 2)
    fields = (
        ("Project", 1, 8),
        ("Member", 9, 6),
        ("By", 15, 3),
        ("Checked", 18, 3),
        ("Date", 21, 3),
    )
    summary.write_title(sheet, "schedule", "Schedule of beams strengthened in bending", fields)
    _write_members(sheet)
    _write_results(sheet)
    _write_verdict(sheet)

    common = Sheet(workbook, "Common", (*input_block.WIDTHS, 30), units)
    common.height(1, 24)
    common.put(1, 1, "Common to all members", style.TITLE, span=4)
    write_inputs(common, 3, _COMMON, examples.FLEXURE[units], name="Common")


def _heading(symbol: str, unit: str) -> str:
    return f"{symbol} [{unit}]" if unit else symbol


def _title(sheet: Sheet, column: int, text: str) -> None:
    sheet.put(_HEADER, column, text, replace(style.BANNER_CENTRE, size=8, wrap=True))


def _column(column: int) -> str:
    return area(_HEADER + 1, column, _HEADER + _MEMBERS, column)


def _write_members(sheet: Sheet) -> None:
    sheet.height(_HEADER, 24)
    _title(sheet, 1, "Member")
    example, names = examples.FLEXURE[sheet.units], iter(_EXAMPLES)
    for row in range(_HEADER + 1, _HEADER + _MEMBERS + 1):
        name = next(names, None)
        sheet.height(row, 30)
        sheet.put(row, 1, name, style.INPUT_TEXT)
        for column, symbol in enumerate(_COLUMNS, 2):
            value = None
            if name:
                value = round(float(example[symbol]) * _EXAMPLES[name].get(symbol, 1), 6)
            sheet.put(row, column, value, style.INPUT)
    for column, symbol in enumerate(_COLUMNS, 2):
        _title(sheet, column, _heading(symbol, sheet.units.of_input(symbol)))
        input_block.validate(sheet, _column(column), input_block.Input(symbol), described=True)
    sheet.name("Members", area(_HEADER, 1, _HEADER + _MEMBERS, _LAST_INPUT))


def _write_results(sheet: Sheet) -> None:
    titles = [_heading(symbol, sheet.units.of_result(unit)) for symbol, unit in _RESULTS]
    for column, title in enumerate((*titles, "Check", "Utilisation", "Status", "Message")):
        _title(sheet, _LAST_INPUT + 1 + column, title)
    member = f"ROW()-ROW($A${_HEADER})"

    def entry(call: str) -> str:
        return f"INDEX({call},{member},1)"

    for row in range(_HEADER + 1, _HEADER + _MEMBERS + 1):
        # Inputs that all members share can be refused as a whole, in one text.
        message = f'IFERROR({entry(_CALLS.message)},IFERROR(INDEX({_CALLS.message},1,1),""))'
        cells = [
            *((entry(_CALLS.value(symbol)), style.NUMBER) for symbol, _ in _RESULTS),
            (
                f'$A{row}&": "&{entry(_CALLS.value("governing"))}',
                replace(style.TEXT, align="center"),
            ),
            (entry(_CALLS.value("u_max")), style.RESULT.with_number("0.000")),
            (entry(_CALLS.value("verdict")), style.STATUS),
            (message, replace(style.TEXT, size=7, colour=style.RED, wrap=True)),
        ]
        empty = f"COUNTA({area(row, 1, row, _LAST_INPUT)})=0"
        for column, (formula, look) in enumerate(cells, _LAST_INPUT + 1):
            sheet.put(row, column, f'=IF({empty},"",{formula})', look)
    sheet.four_figures(area(_HEADER + 1, _LAST_INPUT + 1, _HEADER + _MEMBERS, _CHECK - 1))
    summary.utilisation_bars(sheet, _column(_CHECK + 1))
    summary.colour_status(sheet, _column(_CHECK + 2))
    sheet.name("table_checks", area(_HEADER, _CHECK, _HEADER + _MEMBERS, _CHECK + 2))
    sheet.name("message", _column(_CHECK + 3))


def _write_verdict(sheet: Sheet) -> None:
    statuses = _column(_CHECK + 2)
    sheet.height(5, 24)
    sheet.height(6, 6)
    sheet.put(5, 5, "Members ", replace(style.LABEL, align="right"), span=2)
    count = f"=ROWS({statuses})-COUNTBLANK({statuses})"
    members = sheet.put(5, 7, count, Style(bold=True), name="result_members")
    sheet.put(5, 9, "Greatest utilisation ", replace(style.LABEL, align="right"), span=3)
    greatest = f"=MAX({_column(_CHECK + 1)})"
    u_max = sheet.put(5, 12, greatest, Style(bold=True, number="0.000"), name="result_u_max")
    # Reading u_max passes on the error of any member.
    verdict = (
        f'=IF({u_max}+{members}=0,"EMPTY",IF(COUNTIF({statuses},"FAIL")>0,"FAIL",'
        f'IF(COUNTIF({statuses},"OK")={members},"OK","WARNING")))'
    )
    summary.colour_status(
        sheet, sheet.put(5, 1, verdict, style.VERDICT, span=4, name="check_verdict")
    )
    note = "The code and the FRP product are on the sheet Common. An empty row is passed over."
    sheet.put(5, 14, note, style.LABEL, span=12)
