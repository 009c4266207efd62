"""The flexure template: a beam strengthened in bending, under the code in its `code` cell."""

from openpyxl import Workbook
from openpyxl.worksheet.pagebreak import Break

from xlfrp.templates import examples, flexure_charts, load_arithmetic, style, summary
from xlfrp.templates.calls import Calls
from xlfrp.templates.charts import ChartData, place
from xlfrp.templates.input_block import Groups, optional, rows, write_inputs
from xlfrp.templates.products import write_products
from xlfrp.templates.sheet import Sheet
from xlfrp.templates.summary import CheckRow, ResultRow
from xlfrp.templates.units import Units
from xlfrp.templates.working import write_working

_CALLS = Calls("flexure")

_OPTIONAL: Groups = {
    "Optional: empty takes the default": optional(
        "E_s d_f A_f a_l f_pull_min k_conc k_steel k_frp"
    ),
    "Optional, under TR55 and CNR": optional("f_cm gamma_c alpha_cc gamma_s k_creep"),
    "Optional, under TR55": optional(
        "gamma_mf gamma_mm gamma_mE eps_lim tau_lim l_min eps_duct k_reserve"
    ),
    "Optional, under ACI": optional(
        "d_b h_groove tau_b M_lim k_dead k_live C_E psi_f phi_t phi_c phi_v f_yw_max"
    ),
    "Optional, under CNR": optional("k_q l_b eta_a gamma_f gamma_fd conf_factor k_G k_G2"),
}

_CHECKS = (
    CheckRow("bending", "Bending", "M_Ed", "M_Rd", "kNm"),
    CheckRow("unstrengthened", "Bending if the FRP is lost", "M_lim or M_ser", "M_Rd0", "kNm"),
    CheckRow("shear", "Shear in the existing beam", "V_Ed", "V_Rd0", "kN"),
    CheckRow("anchorage", "Strips end within the span", "l_past", "l_free", "mm"),
    CheckRow("concrete_stress", "Service stress in the concrete", "sigma_c", "sigma_c_lim", "MPa"),
    CheckRow("steel_stress", "Service stress in the steel", "sigma_s", "sigma_s_lim", "MPa"),
    CheckRow("frp_stress", "Service stress in the FRP", "sigma_f", "sigma_f_lim", "MPa"),
    CheckRow("debonding", "Debonding (xlfrp's own, for TR55)", "M_Ed", "M_Rd_deb", "kNm", True),
    CheckRow("ductility", "Ductility: steel strain (TR55)", "eps_s_min", "eps_s", "", True),
    CheckRow("tau_end", "Interface shear at the end (TR55)", "tau_end", "tau_lim", "MPa", True),
    CheckRow("tau_yield", "Interface shear at yield (TR55)", "tau_yield", "tau_lim", "MPa", True),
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
    ResultRow("n_strips_req", "Strips required", optional=True),
    ResultRow("l_anch", "Anchorage length", "mm", "FRP_ANCHORAGE(Inputs)"),
    ResultRow("x_cut", "Theoretical cut-off, from the support", "mm"),
    ResultRow("x_end", "End of the strips, from the support", "mm"),
    ResultRow("L_frp", "Length of the strips", "mm"),
    ResultRow("wraps", "U-wraps at the ends (ACI)", optional=True),
)

_NOTE = (
    "TR55 is its first edition, which later editions have replaced. The working marks each "
    "unconfirmed provision: check those against the standard. The cut-off follows the shape of "
    "the loads' moment diagram, scaled to cover M_Ed and V_Ed. A cantilever's strips must also be "
    "anchored behind the support, which this sheet does not design."
)


def write(workbook: Workbook, units: Units) -> None:
    sheet = Sheet(workbook, "Flexure", summary.WIDTHS, units)
    top = summary.FIRST_ROW
    summary.write_title(sheet, "flexure", "Beam strengthened in bending with FRP")
    main = _inputs(units)
    ends = write_inputs(sheet, top, {**main, **_OPTIONAL}, examples.FLEXURE[units])
    page_end = ends[len(main) + 1]
    sheet.worksheet.row_breaks.append(Break(page_end))
    summary.write_verdict(sheet, _CALLS, summary.write_checks(sheet, top, _CALLS, _CHECKS))
    row = summary.write_results(sheet, top + len(_CHECKS) + 2, _CALLS, _RESULTS)
    write_working(workbook, _CALLS, pages=4)
    write_products(workbook, _CALLS, units)
    data = ChartData(workbook, units)
    row = place(sheet, flexure_charts.along_the_span(data, _CALLS), row + 1, rows=17)
    row = place(sheet, flexure_charts.strain_profile(data, _CALLS), row + 1, rows=17)
    sheet.put(row + 1, summary.RIGHT, _NOTE, style.NOTE, span=6, rows=page_end - row)


def _inputs(units: Units) -> Groups:
    return {
        "Rules": rows("code factors"),
        "Section, with its tension face at depth h": rows("b h b_eff h_f"),
        "Steel": rows("A_s d f_y A_s2 d_2 A_sw s_w f_yw theta"),
        "Concrete": rows("f_c E_c f_ct f_pull"),
        "FRP, from its data sheet": rows(
            "fibre system exposure E_f f_fu eps_fu t_f n_f n_strips b_strip b_f end_wraps"
        ),
        "Span and loads": rows("support L g q g_0 q_0 P P_0 a"),
        "Actions": load_arithmetic.actions(units),
    }
