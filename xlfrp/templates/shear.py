"""The shear template: the code in the `code` cell gives the verdict, with ACI and CNR compared."""

from openpyxl import Workbook
from openpyxl.chart import ScatterChart

from xlfrp.templates import comparison, examples, style, summary
from xlfrp.templates.calls import Calls
from xlfrp.templates.charts import ChartData, Line, place
from xlfrp.templates.comparison import Compared
from xlfrp.templates.input_block import Groups, Input, optional, rows, write_inputs
from xlfrp.templates.sheet import Sheet
from xlfrp.templates.summary import CheckRow, ResultRow
from xlfrp.templates.units import Units
from xlfrp.templates.working import write_working

_CALLS = Calls("shear")
_BY_CODE = {code: _CALLS.but("code", code) for code in ("ACI", "CNR")}

_INPUTS: Groups = {
    "Rules": [
        Input("code", hint="This code gives the verdict.", choices=tuple(_BY_CODE)),
        *rows("factors"),
    ],
    "Section and steel": rows("b h d h_f A_sw s_w f_yw theta A_s"),
    "Concrete": rows("f_c f_pull"),
    "FRP, from its data sheet": rows("fibre system exposure E_f f_fu eps_fu t_f"),
    "Layout: no w_f and s_f for a continuous sheet": rows("scheme n_f w_f s_f alpha_f d_fv r_c"),
    "Loads, or V_Ed from an analysis model": rows("support L g q P a V_Ed"),
    "Optional: empty takes the default": optional("gamma_G gamma_Q f_pull_min"),
    "Optional, under ACI": optional(
        "V_lim gamma_D k_dead k_live C_E psi_f phi_v f_yw_max eps_fe_max"
    ),
    "Optional, under CNR": optional(
        "f_cm f_ct gamma_c alpha_cc gamma_s eta_a gamma_f gamma_fd gamma_Rd conf_factor k_G"
    ),
}

_CHECKS = (
    CheckRow("shear", "Shear", "V_Ed", "V_Rd", "kN"),
    CheckRow("unstrengthened", "Shear if the FRP is lost (ACI)", "V_lim", "V_Rd0", "kN", True),
    CheckRow("spacing", "Spacing of the strips", "s_strips", "s_max", "mm", True),
    CheckRow("pull_off", "Pull-off strength, if given", "f_pull_min", "f_pull", "MPa", True),
)

_RESULTS = (
    ResultRow("V_Rd0", "Resistance without FRP", "kN"),
    ResultRow("V_Rd", "Resistance with FRP", "kN", "FRP_VRD(Inputs)"),
    ResultRow("n_f_req", "Plies required at this spacing", optional=True),
    ResultRow("s_f_req", "Widest spacing of these plies", "mm", optional=True),
)

_COMPARED = (
    Compared("Design shear", "kN", "V_Ed"),
    Compared("Concrete share", "kN", {"ACI": "V_c"}),
    Compared("Stirrups' share", "kN", {"ACI": "V_s", "CNR": "V_Rd_s"}),
    Compared(
        "FRP share",
        "kN",
        {"ACI": "V_f", "CNR": "V_Rd_f"},
        {"ACI": "FRP_VF_ACI(Inputs)", "CNR": "FRP_VF_CNR(Inputs)"},
    ),
    Compared("Cap on stirrups and FRP", "kN", {"ACI": "V_cap", "CNR": "V_Rd_max"}),
    Compared("Resistance without FRP", "kN", "V_Rd0"),
    Compared("Resistance with FRP", "kN", "V_Rd"),
    Compared("Plies required at this spacing", "", "n_f_req"),
    Compared("Widest spacing of these plies", "mm", "s_f_req"),
    Compared("Greatest utilisation", "", "u_max"),
    Compared("Verdict", "", "verdict"),
)

_NOTE = (
    "ACI's shares are nominal, before ψ_f and φ; CNR's are design values. A given V_Ed, gamma_G or "
    "gamma_Q serves both codes. The working marks each unconfirmed provision: check those against "
    "the standard."
)


def write(workbook: Workbook, units: Units) -> None:
    sheet = Sheet(workbook, "Shear", summary.WIDTHS, units)
    sheet.worksheet.page_setup.fitToHeight = 1
    top = summary.FIRST_ROW
    summary.write_title(sheet, "shear", "Beam strengthened in shear with FRP")
    write_inputs(sheet, top, _INPUTS, examples.SHEAR[units])
    summary.write_verdict(sheet, _CALLS, summary.write_checks(sheet, top, _CALLS, _CHECKS))
    row = summary.write_results(sheet, top + len(_CHECKS) + 2, _CALLS, _RESULTS)
    row = comparison.write_side_by_side(sheet, row + 1, "Both codes", _BY_CODE, _COMPARED)
    write_working(workbook, _CALLS, pages=2)
    row = place(sheet, _against_plies(ChartData(workbook, units)), row + 1, rows=22)
    sheet.put(row + 1, summary.RIGHT, _NOTE, style.NOTE, span=6, rows=4)


def _against_plies(data: ChartData) -> ScatterChart:
    def resistances(calls: Calls) -> list[tuple[str, str]]:
        values = [calls.value("V_Rd0"), *(calls.but("n_f", n).value("V_Rd") for n in range(1, 6))]
        return [(str(plies), f"IFERROR({value},NA())") for plies, value in enumerate(values)]

    V_Ed = data.let("V_Ed", _CALLS.value("V_Ed"))
    lines = (
        Line("ACI", style.NAVY, resistances(_BY_CODE["ACI"])),
        Line("CNR", style.GREEN, resistances(_BY_CODE["CNR"])),
        Line("Design shear", style.RED, [("0", V_Ed), ("5", V_Ed)]),
    )
    return data.chart(
        "Design resistance at this spacing", "Plies", data.units.of_result("kN"), lines
    )
