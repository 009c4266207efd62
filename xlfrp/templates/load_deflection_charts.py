"""The charts of the load-deflection template."""

from openpyxl import Workbook
from openpyxl.chart import ScatterChart

from xlfrp.templates import style
from xlfrp.templates.calls import Calls
from xlfrp.templates.charts import ChartData, Line, place
from xlfrp.templates.sheet import Sheet

TEST_POINTS = 200
_FORMULA_POINTS = 30


def load_against_deflection(data: ChartData, layered: Calls, bond_slip: Calls) -> ScatterChart:
    by_layers = data.table("Layered", f"FRP_LAYERED({layered.inputs})", 60, (2, 1))
    by_bond = data.table("Bond slip", f"FRP_BOND_SLIP({bond_slip.inputs})", 140, (2, 1))
    lines = (
        Line("Layered", style.NAVY, cells=by_layers, weight=2.25),
        Line("Bond slip", style.RED, cells=by_bond, weight=2.25),
        *_by_formulas(data, layered),
        Line("Test", style.INK, _pasted(data), weight=1),
    )
    return data.chart("Load against deflection", "Deflection, mm", "Total added load, kN", lines)


def write_profiles(workbook: Workbook, data: ChartData, layered: Calls, bond_slip: Calls) -> None:
    sheet = Sheet(workbook, "Profiles", (120,))
    sheet.worksheet.page_setup.fitToHeight = 1
    sheet.height(1, 24)
    sheet.put(1, 1, "Along the span, at the load F_at", style.TITLE)
    x, *layers = data.table("Layered", f"FRP_LAYERED_PROFILE({layered.inputs})", 60, (1, 4, 3, 6))
    along, *bond = data.table(
        "Bond slip", f"FRP_BOND_SLIP_PROFILE({bond_slip.inputs})", 400, (1, 2, 5, 6, 3, 4)
    )
    quantities = (
        ("Stress in the tension bars", "MPa"),
        ("Curvature", "1/mm"),
        ("Deflection", "mm"),
        ("Slip of the bars", "mm"),
        ("Bond stress", "MPa"),
    )
    row = 2
    for index, (title, unit) in enumerate(quantities):
        lines = [Line("Bond slip", style.RED, cells=(along, bond[index]), weight=1)]
        if index < len(layers):
            lines.append(Line("Layered", style.NAVY, cells=(x, layers[index])))
        chart = data.chart(title, "Distance from the support, mm", unit, lines)
        if chart.legend:
            chart.legend.position = "r"
        row = place(sheet, chart, row, rows=15, left=1)


def _by_formulas(data: ChartData, layered: Calls) -> list[Line]:
    """Branson and Bischoff, up to the layered beam's peak. They know nothing of yield."""
    peak = data.let("Peak load", layered.value("F_u"))
    loads = [f"{peak}*{step}/{_FORMULA_POINTS}" for step in range(_FORMULA_POINTS + 1)]
    each = 'IF(support="cantilever",1,2)'
    span = data.let("L", layered.value("L"))
    P, q = data.columns(
        "P and q",
        [(f'IF(a="",0,{F}/{each})', f'IF(a="",1000*{F}/{span},0)') for F in loads],
    )
    inputs = f'"g",0,"P_0",0,{layered.inputs},"P",{P},"q",{q}'

    def points(method: str) -> list[tuple[str, str]]:
        deflections = f'FRP_DEFLECTION({inputs},"method","{method}")'
        return [(f"IFERROR(INDEX({deflections},{i},1),NA())", F) for i, F in enumerate(loads, 1)]

    return [
        Line("Branson", style.AMBER, points("branson"), weight=1),
        Line("Bischoff", style.GREEN, points("bischoff"), weight=1),
    ]


def _pasted(data: ChartData) -> list[tuple[str, str]]:
    """Rows past the last point repeat it, since a chart would take an empty one for 0."""
    count = data.let("Test points", "MAX(COUNT(test_loads),1)")
    return [
        (
            f"N(INDEX(test_deflections,MIN({row},{count})))",
            f"N(INDEX(test_loads,MIN({row},{count})))",
        )
        for row in range(1, TEST_POINTS + 1)
    ]
