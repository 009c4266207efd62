"""The load-deflection template: a beam to failure by two models, beside the formulas and a test."""

from collections.abc import Sequence
from dataclasses import replace

from openpyxl import Workbook

from xlfrp.templates import load_deflection_charts as charts
from xlfrp.templates import style, summary
from xlfrp.templates.calls import Calls
from xlfrp.templates.charts import ChartData, place
from xlfrp.templates.examples import Example
from xlfrp.templates.input_block import Groups, Input, optional, rows, write_inputs
from xlfrp.templates.sheet import Sheet, area
from xlfrp.templates.summary import RIGHT, CheckRow
from xlfrp.templates.units import Units
from xlfrp.templates.working import write_working

_LAYERED = Calls("layered")
_BOND_SLIP = Calls("bond-slip", 'Inputs,"bond_curve",Bond')

_INPUTS: Groups = {
    "Section and concrete": [*rows("b h d b_eff h_f f_c"), *optional("E_c f_ct")],
    "FRP: bars at depth d if there is no A_s": rows("A_f d_b E_f f_fu"),
    "Steel bars, for the layered beam": rows("A_s f_y E_s A_s2 d_2"),
    "Bonded FRP, for the layered beam": rows("t_f n_f b_f g_0 q_0"),
    "Span and loading": [
        *rows("support L"),
        Input("a", hint="Leave it empty for a uniform load. L/2 is one central load."),
        *rows("g"),
        Input("F_at", hint="Leave it empty for 60 % of each model's peak load."),
    ],
    "Bond slip, with the sheet Curves": [
        *rows("control"),
        *optional("s_crack k_soften tau_bond slip_peak"),
    ],
    "Creep of the layered beam under F_at": rows("t_0 t RH phi_creep eps_cs"),
}

# The beam of Kišiček, Sorić and Galić (2008), with its strong bond curve. The span is assumed.
_EXAMPLE: Example = {
    "b": 200, "h": 280, "d": 250, "f_c": 35, "E_c": 33282, "f_ct": 3.21,
    "A_f": 387, "d_b": 12.7, "E_f": 41600, "f_fu": 723.84,
    "support": "simple", "L": 2700, "a": 900, "F_at": 44.44, "control": "load", "s_crack": 90,
}  # fmt: skip
_BOND = ((0, 0), (0.01, 6.28), (0.05, 12.34), (0.1, 13.74), (0.5, 16.78))

_CHECKS = (CheckRow("load", "The layered beam reaches F_at", "F_at", "F_u", "kN"),)

_STEPS = (
    ("First cracking", "F_cr", "kN"),
    ("Peak load", "F_u", "kN"),
    ("Moment at failure", "M_fail", "kNm"),
    ("Deflection at failure", "delta_u", "mm"),
    ("Failure mode", "mode", ""),
    ("Deflection at F_at", "delta_at", "mm"),
    ("The same at age t", "delta_lt", "mm"),
    ("Widest crack at F_at", "w_at", "mm"),
)
_PROPERTIES = (
    ("Initial stiffness", "STIFFNESS", "kN/mm"),
    ("Yield load", "YIELD_LOAD", "kN"),
    ("Yield deflection", "YIELD_DEFLECTION", "mm"),
    ("Ductility", "DUCTILITY", ""),
    ("Energy absorbed", "ENERGY", "J"),
)

_NOTE = (
    "This is an analysis with no safety factors, and no design. Neither model knows shear failure. "
    "Bond slip applies only to FRP bars. A beam with FRP bars does not yield, so its yield point "
    "and ductility describe only the shape of its curve."
)


def write(workbook: Workbook, units: Units) -> None:
    sheet = Sheet(workbook, "Load-deflection", summary.WIDTHS, units)
    sheet.worksheet.page_setup.fitToHeight = 1
    top = summary.FIRST_ROW
    summary.write_title(sheet, "load-deflection", "Load against deflection, to failure")
    bottom = write_inputs(sheet, top, _INPUTS, _EXAMPLE)[-1]
    summary.write_verdict(sheet, _LAYERED, summary.write_checks(sheet, top, _LAYERED, _CHECKS))
    row = _write_comparison(sheet, top + len(_CHECKS) + 2)
    sheet.put(row + 1, RIGHT, _NOTE, style.NOTE, span=6, rows=4)
    _write_curves(workbook)
    data = ChartData(workbook, units)
    place(sheet, charts.load_against_deflection(data, _LAYERED, _BOND_SLIP), bottom + 2, 28, left=1)
    charts.write_profiles(workbook, data, _LAYERED, _BOND_SLIP)
    write_working(workbook, _LAYERED, pages=2, title="Layered beam")
    write_working(workbook, _BOND_SLIP, pages=1, title="Bond slip", suffix="_bond", advisory=True)


