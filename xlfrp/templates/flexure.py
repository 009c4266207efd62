"""The flexure template: a beam strengthened in bending, filled in with a worked example."""

from openpyxl import Workbook

from xlfrp.templates import flexure_charts, load_arithmetic, style, summary
from xlfrp.templates.calls import Calls
from xlfrp.templates.charts import ChartData, place
from xlfrp.templates.input_block import Groups, Input, optional, write_inputs
from xlfrp.templates.sheet import Sheet
from xlfrp.templates.summary import CheckRow, ResultRow
from xlfrp.templates.working import write_working

_CALLS = Calls("flexure")

_INPUTS: Groups = {
    "Rules": [Input("code", "TR55"), Input("factors", "design")],
    "Section, with its tension face at depth h": [
        Input("b", 350),
        Input("h", 700),
        Input("b_eff", hint="Leave it empty for a rectangle, or if the flange is in tension."),
        Input("h_f"),
    ],
    "Steel": [
        Input("A_s", 2592),
        Input("d", 636),
        Input("f_y", 460),
        Input("A_s2"),
        Input("d_2"),
        Input("A_sw", 100.5, "Enter 0 if there are no stirrups."),
        Input("s_w", 150),
        Input("f_yw", 460),
        Input("theta", 22),
    ],
    "Concrete": [Input("f_c", 40), Input("E_c", 31000), Input("f_ct", 3.2), Input("f_pull")],
    "FRP, from its data sheet": [
        Input("fibre", "carbon"),
        Input("system", "plate"),
        Input("E_f", 200_000),
        Input("f_fu", 2500),
        Input("eps_fu", 0.013),
        Input("t_f", 0.6),
        Input("n_f", 1),
        Input("n_strips", 3),
        Input("b_strip", 110),
        Input("b_f", hint="Give this or the number of strips."),
    ],
    "Span and loads": [
        Input("support", "simple"),
        Input("L", 9000),
        Input("g", 20),
        Input("q", 28),
        Input("g_0", 15),
        Input("q_0", 5.25),
        Input("P", hint="Two loads on a simple span, or one on a cantilever."),
        Input("P_0", hint="Needed with P: enter 0 if the loads come after bonding."),
        Input("a"),
    ],
    "Actions": load_arithmetic.ACTIONS,
    "Optional: empty takes the default": optional(
        "E_s f_cm d_f A_f gamma_c alpha_cc gamma_s gamma_mf gamma_mm gamma_mE eps_lim tau_lim "
        "l_min a_l f_pull_min k_creep k_conc k_steel k_frp eps_duct k_reserve"
    ),
}

_CHECKS = (
    CheckRow("bending", "Bending", "M_Ed", "M_Rd", "kNm"),
    CheckRow("debonding", "Debonding (xlfrp's own check)", "M_Ed", "M_Rd_deb", "kNm"),
    CheckRow("unstrengthened", "Bending if the FRP is lost", "M_ser", "M_Rd0", "kNm"),
    CheckRow("ductility", "Ductility: steel strain", "eps_s_min", "eps_s"),
    CheckRow("shear", "Shear in the existing beam", "V_Ed", "V_Rd0", "kN"),
    CheckRow("anchorage", "Strips end within the span", "l_past", "l_free", "mm"),
    CheckRow("tau_end", "Interface shear at the strip's end", "tau_end", "tau_lim", "MPa"),
    CheckRow("tau_yield", "Interface shear where steel yields", "tau_yield", "tau_lim", "MPa"),
    CheckRow("concrete_stress", "Service stress in the concrete", "sigma_c", "sigma_c_lim", "MPa"),
    CheckRow("steel_stress", "Service stress in the steel", "sigma_s", "sigma_s_lim", "MPa"),
    CheckRow("frp_stress", "Service stress in the FRP", "sigma_f", "sigma_f_lim", "MPa"),
    CheckRow("pull_off", "Pull-off strength, if given", "f_pull_min", "f_pull", "MPa", True),
)

_RESULTS = (
    ResultRow("M_Rd0", "Resistance without FRP", "kNm"),
    ResultRow("M_Rd", "Resistance with FRP", "kNm", "FRP_MRD(Inputs)"),
    ResultRow("mode", "Failure mode"),
    ResultRow("x", "Depth of the neutral axis", "mm", "FRP_X(Inputs)"),
    ResultRow("z", "Lever arm", "mm", "FRP_Z(Inputs)"),
    ResultRow("A_f_req", "FRP area required", "mm²", "FRP_AF_REQ(Inputs)"),
    ResultRow("A_f", "FRP area provided", "mm²"),
    ResultRow("n_strips_req", "Strips required, with debonding", optional=True),
    ResultRow("l_anch", "Anchorage length", "mm", "FRP_ANCHORAGE(Inputs)"),
    ResultRow("x_cut", "Theoretical cut-off, from the support", "mm"),
    ResultRow("x_end", "End of the strips, from the support", "mm"),
    ResultRow("L_frp", "Length of the strips", "mm"),
)

_NOTE = (
    "The rules are those of TR55's first edition, which later editions have replaced. The working "
    "marks each unconfirmed provision: check those against the standard. The cut-off follows the "
    "shape of the loads' moment diagram, scaled to cover M_Ed and V_Ed. A cantilever's strips "
    "must also be anchored behind the support, which this sheet does not design."
)


def write(workbook: Workbook) -> None:
    sheet = Sheet(workbook, "Flexure", summary.WIDTHS)
    sheet.worksheet.page_setup.fitToHeight = 1
    top = summary.FIRST_ROW
    summary.write_title(sheet, "flexure", "Beam strengthened in bending with bonded FRP")
    bottom = write_inputs(sheet, top, _INPUTS)
    summary.write_verdict(sheet, _CALLS, summary.write_checks(sheet, top, _CALLS, _CHECKS))
    row = summary.write_results(sheet, top + len(_CHECKS) + 2, _CALLS, _RESULTS)
    write_working(workbook, _CALLS, pages=4)
    data = ChartData(workbook)
    row = place(sheet, flexure_charts.along_the_span(data, _CALLS), row + 1, rows=21)
    row = place(sheet, flexure_charts.strain_profile(data, _CALLS), row + 1, rows=21)
    sheet.put(row + 1, summary.RIGHT, _NOTE, style.NOTE, span=6, rows=bottom - row - 1)
