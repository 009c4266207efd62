"""The template for a member reinforced with FRP bars."""

from openpyxl import Workbook
from openpyxl.chart import ScatterChart

from xlfrp.templates import style, summary
from xlfrp.templates.calls import Calls
from xlfrp.templates.charts import ChartData, Line, place
from xlfrp.templates.input_block import Groups, Input, optional, rows, write_inputs
from xlfrp.templates.sheet import Sheet
from xlfrp.templates.summary import CheckRow, ResultRow
from xlfrp.templates.units import SI, US, Units
from xlfrp.templates.working import write_working

_CALLS = Calls("bars")

_INPUTS: Groups = {
    "Section and concrete": rows("factors b h d b_eff h_f f_c"),
    "FRP bars": [
        Input("fibre"),
        Input("exposure", hint="Interior is sheltered. The others count as exposed."),
        *rows("E_f f_fu d_b n_bars"),
        Input("A_f", hint="Leave it empty to use the number of bars and their diameter."),
        Input("cover", hint="To the bars themselves, not the stirrups; below and at the sides."),
        Input("s_bar", hint="Leave it empty for one layer, spread across the web."),
        Input("top_bars", hint="If empty: yes for a cantilever, otherwise no."),
        Input("l_embed", hint="Give it to check the development length."),
    ],
    "FRP stirrups": [
        Input("A_fv", hint="Enter 0 if there are no stirrups."),
        *rows("s_w E_fv f_fuv k_bend"),
    ],
    "Loads": rows("support L g q psi_2 P a"),
    "Or all the actions, from an analysis model": [
        *rows("M_Ed V_Ed M_ser M_sus M_perm"),
        Input("K", hint="Under a uniform load: 0.104 for a simple span, 0.25 for a cantilever."),
    ],
    "Optional: empty takes the default": optional(
        "E_c f_ct gamma_D gamma_G gamma_Q C_E phi_v k_frp k_bf w_max span_total span_after"
    ),
}

_BEAM: dict[str, str | float] = {
    "factors": "design", "fibre": "glass", "exposure": "interior", "support": "simple",
    "n_bars": 4, "k_bend": 3, "psi_2": 0.3,
}  # fmt: skip
_EXAMPLE: dict[Units, dict[str, str | float]] = {
    SI: _BEAM | {
        "b": 300, "h": 600, "d": 540, "f_c": 35, "E_f": 55_000, "f_fu": 900, "d_b": 22, "cover": 49,
        "A_fv": 157, "s_w": 200, "E_fv": 50_000, "f_fuv": 750, "L": 5500, "g": 16, "q": 10,
        "span_after": 360,
    },
    US: _BEAM | {
        "b": 12, "h": 24, "d": 21.5, "f_c": 5000, "E_f": 8000, "f_fu": 130, "d_b": 0.875,
        "cover": 2, "A_fv": 0.22, "s_w": 8, "E_fv": 7250, "f_fuv": 110, "L": 18, "g": 1.1, "q": 0.7,
        "span_after": 360,
    },
}  # fmt: skip

_CHECKS = (
    CheckRow("bending", "Bending", "M_Ed", "M_Rd", "kNm"),
    CheckRow("minimum", "Minimum reinforcement", "A_f_min", "A_f", "mm²"),
    CheckRow("shear", "Shear", "V_Ed", "V_Rd", "kN"),
    CheckRow("stirrups", "Minimum stirrups", "A_fv_min", "A_fv", "mm²", True),
    CheckRow("spacing", "Spacing of the stirrups", "s_w", "s_max", "mm", True),
    CheckRow("creep_rupture", "Creep rupture", "sigma_f_sus", "sigma_f_lim", "MPa"),
    CheckRow("deflection", "Total long-term deflection", "delta_lt", "delta_lt_lim", "mm"),
    CheckRow("after_finishes", "Deflection after finishes", "delta_after", "delta_after_lim", "mm"),
    CheckRow("cracks", "Crack width", "w_k", "w_max", "mm"),
    CheckRow("development", "Development, if l_embed is given", "l_d", "l_embed", "mm", True),
)

_RESULTS = (
    ResultRow("mode", "Failure mode"),
    ResultRow("phi", "Strength reduction factor"),
    ResultRow("M_Rd", "Bending resistance", "kNm", "FRP_BARS_MRD(Inputs)"),
    ResultRow("A_f_req", "Area required for strength", "mm²", "FRP_BARS_AF_REQ(Inputs)"),
    ResultRow("n_bars_req", "Bars required for strength"),
    ResultRow("V_c", "Nominal shear of the concrete", "kN"),
    ResultRow("V_Rd", "Shear resistance", "kN", "FRP_BARS_VRD(Inputs)"),
    ResultRow("M_cr", "Cracking moment", "kNm"),
    ResultRow("delta", "Immediate deflection", "mm"),
    ResultRow("w_k", "Crack width", "mm", "FRP_BARS_CRACK(Inputs)"),
    ResultRow("l_d", "Development length", "mm", "FRP_BARS_LD(Inputs)"),
)

_NOTE = (
    "The bars required are for strength alone: deflection, cracks or creep rupture often need "
    "more. The working marks each unconfirmed provision: check those against ACI 440.1R-15."
)


def write(workbook: Workbook, units: Units) -> None:
    sheet = Sheet(workbook, "FRP bars", summary.WIDTHS, units)
    sheet.worksheet.page_setup.fitToHeight = 1
    top = summary.FIRST_ROW
    summary.write_title(sheet, "frp-bars", "Member with FRP bars, by ACI 440.1R-15")
    write_inputs(sheet, top, _INPUTS, _EXAMPLE[units])
    summary.write_verdict(sheet, _CALLS, summary.write_checks(sheet, top, _CALLS, _CHECKS))
    row = summary.write_results(sheet, top + len(_CHECKS) + 2, _CALLS, _RESULTS)
    write_working(workbook, _CALLS, pages=3)
    row = place(sheet, _against_area(ChartData(workbook, units)), row + 1, rows=24)
    sheet.put(row + 1, summary.RIGHT, _NOTE, style.NOTE, span=6, rows=3)


def _against_area(data: ChartData) -> ScatterChart:
    """Each check against the area of the bars, from half of that provided to twice it."""
    A_f = data.let("A_f", _CALLS.value("A_f"))
    shares = (0.5, 0.6, 0.7, 0.85, 1, 1.25, 1.5, 2)
    areas = [data.let("Area", f"{share}*{A_f}") for share in shares]
    unit = data.units.of_result("mm²")
    length = data.units.of_result("mm")
    # A count that the area contradicts is refused, so each trial is that count of another size.
    d_b = data.let("d_b", _CALLS.value("d_b"))
    trials = [
        Calls("bars", f'Inputs,"A_f [{unit}]",{area},"d_b [{length}]",{d_b}*SQRT({share})')
        for area, share in zip(areas, shares, strict=True)
    ]

    def line(title: str, colour: str, check: str) -> Line:
        # A trial that is refused says nothing about the bars provided.
        values = [f"IFERROR({trial.value(f'u_{check}')},NA())" for trial in trials]
        return Line(title, colour, list(zip(areas, values, strict=True)))

    lines = (
        line("Bending", style.NAVY, "bending"),
        line("Creep rupture", style.AMBER, "creep_rupture"),
        line("After finishes", style.GREEN, "after_finishes"),
        Line("Limit", style.RED, [(areas[0], "1"), (areas[-1], "1")]),
        Line("Provided", style.NAVY, [(A_f, _CALLS.value("u_bending"))]),
    )
    return data.chart("Utilisation against the area of the bars", unit, "Utilisation", lines)
