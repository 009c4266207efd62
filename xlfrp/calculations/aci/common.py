"""What flexure and shear share: the scope, the load combinations and the existing shear."""

from xlfrp.calculations import loading, member
from xlfrp.codes.aci440_2r import loads, materials, shear
from xlfrp.core.maths import Mask, Real, minimum
from xlfrp.core.procedure import ABSENT, Procedure
from xlfrp.mechanics.loads import M_peak, design_point_load

WIDE_STIRRUPS = "s_w = {s_w} is over d/2 or 600 mm, so a crack may miss the stirrups counted on."


def too_far_apart(s_w: Real, d: Real) -> Mask:
    return s_w > 1.005 * minimum(d / 2, 610)  # 24 in


def scope(p: Procedure) -> None:
    message = "f_c = {f_c} is under the 17 MPa (2.5 ksi) that ACI 440.2R covers."
    p.warn("", "weak concrete", lambda f_c: f_c < 17, message)


def load_factors(p: Procedure) -> None:
    p.factor(loads.gamma_D, loads.gamma_G, loads.gamma_Q, loads.k_dead, loads.k_live)


def combine(p: Procedure) -> None:
    """The diagram is that of the combination with the greater moment. V_Ed covers both."""
    statics = loading.span(p)
    for action, letter in ((statics.greatest_moment, "M"), (statics.greatest_shear, "V")):
        name = "Moment" if letter == "M" else "Shear"
        p.step(action, f"{letter}_dead", f"{name} from the permanent load", w="g")
        p.step(action, f"{letter}_live", f"{name} from the variable load", w="q", P=ABSENT)
    p.step(loads.k_perm)
    p.step(loads.w_Ed)
    if "P" not in p.absent:
        p.step(design_point_load, "P_Ed", "Design point load", gamma_G="k_perm")
    p.derive(loads.V_Ed)


def position(p: Procedure, symbol: str, description: str, moment: str) -> None:
    """With point loads the two diagrams differ in shape, so either may set the cut-off."""
    if not p.has("P"):
        loading.position(p, symbol, description, moment)
        return
    statics, other = loading.span(p), {"w": "w_other", "P": "P_other"}
    loading.position(p, "x_main", "Cut-off under the design load", moment)
    p.step(loads.k_other)
    p.step(loads.w_Ed, "w_other", "Its uniform load", k_perm="k_other")
    p.step(design_point_load, "P_other", "Its point load", gamma_G="k_other")
    p.step(statics.greatest_moment, "M_other", "Its moment", **other)
    p.step(M_peak, "M_peak_other", "Peak of its diagram", M_load="M_other")
    locate = statics.position_with_point_loads
    p.step(locate, "x_other", "Its cut-off", M=moment, M_peak="M_peak_other", **other)
    cantilever = p.choice("support", "simple") == "cantilever"
    longer = loads.greatest_of_both if cantilever else loads.least_of_both
    p.step(longer, symbol, description, first="x_main", second="x_other")


def shear_at_end(p: Procedure) -> None:
    if not p.has("P"):
        loading.shear_at_end(p)
        return
    for symbol, cause, w, P in (
        ("V_end_load", "design load", "w_Ed", "P_Ed"),
        ("V_end_other", "other combination", "w_other", "P_other"),
    ):
        description = f"Shear at the end, from the {cause}"
        p.step(loading.span(p).shear_at, symbol, description, x="x_end", w=w, P=P)
    p.step(loads.V_end)


def frp_material(p: Procedure) -> None:
    p.factor(materials.C_E)
    p.step(materials.eps_fu_d)


def existing_shear(p: Procedure) -> None:
    p.factor(shear.phi_v)
    p.step(shear.V_c)
    if not member.stirrups(p, "V_s"):
        p.leave_out("V_s")
    else:
        if p.choice("factors", "design") == "none":
            p.step(shear.V_s, f_ywd="f_yw")
        else:
            p.default(shear.f_yw_max)
            p.step(shear.f_ywd)
            p.step(shear.V_s)
        p.warn(
            "V_s",
            "stirrup spacing",
            lambda s_w, d, V_Ed, phi_v, V_c: too_far_apart(s_w, d) & (V_Ed > phi_v * V_c),
            WIDE_STIRRUPS,
        )
    p.step(shear.V_cap)
    p.step(shear.V_Rd0)
