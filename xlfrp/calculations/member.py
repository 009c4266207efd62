"""What every procedure first says about a member: its shape, its FRP and its loads."""

from types import ModuleType

from xlfrp.core.formula import Source, Standing, constant
from xlfrp.core.procedure import ABSENT, Procedure
from xlfrp.core.relations import contradicts
from xlfrp.mechanics import cantilever, loads, section, simple_span

ASSUMED = Source("Assumed", Standing.OWN)


def rules(p: Procedure) -> None:
    if p.choice("factors", "design") == "none":
        p.warn("no factors", lambda: True, "every factor is 1, so this is not a design.")


def shape(p: Procedure) -> None:
    if p.has("b_eff") or p.has("h_f"):
        p.step(section.b_out)
    else:
        p.leave_out("b_out", "h_f")
    if not p.has("A_s2"):
        p.leave_out("A_s2", "d_2")


def frp_material(p: Procedure) -> None:
    if p.given("eps_fu") and not p.given("f_fu"):
        p.derive(section.f_fu)
    else:
        p.derive(section.eps_fu)
    if p.given("eps_fu", "f_fu"):
        p.warn(
            "rupture strain",
            lambda eps_fu, f_fu, E_f: eps_fu > 1.5 * f_fu / E_f,
            "eps_fu = {eps_fu} is far above f_fu/E_f = {f_fu}/{E_f}: check the data sheet.",
        )


def frp_on_soffit(p: Procedure) -> None:
    p.default(constant("n_f", 1, ASSUMED), section.d_f)
    p.step(section.t_tot)
    has_width = p.given("b_f") or p.given("n_strips", "b_strip")
    if p.given("A_f") and not has_width and not p.given("n_strips"):
        p.derive(section.width_of_area, "b_f")
    else:
        p.derive(section.width_of_strips, "b_f")
    p.derive(section.A_f)
    p.refuse(
        "b_f",
        lambda b_f, b: b_f > b * (1 + 1e-9),
        "b_f = {b_f} is wider than the soffit, b = {b}: use less width, or more plies.",
    )
    if has_width and p.given("A_f", "t_f"):
        p.refuse(
            "A_f",
            lambda A_f, t_tot, b_f: contradicts(A_f, t_tot * b_f),
            "A_f = {A_f} contradicts n_f = {n_f} times t_f = {t_f} times b_f = {b_f}: "
            "leave out A_f.",
        )


def strips_required(p: Procedure) -> None:
    p.warn(
        "no room",
        lambda b_f_req, b: b_f_req > b,
        "the FRP required is {b_f_req} wide, more than b = {b}: use more plies or thicker ones.",
    )
    if p.given("b_strip"):
        p.step(section.n_strips_req)
        p.report("n_strips_req")


def stirrups(p: Procedure) -> bool:
    """Whether there are stirrups to count. Leaving them unstated raises a warning."""
    if p.given("A_sw") and not p.has("A_sw"):
        return False
    if p.any_given("A_sw", "s_w", "f_yw"):
        return True
    p.warn(
        "no stirrups",
        lambda: True,
        "the stirrups are not given, so only the concrete is counted in shear. "
        "Give A_sw, s_w and f_yw, or A_sw = 0 if there are none.",
    )
    return False


def span(p: Procedure) -> ModuleType:
    """The statics of the member's support."""
    return cantilever if p.choice("support", "simple") == "cantilever" else simple_span


def actions(p: Procedure) -> None:
    """The four actions, each from the loads unless it is given. Needs gamma_G and gamma_Q."""
    statics = span(p)
    _point_loads(p)
    p.default(constant("q_0", 0, ASSUMED))
    if has_loads(p):
        p.step(loads.design_load, "w_Ed", "Design load")
    else:
        p.step(statics.uniform_load, "w_Ed", "Uniform load assumed to cause M_Ed", M="M_Ed")
    p.derive(statics.greatest_moment, "M_Ed", w="w_Ed", P="P_Ed")
    p.derive(statics.greatest_shear, "V_Ed", w="w_Ed", P="P_Ed")
    p.step(loads.service_load, "w_ser", "Service load")
    p.derive(statics.greatest_moment, "M_ser", w="w_ser")
    p.step(loads.service_load, "w_0", "Load while bonding", g="g_0", q="q_0")
    p.derive(statics.greatest_moment, "M_0", w="w_0", P="P_0")


def has_loads(p: Procedure) -> bool:
    """Whether the loads shape the moment diagram, rather than M_Ed alone."""
    return p.any_given("g", "q") or p.has("P") or not p.given("M_Ed")


def _point_loads(p: Procedure) -> None:
    if not (p.has("P") or p.has("P_0")):
        p.leave_out("P", "P_0", "P_Ed", "a")
        return
    furthest = span(p).FURTHEST_LOAD
    reach = "the span" if furthest == 1 else "half the span"
    p.refuse("a", lambda a, L: a > furthest * L, f"a = {{a}} is more than {reach}, L = {{L}}.")
    p.default(constant("P_0", 0, ASSUMED))
    p.step(loads.design_point_load, "P_Ed", "Design point load")


def shear_diagram(p: Procedure) -> None:
    """`k_V`, which scales the loads' shear to cover both M_Ed and V_Ed."""
    statics, design = span(p), {"w": "w_Ed", "P": "P_Ed"}
    p.step(statics.greatest_moment, "M_load", "Moment from the design load", **design)
    p.step(statics.greatest_shear, "V_load", "Shear from the design load", **design)
    p.step(loads.k_V)
    p.refuse("k_V", lambda M_load: M_load == 0, "g and q are 0: give the loads on the member.")


def position(p: Procedure, symbol: str, description: str, moment: str) -> None:
    """Where the design moment falls to `moment`: the loads' diagram, scaled to peak at M_Ed."""
    if p.has("P"):
        p.step(span(p).position_with_point_loads, symbol, description, M=moment, w="w_Ed", P="P_Ed")
    else:
        p.step(span(p).position, symbol, description, M=moment)


def cut_off(p: Procedure, source: Source) -> None:
    """The length of the strips, and that they end within the span. Needs M_cut and l_past."""
    statics = span(p)
    position(p, "x_cut", "Theoretical cut-off, from the support", "M_cut")
    for step in (statics.l_free, statics.x_end, statics.L_frp):
        p.step(step)
    p.report("L_frp")
    p.check("anchorage", "Strips end within the span", "l_past", "l_free", source)


def load_at_bonding(p: Procedure) -> None:
    """`w_0d`, `P_0d` and `k_0`: the factored load that the steel carried before the FRP came."""
    statics, description = span(p), "Factored load while bonding"
    if p.given("g_0"):
        p.step(loads.design_load, "w_0d", description, g="g_0", q="q_0")
    else:
        p.step(statics.uniform_load, "w_0_eq", "Uniform load assumed to cause M_0", M="M_0")
        p.step(loads.design_load, "w_0d", description, g="w_0_eq", q=ABSENT)
    if p.given("g_0") and p.has("P_0"):
        p.step(loads.design_point_load, "P_0d", "Factored point load while bonding", P="P_0")
    else:
        p.leave_out("P_0d")
    w, P = ("w_0", "P_0") if p.given("g_0") else ("w_0_eq", ABSENT)
    p.step(statics.greatest_moment, "M_0_load", "Moment from the load while bonding", w=w, P=P)
    p.step(loads.k_0)
