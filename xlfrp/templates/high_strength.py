"""The high-strength template: moment-curvature, ductility, and resistance by each block."""

from openpyxl import Workbook
from openpyxl.chart import ScatterChart

from xlfrp.functions.high_strength import CURVE_POINTS
from xlfrp.templates import style, summary
from xlfrp.templates.calls import Calls
from xlfrp.templates.charts import ChartData, Line, place
from xlfrp.templates.input_block import Groups, Input, optional, rows, write_inputs
from xlfrp.templates.sheet import Sheet
from xlfrp.templates.summary import CheckRow, ResultRow
from xlfrp.templates.units import Units
from xlfrp.templates.working import write_working

_CALLS = Calls("high-strength")

EXAMPLE: dict[str, str | float] = {
    "factors": "design", "block": "ceb", "curve": "mansur", "analysis": "redistributed",
    "b": 300, "h": 600, "d": 540, "A_s": 3217, "d_s": 32, "f_y": 500,
    "A_s2": 628, "d_2": 50, "d_s2": 20, "A_sw": 157, "s_w": 100, "f_yw": 500, "c_core": 30,
    "f_c": 80, "RH": 60, "M_Ed": 600, "support": "simple", "L": 8000,
}  # fmt: skip

_INPUTS: Groups = {
    "Rules": rows("factors block curve analysis"),
    "Rectangular section and steel, with no FRP": rows("b h d A_s d_s f_y A_s2 d_2 d_s2"),
    "Closed stirrups": rows("A_sw s_w f_yw c_core"),
    "Concrete": [
        *rows("f_c"),
        Input("RH", hint="Give this, or the creep coefficient and the shrinkage strain."),
        *rows("phi_creep eps_cs"),
    ],
    "Demands, each checked if given": rows("M_Ed mu_min"),
    "Span, for displacement ductility": rows("support L"),
    "Optional: empty takes the default": optional(
        "E_c E_s n_legs l_p eps_spall eps_su eps_aci eps_ceb chi t_0 t t_s h_0 cement"
    ),
    "Optional factors and limits": optional("gamma_c gamma_s phi_t phi_c k_rho xi_lim k_core"),
}

_CHECKS = (
    CheckRow("bending", "Bending", "M_Ed", "M_Rd", "kNm", True),
    CheckRow("least_steel", "Stronger than at cracking", "M_cr_fresh", "M_n", "kNm"),
    CheckRow("most_steel", "Ratio of steel", "rho_net", "rho_max"),
    CheckRow("neutral_axis", "Depth of the neutral axis, x/d", "xi_axis", "xi_lim"),
    CheckRow("hinge", "Stirrups in the hinge", "s_w", "s_hinge", "mm", True),
    CheckRow("buckling", "Stirrups against buckling", "s_w", "s_buckle", "mm", True),
    CheckRow("ductility", "Curvature ductility", "mu_min", "mu_phi", "", True),
)

_RESULTS = (
    ResultRow("M_Rd", "Design resistance", "kNm"),
    ResultRow("M_cr", "Cracking, after shrinkage", "kNm"),
    ResultRow("M_yield", "First yield", "kNm"),
    ResultRow("M_top", "Peak", "kNm"),
    ResultRow("M_ult", "Ultimate", "kNm"),
    ResultRow("ends_by", "The curve ends by"),
    ResultRow("mu_phi", "Curvature ductility", "", "FRP_DUCTILITY(Inputs)"),
    ResultRow("mu_delta", "Displacement ductility", optional=True),
    ResultRow("f_r", "Modulus of rupture", "MPa"),
    ResultRow("E_c", "Modulus of the concrete", "MPa"),
)

