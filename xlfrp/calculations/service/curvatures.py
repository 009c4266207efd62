"""The method `ec2`: the curvature of each section, summed along the span."""

from xlfrp.calculations import loading
from xlfrp.calculations.service import beam, stages
from xlfrp.codes.deflection import inertia
from xlfrp.codes.en1992 import deflection as en1992
from xlfrp.core.errors import InputError
from xlfrp.core.procedure import ABSENT, Procedure
from xlfrp.mechanics import ageing, elastic, gross, serviceability

_CRACKING = "End of cracking, from the support"


def uncracked_sections(p: Procedure) -> None:
    p.heading("Uncracked section, with its bars")
    for s in stages.suffixes(p):
        frp = beam.NO_FRP if s == beam.bare(p) else {}
        p.step(serviceability.y_I, f"y_I{s}", A_bars=f"A_bars{s}", d_bars=f"d_bars{s}")
        p.step(serviceability.I_whole, f"I_whole{s}", y_I=f"y_I{s}")
        p.step(elastic.I_cr, f"I_I{s}", I_conc=f"I_whole{s}", x=f"y_I{s}", **frp)
    p.step(gross.M_cr, I_g=f"I_I{beam.bare(p)}", y_g=f"y_I{beam.bare(p)}")


def stiffness(p: Procedure) -> None:
    if p.given("K"):
        raise InputError("K serves only the I_eff methods: leave it out, or choose another method.")
    statics = loading.span(p)
    p.model("statics", lambda: statics)
    p.model("everywhere", lambda: 1.0)
    p.step(en1992.beta_0)
    _at_once(p, "", "M_ser", "w_ser")


def stiffness_before_finishes(p: Procedure) -> None:
    by_loads = loading.has_loads(p, "M_ser") and not p.given("M_perm")
    _at_once(p, "_perm", "M_perm", "g" if by_loads else "w_ser")


def _at_once(p: Procedure, suffix: str, M: str, w: str) -> None:
    statics, x_crack, zeta = loading.span(p), f"x_crack{suffix}", f"zeta{suffix}"
    if p.has("P"):
        p.step(statics.position_with_point_loads, x_crack, _CRACKING, M="M_cr", M_peak=M, w=w)
    else:
        p.step(statics.position, x_crack, _CRACKING, M="M_cr", M_peak=M)
    load = {"M_ser": M, "w_ser": w, "w": w, "uniform": ABSENT}
    p.step(en1992.zeta, zeta, beta="beta_0", x_crack=x_crack, **load)
    _interpolate(p, f"I_eff{suffix}", zeta)


def long_term(p: Procedure) -> None:
    p.default(en1992.beta_t)
    description = "Distribution coefficient at that age"
    p.step(en1992.zeta, "zeta_t", description, beta="beta_t", w="w_ser", uniform=ABSENT)
    _interpolate(p, "I_eff_t", "zeta_t")
    for s in stages.suffixes(p):
        p.step(serviceability.softer, f"c_t{s}", I_eff=f"I_eff_t{s}")
    stages.deflect(p, "delta_t", "Deflection from the service load at that age", "c_t", "delta_g")
    _creep(p)
    _shrinkage(p)
    p.step(en1992.delta_lt)
    if p.given("f_c"):
        p.warn(
            "delta_creep",
            "nonlinear creep",
            lambda sigma_c_t0, f_c: -sigma_c_t0 > 0.45 * f_c,
            "the sustained stress in the concrete, {sigma_c_t0}, is over 0.45 f_c.",
        )


def _interpolate(p: Procedure, symbol: str, zeta: str) -> None:
    for s in stages.suffixes(p):
        p.step(inertia.interpolated, f"{symbol}{s}", zeta=zeta, I_I=f"I_I{s}", I_cr=f"I_cr{s}")


def _creep(p: Procedure) -> None:
    # A given M_sus has the shape of the service load.
    w = "w_sus" if loading.has_loads(p, "M_ser") and not p.given("M_sus") else "w_ser"
    p.step(en1992.zeta, "zeta_sus", "The same, for creep", beta="beta_t", w=w, uniform=ABSENT)
    for s in stages.suffixes(p):
        for state, words, x in (("I", "uncracked", "h"), ("II", "cracked", f"x_cr{s}")):
            beam.elastic_section(p, f"section_{state}{s}", s, x)
            p.step(
                ageing.k_phi, f"k_phi_{state}{s}", f"Creep, {words}", section=f"section_{state}{s}"
            )
        states = {name: f"{name}{s}" for name in ("k_phi_I", "k_phi_II", "I_I", "I_cr")}
        p.step(en1992.c_creep, f"c_creep{s}", zeta="zeta_sus", **states)
    stages.deflect(p, "delta_creep", "Deflection from creep", "c_creep", "delta_g_sus")


def _shrinkage(p: Procedure) -> None:
    """On the section without bonded FRP, which mostly comes too late to restrain it."""
    weight = {"beta": "beta_t", "w": "w_ser", "uniform": "everywhere"}
    p.step(en1992.zeta, "zeta_cs", "The same, for shrinkage", **weight)
    for state, words in (("I", "uncracked"), ("II", "cracked")):
        section = f"section_{state}{beam.bare(p)}"
        p.step(
            ageing.kappa_cs, f"kappa_cs_{state}", f"Shrinkage curvature, {words}", section=section
        )
    p.step(en1992.kappa_cs)
    p.step(loading.span(p).warping, "delta_cs", "Deflection from shrinkage", kappa="kappa_cs")
