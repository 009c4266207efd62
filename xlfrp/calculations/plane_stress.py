"""Describe a beam to the plane-stress model, with the working of every default.

It is no worksheet calculation: the analysis is too slow for a cell.
"""

from typing import Any

from xlfrp.calculations import ageing, loading, member, web_frp
from xlfrp.calculations.member import ASSUMED
from xlfrp.codes import plane_stress as constants
from xlfrp.codes.en1992 import materials
from xlfrp.core.calculation import Calculation
from xlfrp.core.errors import InputError
from xlfrp.core.formula import constant
from xlfrp.core.procedure import ABSENT, Procedure
from xlfrp.mechanics import loads, section, shear_frp
from xlfrp.mechanics.plane_stress.beam import Bars, Beam, Concrete, Laminate, Soffit, Stirrups, Web

_INPUTS = """
    units b h d b_eff h_f A_s f_y E_s A_s2 d_2 f_y2 A_sw s_w f_yw f_c f_ct E_c
    system E_f f_fu eps_fu t_f n_f n_strips b_strip b_f A_f d_f n_bars d_b A_fv
    scheme w_f s_f d_fv alpha_f E_fw f_fw t_fw
    L support a g q P g_0 q_0 P_0 M_0 F_at
    n_elements l_plate x_plate G_F G_crush retention
"""


def _describe(p: Procedure) -> None:
    if p.choice("system", "") == "nsm" or p.has("A_fv"):
        raise InputError(
            "Near-surface FRP and FRP stirrups are not modelled in plane stress. "
            "To leave FRP stirrups out, set A_fv = 0 and A_sw = 0."
        )
    has_web = p.choice("scheme", "none") != "none"
    has_bars = not p.given("A_s") and p.any_given("A_f", "n_bars")
    has_soffit = not has_bars and (p.any_given("A_f", "n_strips") or p.has("b_f"))
    if p.given("t_f") and not (has_soffit or p.any_given("scheme", "b_f")):
        raise InputError("t_f is given, but not where the FRP is: give b_f, or scheme for the web.")
    p.heading("Concrete and mesh")
    _concrete(p)
    p.heading("Reinforcement")
    _bars(p, has_bars)
    if has_soffit or has_web:
        p.heading("Bonded FRP")
        if not has_bars:
            _frp_material(p)
    for name, present, declare in (("soffit", has_soffit, _soffit), ("web", has_web, _web)):
        if present:
            declare(p)
        else:
            _nothing(p, name)
    p.heading("Loads")
    _loads(p, bonded=has_soffit or has_web)
    p.model("beam", _beam)
    p.report("beam")
    if p.has("P"):
        p.derive(loading.span(p).total_of_point_loads, "F_at")
    if (p.given("F_at") or p.has("P")) and p.any_given("t", "RH", "phi_creep"):
        p.heading("Creep and shrinkage")
        ageing.laws_through_time(p)
        if p.given("q") and not p.given("F_at"):
            message = "the held load is g and P, with no share of q = {q}: give F_at."
            p.warn("ageing", "variable load", lambda q: q > 0, message)
        p.report("ageing", "F_at")


def _frp_material(p: Procedure) -> None:
    member.frp_material(p)
    p.step(constants.f_break)


def _nothing(p: Procedure, name: str) -> None:
    p.model(name, lambda: ())


def _concrete(p: Procedure) -> None:
    p.default(constants.f_cm, materials.E_c, constants.f_ct, constants.G_F, constants.G_crush)
    p.default(constants.n_elements, constants.l_plate)
    # With no b_eff, h_f only says how far up the web its FRP goes.
    if p.has("b_eff"):
        member.flange(p)
    else:
        p.leave_out("b_out", *[] if p.has("h_f") else ["h_f"])
    if not p.given("retention"):
        p.leave_out("retention")
    p.model("concrete", _concrete_law)


def _bars(p: Procedure, of_frp: bool) -> None:
    p.default(constant("E_s", 200_000, ASSUMED))
    if of_frp:
        _frp_material(p)
        p.step(section.bar_area, "A_one")
        p.derive(section.area_of_several, "A_f", n="n_bars", A="A_one")
        p.model("tension", lambda A_f, d, E_f, f_break: Bars(A_f, d, E_f, f_break, brittle=True))
    else:
        p.model("tension", lambda A_s, d, E_s, f_y: Bars(A_s, d, E_s, f_y))
    if p.has("A_s2"):
        p.derive(constants.same_stress, "f_y2", f="f_y")
        p.model("top", lambda A_s2, d_2, E_s, f_y2: Bars(A_s2, d_2, E_s, f_y2))
    else:
        _nothing(p, "top")
    if member.stirrups(p, "stirrups"):
        p.model("stirrups", lambda A_sw, s_w, E_s, f_yw: Stirrups(A_sw, s_w, E_s, f_yw))
    else:
        _nothing(p, "stirrups")


