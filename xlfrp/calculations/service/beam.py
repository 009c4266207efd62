"""The beam in service: what reinforces it, its loads, and its cracked sections."""

from xlfrp.calculations import cracked, eurocode, grooves, loading, member
from xlfrp.calculations.ageing import WITHOUT_FRP
from xlfrp.calculations.member import ASSUMED
from xlfrp.codes.en1992 import materials
from xlfrp.core.formula import constant
from xlfrp.core.procedure import ABSENT, Procedure
from xlfrp.mechanics import ageing, elastic, loads, serviceability

NO_FRP = {"A_f": ABSENT, "alpha_ef": ABSENT}


def has_frp_bars(p: Procedure) -> bool:
    """FRP bars are an area at the depth d, with no steel and no sign of bonding."""
    bonded = ("system", "t_f", "b_f", "n_strips", "b_strip", "d_f", "g_0", "M_0")
    return p.given("A_f") and not p.any_given("A_s", *bonded)


def is_strengthened(p: Procedure) -> bool:
    described = p.any_given("A_f", "E_f", "t_f", "b_f", "n_strips", "b_strip", "d_b")
    return described and not has_frp_bars(p)


def bare(p: Procedure) -> str:
    """The suffix of the steps for the section without bonded FRP."""
    return "0" if is_strengthened(p) else ""


def reinforcement(p: Procedure) -> None:
    member.shape(p)
    if not is_strengthened(p):
        p.alias(d_f=ABSENT)
    if has_frp_bars(p):
        p.alias(A_s="A_f", E_s="E_f")
        p.leave_out("A_s2", "d_2")
        p.refuse("A_f", lambda A_f: A_f == 0, "A_f = 0, and there is no A_s: give the bars.")
        return
    p.default(constant("E_s", 200_000, ASSUMED))
    if is_strengthened(p):
        in_grooves = p.choice("system", "") == "nsm"
        (grooves.frp_in_grooves if in_grooves else member.frp_on_soffit)(p)


def moments(p: Procedure) -> None:
    """M_ser, M_sus and M_0, each from the loads unless it is given."""
    statics = loading.span(p)
    loading.point_loads(p)
    p.default(constant("q", 0, ASSUMED), constant("psi_2", 0.3, ASSUMED))
    if loading.has_loads(p, "M_ser"):
        p.step(loads.service_load, "w_ser", "Service load")
    else:
        p.step(statics.uniform_load, "w_ser", "Uniform load assumed to cause M_ser", M="M_ser")
    p.derive(statics.greatest_moment, "M_ser", w="w_ser")
    p.step(serviceability.w_sus)
    p.derive(statics.greatest_moment, "M_sus", w="w_sus")
    if p.any_given("M_ser", "M_sus") and (p.given("M_ser") or p.given("g")):
        message = "M_sus = {M_sus} is more than the whole service moment, M_ser = {M_ser}."
        p.refuse("M_sus", lambda M_sus, M_ser: M_sus > M_ser * 1.001, message)
    if is_strengthened(p):
        p.default(constant("q_0", 0, ASSUMED))
        p.step(loads.service_load, "w_0", "Load while bonding", g="g_0", q="q_0")
        p.derive(statics.greatest_moment, "M_0", w="w_0", P="P_0")
        message = "M_0 = {M_0} is more than M_ser = {M_ser}, which alone sets the cracking."
        p.warn("M_0", "service moment", lambda M_0, M_ser: M_ser * 1.001 < M_0, message)
    if p.given("M_ser", "g", "L") and not p.given("M_sus"):
        p.step(statics.greatest_moment, "M_ser_load", "Moment from the service load", w="w_ser")
        p.warn(
            "M_sus",
            "actions out of step",
            lambda M_ser, M_ser_load: M_ser > 1.05 * M_ser_load,
            "M_ser = {M_ser} is above the {M_ser_load} of the loads, but M_sus has not risen "
            "with it: give M_sus too, or raise the loads.",
        )


def eurocode_concrete(p: Procedure) -> None:
    p.default(materials.f_cm, materials.E_c, materials.f_ct)
    if p.given("f_c"):
        eurocode.concrete_class(p)


def cracked_sections(p: Procedure) -> None:
    p.heading("Cracked section")
    p.step(elastic.modular_ratio, "alpha_e", "Modular ratio of the bars", E="E_s")
    cracked.cracked_section(p, bare(p), A_f=ABSENT, alpha_ef=ABSENT)
    if is_strengthened(p):
        p.heading("Cracked section after bonding")
        p.alias(E_fd="E_f")
        cracked.after_bonding(p)


def elastic_section(p: Procedure, name: str, suffix: str, x: str) -> None:
    """A model for creep and shrinkage, whose concrete acts down to the depth `x`."""
    p.model(name, ageing.elastic_section, x=x, **WITHOUT_FRP if suffix == bare(p) else {})


def steel_stress(p: Procedure, symbol: str, description: str, moment: str) -> None:
    staged = is_strengthened(p)
    stress = serviceability.staged_steel_stress if staged else serviceability.steel_stress
    p.step(stress, symbol, description, M=moment)


def stays_elastic(p: Procedure, about: str) -> None:
    """`sigma_s`, with a warning where it passes the strength that was given."""
    steel_stress(p, "sigma_s", "Stress in the bars at a crack, under M_ser", "M_ser")
    if has_frp_bars(p):
        return
    if p.given("f_y"):
        message = "the steel's stress, {sigma_s}, is over f_y = {f_y}, so it is no longer elastic."
        p.warn(about, "yield", lambda sigma_s, f_y: sigma_s > f_y, message)
    else:
        message = "the steel's stress, {sigma_s}, may be past yield: give f_y."
        p.warn(about, "yield", lambda sigma_s: sigma_s > 400, message)
