"""The deflection template: one method gives the verdict, with all of them compared."""

from openpyxl import Workbook
from openpyxl.chart import ScatterChart

from xlfrp.core.symbols import SYMBOLS
from xlfrp.templates import comparison, style, summary
from xlfrp.templates.calls import Calls
from xlfrp.templates.charts import ChartData, Line, place
from xlfrp.templates.comparison import Compared
from xlfrp.templates.examples import Example
from xlfrp.templates.input_block import Groups, Input, optional, rows, write_inputs
from xlfrp.templates.sheet import Sheet
from xlfrp.templates.summary import CheckRow, ResultRow
from xlfrp.templates.units import SI, US, Units
from xlfrp.templates.working import write_working

_CALLS = Calls("deflection")
_BY_METHOD = {method: _CALLS.but("method", method) for method in SYMBOLS["method"].choices}

_INPUTS: Groups = {
    "Method": [Input("method", hint="This method gives the verdict."), *optional("long_term")],
    "Section, with its tension face at depth h": rows("b h b_eff h_f"),
    "Steel": [
        *rows("A_s d f_y E_s A_s2 d_2"),
        Input("d_s", hint="Give it to have the crack width checked."),
    ],
    "Concrete": [*rows("f_c"), *optional("E_c f_ct")],
    "Bonded FRP; or E_f and A_f with no A_s, for bars": rows("E_f t_f n_f b_f A_f g_0 q_0 P_0"),
    "Span and loads": rows("support L g q psi_2 P a"),
    "Time: give RH, or creep and shrinkage": rows("t_0 t RH cement phi_creep eps_cs"),
    "Other end conditions: K and the moments": rows("K M_ser M_sus M_perm M_0"),
    "Optional: empty takes the default": optional(
        "span_total span_after f_cm d_f chi t_s h_0 beta_t"
    ),
    "Optional, for crack width": optional("w_max cover s_bar k_t k_bond k_cover k_bar"),
}

# Series C of the Skopje beams, and an ordinary beam in US units.
_EXAMPLES: dict[Units, Example] = {
    SI: {
        "method": "ec2", "b": 150, "h": 280, "A_s": 226.2, "d": 250, "f_y": 400, "E_s": 200100,
        "A_s2": 100.5, "d_2": 30, "d_s": 12, "f_c": 31.9, "E_c": 30483, "f_ct": 2.9,
        "support": "simple", "L": 2800, "g": 1.05, "q": 0, "psi_2": 0.3, "P": 7.8, "a": 1000,
        "t_0": 28, "t": 365, "phi_creep": 2.08, "eps_cs": 0.00035,
    },
    US: {
        "method": "aci318", "long_term": "xi", "b": 12, "h": 24, "A_s": 3, "d": 21.5, "f_y": 60,
        "E_s": 29000, "d_s": 1.128, "f_c": 5000, "support": "simple", "L": 18, "g": 1, "q": 1.2,
        "psi_2": 0.3, "t_0": 28, "RH": 60, "cement": "N",
    },
}  # fmt: skip

_CHECKS = (
    CheckRow("total", "Total deflection", "delta_lt", "delta_total_lim", "mm"),
    CheckRow("after", "Deflection after finishes", "delta_after", "delta_after_lim", "mm"),
    CheckRow("crack", "Crack width, if d_s is given", "w_k", "w_max", "mm", True),
)

_RESULTS = (
    ResultRow("M_ser", "Service moment", "kNm"),
    ResultRow("M_cr", "Cracking moment", "kNm", "FRP_MCR(Inputs)"),
    ResultRow("I_g", "Second moment, gross", "mm⁴", "FRP_IG(Inputs)"),
    ResultRow("I_cr", "Second moment, cracked", "mm⁴", "FRP_ICR(Inputs)"),
    ResultRow("I_eff", "Second moment, effective", "mm⁴"),
    ResultRow("delta", "Immediate deflection", "mm", "FRP_DEFLECTION(Inputs)"),
    ResultRow("delta_lt", "Total deflection at age t", "mm", "FRP_DEFLECTION_LT(Inputs)"),
    ResultRow("sigma_s", "Stress in the bars at a crack", "MPa"),
    ResultRow("w_GL", "Crack width by Gergely-Lutz", "mm", optional=True),
)

_COMPARED = (
    Compared("Immediate", "mm", "delta"),
    Compared("Total", "mm", "delta_lt"),
    Compared("After finishes", "mm", "delta_after"),
)

_NOTE = (
    "Cracking is set by the whole service load. The finishes are taken to follow the permanent "
    "load at once. Where E_c and f_ct are empty, each method uses its own formulas for them. Under "
    "ec2 the working also gives the stresses at loading and at age t."
)

_AGES = 16
_LONGEST_PLOTTED = 50 * 365


def write(workbook: Workbook, units: Units) -> None:
    sheet = Sheet(workbook, "Deflection", summary.WIDTHS, units)
    sheet.worksheet.page_setup.fitToHeight = 1
    top = summary.FIRST_ROW
    summary.write_title(sheet, "deflection", "Deflection and cracking of a beam")
    write_inputs(sheet, top, _INPUTS, _EXAMPLES[units])
    summary.write_verdict(sheet, _CALLS, summary.write_checks(sheet, top, _CALLS, _CHECKS))
    row = summary.write_results(sheet, top + len(_CHECKS) + 2, _CALLS, _RESULTS)
    title = f"Deflection by each method, {units.of_result('mm')}"
    row = comparison.write_one_under_another(sheet, row + 1, title, _BY_METHOD, _COMPARED)
    write_working(workbook, _CALLS, pages=4)
    row = place(sheet, _against_time(ChartData(workbook, units)), row + 1, rows=26)
    sheet.put(row + 1, summary.RIGHT, _NOTE, style.NOTE, span=6, rows=4)


def _against_time(data: ChartData) -> ScatterChart:
    t_0, t = (data.let(symbol, _CALLS.value(symbol)) for symbol in ("t_0", "t"))
    span = data.let("Days plotted", f"MAX(MIN({t}-{t_0},{_LONGEST_PLOTTED}),1)")
    days = [f"{span}^({step}/{_AGES})" for step in range(_AGES + 1)]
    first, *_, last = (data.let("Age", f"MIN({t_0}+{day},{t})") for day in days)

    def history(calls: Calls) -> list[tuple[str, str]]:
        at_ages = calls._replace(inputs=f'{calls.inputs},"t_at",{first}:{last}').value("delta_lt")
        return [(day, f"IFERROR(INDEX({at_ages},{i},1),NA())") for i, day in enumerate(days, 1)]

    limit = data.let("Limit", _CALLS.value("delta_total_lim"))
    lines = (
        Line("Chosen method", style.NAVY, history(_CALLS), weight=4),
        Line("ec2", style.GREEN, history(_BY_METHOD["ec2"])),
        Line("branson", style.AMBER, history(_BY_METHOD["branson"])),
        Line("Limit", style.RED, [("1", limit), (span, limit)]),
    )
    unit = data.units.of_result("mm")
    chart = data.chart("Total deflection against time", "Days since loading", unit, lines)
    chart.x_axis.scaling.logBase = 10
    return chart
