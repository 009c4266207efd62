"""A member's loads, the actions that they cause, and where along the span those act."""

from collections.abc import Callable
from types import ModuleType

from xlfrp.calculations.member import ASSUMED
from xlfrp.core.formula import Source, constant
from xlfrp.core.maths import maximum
from xlfrp.core.procedure import ABSENT, Procedure
from xlfrp.mechanics import cantilever, loads, simple_span


def span(p: Procedure) -> ModuleType:
    """The statics of the member's support."""
    return cantilever if p.choice("support", "simple") == "cantilever" else simple_span


def _one_combination(p: Procedure) -> None:
    p.step(loads.design_load, "w_Ed", "Design load")
    if "P" not in p.absent:
        p.step(loads.design_point_load, "P_Ed", "Design point load")
    p.derive(span(p).greatest_shear, "V_Ed", w="w_Ed", P="P_Ed")


def design_loads(p: Procedure, combine: Callable[[Procedure], None] = _one_combination) -> None:
    """`w_Ed`, `P_Ed` and V_Ed, which `combine` declares from the loads and their factors."""
    point_loads(p)
    combine(p)


def actions(p: Procedure, combine: Callable[[Procedure], None] = _one_combination) -> None:
    """The four actions, each from the loads unless it is given."""
    statics = span(p)
    if has_loads(p, "M_Ed"):
        design_loads(p, combine)
    else:
        point_loads(p)
        p.step(statics.uniform_load, "w_Ed", "Uniform load assumed to cause M_Ed", M="M_Ed")
    p.derive(statics.greatest_moment, "M_Ed", w="w_Ed", P="P_Ed")
    p.default(constant("q_0", 0, ASSUMED))
    p.step(loads.service_load, "w_ser", "Service load")
    p.derive(statics.greatest_moment, "M_ser", w="w_ser")
    p.step(loads.service_load, "w_0", "Load while bonding", g="g_0", q="q_0")
    p.derive(statics.greatest_moment, "M_0", w="w_0", P="P_0")
    p.warn(
        "M_ser",
        "service moment",
        lambda M_0, M_ser, M_Ed: (M_ser < M_0 * (1 - 1e-3)) | (M_ser > M_Ed * (1 + 1e-3)),
        "M_ser = {M_ser} should lie between M_0 = {M_0} and M_Ed = {M_Ed}: check all three.",
    )
    g_includes_g_0(p)


def g_includes_g_0(p: Procedure) -> None:
    if p.given("g", "g_0"):
        message = "g_0 = {g_0} is more than g = {g}, which must include it."
        p.warn("M_0", "permanent load", lambda g_0, g: g_0 > g, message)


def has_loads(p: Procedure, action: str) -> bool:
    """Whether the member is described by its loads, rather than by `action` alone."""
    return p.any_given("g", "q") or p.has("P") or p.has("P_0") or not p.given(action)


def point_loads(p: Procedure) -> None:
    if not (p.has("P") or p.has("P_0")):
        p.leave_out("P", "P_0", "P_Ed", "a")
        return
    load_within_span(p)


def load_within_span(p: Procedure) -> None:
    furthest = span(p).FURTHEST_LOAD
    reach = "the span" if furthest == 1 else "half the span"
    p.refuse("a", lambda a, L: a > furthest * L, f"a = {{a}} is more than {reach}, L = {{L}}.")


def diagram(p: Procedure) -> None:
    """`M_peak` and `k_V`: the loads' diagrams, scaled to cover both M_Ed and V_Ed."""
    if not (has_loads(p, "M_Ed") or p.given("V_Ed")):
        p.step(loads.unscaled_peak, "M_peak")
        p.step(loads.k_V, M_load="M_Ed", V_load="V_Ed")
        return
    statics, design = span(p), {"w": "w_Ed", "P": "P_Ed"}
    p.step(statics.greatest_moment, "M_load", "Moment from the design load", **design)
    p.step(statics.greatest_shear, "V_load", "Shear from the design load", **design)
    p.step(loads.k_V)
    p.refuse("k_V", lambda M_load: M_load == 0, "The design load is 0: give the member's loads.")
    p.step(loads.M_peak)
    if p.any_given("M_Ed", "V_Ed"):
        _actions_against_loads(p)


def _actions_against_loads(p: Procedure) -> None:
    p.warn(
        "k_V",
        "shape of the diagram",
        lambda M_Ed, M_load, V_Ed, V_load: V_Ed > 1.25 * V_load * maximum(M_Ed / M_load, 1),
        "V_Ed = {V_Ed} is far more than the loads and M_Ed explain, so the cut-off may be wrong: "
        "give loads of the real shape.",
    )
    lever = span(p).FURTHEST_LOAD
    p.warn(
        "u_shear",
        "design shear",
        lambda M_Ed, V_Ed, L: V_Ed * lever * L < 1000 * M_Ed * (1 - 1e-3),
        "V_Ed = {V_Ed} is too small to cause M_Ed = {M_Ed} on L = {L}.",
    )
    if p.given("g", "q"):
        p.step(span(p).greatest_moment, "M_ser_load", "Moment from the service load", w="w_ser")
        p.warn(
            "M_ser",
            "actions out of step",
            lambda M_Ed, M_load, V_Ed, V_load, M_ser, M_ser_load: (
                (M_Ed > 1.05 * M_load) & ((V_Ed < 1.001 * V_load) | (M_ser < 1.001 * M_ser_load))
            ),
            "M_Ed = {M_Ed} is above the {M_load} of the loads, but V_Ed or M_ser has not risen "
            "with it: give all the actions, or raise the loads.",
        )


def position(p: Procedure, symbol: str, description: str, moment: str) -> None:
    """Where the design moment falls to `moment`: the loads' diagram, scaled to M_peak."""
    if p.has("P"):
        p.step(span(p).position_with_point_loads, symbol, description, M=moment, w="w_Ed", P="P_Ed")
    else:
        p.step(span(p).position, symbol, description, M=moment)


def cut_off(
    p: Procedure, source: Source, locate: Callable[[Procedure, str, str, str], None] = position
) -> None:
    """The length of the strips, and that they end within the span. Needs M_cut, l_anch and a_l."""
    statics = span(p)
    p.step(loads.l_past)
    diagram(p)
    locate(p, "x_cut", "Theoretical cut-off, from the support", "M_cut")
    for step in (statics.l_free, statics.x_end, statics.L_frp):
        p.step(step)
    p.report("L_frp")
    p.check("anchorage", "Strips end within the span", "l_past", "l_free", source)


def shear_at_end(p: Procedure) -> None:
    at_end = {"x": "x_end", "w": "w_Ed", "P": "P_Ed"}
    p.step(span(p).shear_at, "V_end_load", "Shear at the end, from the design load", **at_end)
    p.step(loads.scaled_shear, "V_end", "Design shear at the end of the FRP", V="V_end_load")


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