def _write_comparison(sheet: Sheet, top: int) -> int:
    def of_model(call: str) -> str:
        return f"INDEX({call},0,1),INDEX({call},0,2)"

    curves = {
        "Layered": of_model(f"FRP_LAYERED({_LAYERED.inputs})"),
        "Bond slip": of_model(f"FRP_BOND_SLIP({_BOND_SLIP.inputs})"),
        "Test": "test_loads,test_deflections",
    }
    lines = [
        (label, symbol, unit, (_LAYERED.value(symbol), _BOND_SLIP.value(symbol), ""))
        for label, symbol, unit in _STEPS
    ] + [
        (label, name.lower(), unit, tuple(f"FRP_CURVE_{name}({each})" for each in curves.values()))
        for label, name, unit in _PROPERTIES
    ]
    places = dict(zip(curves, ((RIGHT + 1, 1), (RIGHT + 2, 1), (RIGHT + 3, 2)), strict=True))
    sheet.put(top, RIGHT, "Result", style.BANNER)
    sheet.put(top, RIGHT + 5, "Unit", style.BANNER_CENTRE)
    for title, (column, span) in places.items():
        sheet.put(top, column, title, style.BANNER_RIGHT, span=span)
    for row, (label, symbol, unit, formulas) in enumerate(lines, top + 1):
        look = replace(style.NUMBER, wrap=symbol == "mode")
        if look.wrap:
            sheet.height(row, 25)
        sheet.put(row, RIGHT, label, style.TEXT)
        sheet.put(row, RIGHT + 5, unit or None, style.UNIT)
        for (title, (column, span)), formula in zip(places.items(), formulas, strict=True):
            name = f"result_{symbol}_{title.lower().replace(' ', '_')}" if formula else ""
            content = f'=IFERROR({formula},"n/a")' if formula else "n/a"
            sheet.put(row, column, content, look, span=span, name=name)
    bottom = top + len(lines)
    sheet.four_figures(area(top + 1, RIGHT + 1, bottom, RIGHT + 3))
    message = f'=IFERROR(IF({_BOND_SLIP.message}="","","Bond slip: "&{_BOND_SLIP.message}),"")'
    sheet.put(bottom + 1, RIGHT, message, replace(style.NOTE, colour=style.AMBER), span=6, rows=4)
    sheet.name("advisory_comparison", area(top, RIGHT, bottom + 4, RIGHT + 5))
    return bottom + 5


def _write_curves(workbook: Workbook) -> None:
    sheet = Sheet(workbook, "Curves", (16, 16, 6, 16, 16, 50))
    sheet.height(1, 24)
    sheet.put(1, 1, "Measured curves", style.TITLE, span=5)
    note = "Paste values from the first row down. With no bond curve, an idealised one is used."
    sheet.put(2, 1, note, style.LABEL, span=6)
    _columns(sheet, 1, ("slip [mm]", "bond stress [MPa]"), _BOND, 40)
    sheet.name("Bond", area(3, 1, 43, 2))
    _columns(sheet, 4, ("test load [kN]", "deflection [mm]"), (), charts.TEST_POINTS)
    sheet.name("test_loads", area(4, 4, 3 + charts.TEST_POINTS, 4))
    sheet.name("test_deflections", area(4, 5, 3 + charts.TEST_POINTS, 5))
    sheet.worksheet.print_area = area(1, 1, 70, 6)


def _columns(
    sheet: Sheet, left: int, titles: Sequence[str], points: Sequence[Sequence[float]], length: int
) -> None:
    for offset, title in enumerate(titles):
        sheet.put(3, left + offset, title, style.BANNER_RIGHT)
        for index in range(length):
            value = points[index][offset] if index < len(points) else None
            sheet.put(4 + index, left + offset, value, style.INPUT)