_BLOCKS = (
    ("aci", "ACI block", "alpha_aci", "beta_aci"),
    ("ibrahim", "Ibrahim-MacGregor block", "alpha_ibrahim", "beta_ibrahim"),
    ("ceb", "CEB parabola-rectangle", "alpha_ceb", ""),
    ("ceb_block", "CEB full-depth block", "alpha_ceb_block", ""),
    ("thorenfeldt", "Thorenfeldt's curve", "", ""),
    ("mansur", "Mansur's curve", "", ""),
)

_NOTE = (
    "The curve and the nominal resistances have no factors. Shear is not checked. The working "
    "marks each unconfirmed provision: check those against their sources."
)


def write(workbook: Workbook, units: Units) -> None:
    sheet = Sheet(workbook, "High strength", summary.WIDTHS, units)
    sheet.worksheet.page_setup.fitToHeight = 1
    top = summary.FIRST_ROW
    summary.write_title(sheet, "high-strength", "Section of high-strength concrete")
    bottom = write_inputs(sheet, top, _INPUTS, EXAMPLE)[-1]
    summary.write_verdict(sheet, _CALLS, summary.write_checks(sheet, top, _CALLS, _CHECKS))
    row = summary.write_results(sheet, top + len(_CHECKS) + 2, _CALLS, (*_RESULTS, *_thorenfeldt()))
    row = _write_blocks(sheet, row + 1)
    write_working(workbook, _CALLS, pages=3)
    data = ChartData(workbook, units)
    place(sheet, _moment_curvature(data), row + 1, rows=24)
    sheet.put(bottom + 2, 1, _NOTE, style.NOTE, span=4, rows=3)


def _thorenfeldt() -> list[ResultRow]:
    def stress(share: float) -> str:
        return f'FRP_STRESS({share}*result_eps_Th,{_CALLS.value("f_c")},"thorenfeldt")'

    return [
        ResultRow("E_Th", "Thorenfeldt: modulus", "MPa"),
        ResultRow("eps_Th", "Thorenfeldt: strain at the peak"),
        ResultRow("f_rising", "Stress at half that strain", "MPa", stress(0.5)),
        ResultRow("f_falling", "Stress at 1.2 times that strain", "MPa", stress(1.2)),
    ]


def _write_blocks(sheet: Sheet, top: int) -> int:
    left = summary.RIGHT
    sheet.put(top, left, "Nominal resistance", style.BANNER)
    columns = ((left + 1, 1, "Stress"), (left + 2, 1, "Depth"), (left + 3, 3, "M_n, kNm"))
    for column, span, title in columns:
        sheet.put(top, column, title, style.BANNER_RIGHT, span=span)
    for row, (name, title, alpha, beta) in enumerate(_BLOCKS, top + 1):
        sheet.put(row, left, title, style.TEXT)
        for (column, span, _), symbol in zip(columns, (alpha, beta, f"M_n_{name}"), strict=True):
            formula = f"={_CALLS.value(symbol)}" if symbol else None
            named = f"result_{symbol}" if symbol else ""
            sheet.four_figures(sheet.put(row, column, formula, style.NUMBER, span=span, name=named))
    return top + len(_BLOCKS) + 1


def _moment_curvature(data: ChartData) -> ScatterChart:
    def landmark(title: str, colour: str, point: str) -> Line:
        kappa, moment = (_CALLS.value(f"{each}_{point}") for each in ("kappa", "M"))
        return Line(title, colour, [(f"1000*{kappa}", moment)])

    table = "FRP_MOMENT_CURVATURE(Inputs)"
    rows = range(1, CURVE_POINTS + 1)
    points = [(f"1000*INDEX({table},{row},1)", f"INDEX({table},{row},2)") for row in rows]
    lines = (
        Line("Moment", style.NAVY, points),
        landmark("Cracking", style.GREY, "cr"),
        landmark("First yield", style.GREEN, "yield"),
        landmark("Peak", style.AMBER, "top"),
        landmark("Ultimate", style.RED, "ult"),
    )
    return data.chart("Moment-curvature", "Curvature, 1/m", "kNm", lines)