def _laminate(p: Procedure, name: str, suffix: str, covered: str, whole: str, **frp: str) -> None:
    bond = {symbol: f"{symbol}{suffix}" for symbol in ("tau_top", "slip_top", "G_bond")}
    beta_w = f"beta_w{suffix}"
    p.step(constants.beta_w, beta_w, covered=covered, whole=whole)
    p.step(constants.tau_top, bond["tau_top"], beta_w=beta_w)
    p.step(constants.slip_top, bond["slip_top"], beta_w=beta_w)
    peak = {symbol: bond[symbol] for symbol in ("tau_top", "slip_top")}
    p.step(constants.G_bond, bond["G_bond"], beta_w=beta_w, **peak)
    p.model(name, _bonded_frp, **bond, **frp)


def _soffit(p: Procedure) -> None:
    member.frp_on_soffit(p)
    p.refuse("A_f", lambda A_f: A_f == 0, "A_f = 0: leave out the FRP instead.")
    p.default(constants.x_plate)
    most = 0.9 * loading.span(p).FURTHEST_LOAD
    message = "x_plate = {x_plate} leaves no FRP on L = {L}."
    p.refuse("x_plate", lambda x_plate, L: x_plate > most * L, message)
    _laminate(p, "plate", "", "b_f", "b")
    p.model("soffit", lambda plate, b_f, d_f, x_plate, A_f: Soffit(plate, b_f, d_f, x_plate))


def _web(p: Procedure) -> None:
    if "t_tot" not in p.rules:
        p.default(constant("n_f", 1, ASSUMED))
        p.step(section.t_tot)
    p.derive(constants.same_stress, "E_fw", f="E_f")
    p.derive(constants.same_stress, "f_fw", f="f_break")
    p.derive(constants.same_thickness, "t_fw")
    p.default(constant("alpha_f", 90, ASSUMED), shear_frp.d_fv)
    if web_frp.has_strips(p):
        p.step(shear_frp.s_touch)
        cover = ("s_touch", "s_f")
    else:
        p.leave_out("w_f", "s_f")
        cover = ("h", "h")
    _laminate(p, "sheet", "_web", *cover, E_f="E_fw", f_break="f_fw", t_tot="t_fw")
    p.model(
        "web",
        lambda sheet, scheme, d, d_fv, alpha_f, w_f, s_f: Web(
            sheet, scheme, d - d_fv, alpha_f, w_f, s_f
        ),
    )


def _loads(p: Procedure, bonded: bool) -> None:
    statics = loading.span(p)
    p.default(constant("g", 0, ASSUMED), constant("q_0", 0, ASSUMED))
    p.model("is_cantilever", lambda: statics.FURTHEST_LOAD == 1)
    if p.has("a") or p.has("P"):
        message = "a = {a} is beyond midspan or the tip of L = {L}."
        p.refuse("a", lambda a, L: a > statics.FURTHEST_LOAD * L, message)
        message = "a = {a} puts the load on the bearing, which is l_plate = {l_plate} long."
        p.refuse("a", lambda a, l_plate: a < l_plate, message)
    else:
        p.leave_out("a")
    if not bonded:
        p.leave_out("w_bond")
        return
    if p.any_given("g_0", "q_0") or p.has("P_0"):
        p.step(loads.service_load, "w_0", "Load while bonding", g="g_0", q="q_0")
        p.derive(statics.greatest_moment, "M_0", w="w_0", P="P_0" if p.has("P_0") else ABSENT)
    else:
        p.default(constant("M_0", 0, ASSUMED))
    p.step(statics.uniform_load, "w_bond", "Uniform load taken to cause M_0", M="M_0")


def _concrete_law(
    E_c: float, f_cm: float, f_ct: float, G_F: float, G_crush: float, retention: float
) -> Concrete:
    return Concrete(E_c, f_cm, f_ct, G_F, G_crush, retention=retention)


def _bonded_frp(
    E_f: float, f_break: float, t_tot: float, tau_top: float, slip_top: float, G_bond: float
) -> Laminate:
    return Laminate(E_f, f_break, t_tot, tau_top, slip_top, G_bond)


def _beam(
    L: float, a: float, is_cantilever: bool, b: float, h: float, b_out: float, h_f: float,
    concrete: Concrete, tension: Bars, top: Any, stirrups: Any, soffit: Any, web: Any,
    l_plate: float, n_elements: float, g: float, w_bond: float,
) -> Beam:  # fmt: skip
    """A part that the beam lacks comes as an empty tuple."""
    bars = (tension, top) if top else (tension,)
    shape = (L, a, is_cantilever, b, h, concrete, bars, l_plate, int(n_elements), b_out, h_f)
    return Beam(*shape, g, w_bond, stirrups or None, soffit or None, web or None)


PLANE_STRESS = Calculation(
    "plane-stress",
    "A beam as the plane-stress model takes it",
    (*_INPUTS.split(), *(name for name in ageing.INPUTS if name != "chi")),
    _describe,
)
