"""Immediate and long-term deflection, by the chosen method."""

from dataclasses import replace

from xlfrp.calculations import ageing
from xlfrp.calculations.service import beam, cracks, curvatures, stages
from xlfrp.calculations.service.stresses import stresses
from xlfrp.codes.aci440_2r import materials as aci
from xlfrp.codes.deflection import inertia, long_term, rashid
from xlfrp.codes.en1992 import materials as en1992
from xlfrp.core.procedure import Procedure, missing
from xlfrp.mechanics import gross, serviceability


def deflection(p: Procedure) -> None:
    # The section's properties need no method, so its absence is refused only where it matters.
    method = p.choice("method", "")
    p.heading("Member")
    _concrete(p, method)
    beam.reinforcement(p)
    beam.moments(p)
    p.heading("Gross section")
    for step in (gross.A_g, gross.y_g, gross.I_g):
        p.step(step)
    p.heading("Creep and shrinkage")
    ageing.creep_and_shrinkage(p)
    ageing.at_an_earlier_age(p)
    beam.cracked_sections(p)
    # Both the immediate and the long-term deflection rest on delta_g.
    beam.stays_elastic(p, "delta_g")
    _stiffness(p, method)
    stages.on_the_gross_section(p)

    p.heading("Immediate deflection")
    for s in stages.suffixes(p):
        p.step(serviceability.softer, f"c_eff{s}", I_eff=f"I_eff{s}")
    stages.deflect(p, "delta", "Under the service load", "c_eff", "delta_g")
    p.report("delta")
    _before_finishes(p, method)
    p.heading("Long-term deflection")
    (curvatures.long_term if method == "ec2" else _by_multiplier)(p)
    _limits(p)

    at_any_age = stresses(p)
    if method == "ec2":
        p.report(*at_any_age)
    if p.given("d_s") and not beam.has_frp_bars(p):
        own_strength = method != "ec2" and not p.given("f_ct")
        if own_strength:
            p.step(en1992.f_ct, "f_ct_eff", "Mean tensile strength, for crack width")
        cracks.crack_width(p, "f_ct_eff" if own_strength else "f_ct")
    p.conclude()


def _concrete(p: Procedure, method: str) -> None:
    """Each method comes with the properties that its authors used."""
    if method == "ec2":
        beam.eurocode_concrete(p)
    elif method == "hsc":
        p.default(rashid.E_c, replace(rashid.f_r, symbol="f_ct"))
    else:
        p.default(aci.E_c, aci.f_ct)
    for symbol in ("E_c", "f_ct") if not method else ():
        if not p.given(symbol):
            p.refuse(symbol, lambda: True, missing("method"))
    if method == "hsc":
        p.step(rashid.E_c_eff)
    else:
        p.alias(E_c_eff="E_c")


def _stiffness(p: Procedure, method: str) -> None:
    if method == "ec2":
        curvatures.uncracked_sections(p)
    p.heading("Stiffness")
    if method == "hsc":
        ageing.restrained_shrinkage(p)
        p.step(rashid.f_crack)
        p.step(gross.M_cr, f_ct="f_crack")
    elif method != "ec2":
        p.step(gross.M_cr)
    p.step(serviceability.cracking)
    p.report("cracking", "sigma_s")
    if method == "ec2":
        curvatures.stiffness(p)
        return
    ratio, I_eff = inertia.METHODS[method or "branson"]
    p.step(ratio, "r_cr")
    if not method:
        p.refuse("r_cr", lambda: True, missing("method"))
    for s in stages.suffixes(p):
        p.step(I_eff, f"I_eff{s}", I_cr=f"I_cr{s}")
    if beam.has_frp_bars(p) and I_eff in (inertia.branson, inertia.branson4):
        message = "Branson's I_eff is too stiff for FRP bars: choose method = bischoff."
        p.warn("I_eff", "FRP bars", lambda r_cr: r_cr < 1, message)


def _before_finishes(p: Procedure, method: str) -> None:
    """The service load may first crack the beam after the finishes are on, and they see that."""
    p.heading("Deflection before the finishes")
    if method == "ec2":
        curvatures.stiffness_before_finishes(p)
    else:
        ratio, I_eff = inertia.METHODS[method or "branson"]
        p.step(ratio, "r_cr_perm", "Share of the permanent moment that cracks it", M_ser="M_perm")
        for s in stages.suffixes(p):
            p.step(I_eff, f"I_eff_perm{s}", r_cr="r_cr_perm", I_cr=f"I_cr{s}")
    for s in stages.suffixes(p):
        p.step(serviceability.softer, f"c_perm{s}", I_eff=f"I_eff_perm{s}")
    stages.deflect(p, "delta_perm", "Under the permanent load", "c_perm", "delta_g_perm")


def _by_multiplier(p: Procedure) -> None:
    bars = beam.has_frp_bars(p)
    if p.choice("long_term", "xi" if bars else "creep") == "creep":
        p.step(long_term.by_creep, "lambda_t")
    else:
        p.step(long_term.xi)
        p.step(long_term.by_xi_for_bars if bars else long_term.by_xi, "lambda_t")
    stages.deflect(p, "delta_sus", "At once, under the sustained load", "c_eff", "delta_g_sus")
    p.step(serviceability.delta_lt)


def _limits(p: Procedure) -> None:
    p.default(long_term.span_total, long_term.span_after)
    p.step(serviceability.delta_after)
    # Too great an M_perm would shrink the deflection after finishes, even below zero.
    message = "M_perm = {M_perm} is more than the whole service moment, M_ser = {M_ser}."
    p.refuse("delta_after", lambda M_perm, M_ser: M_perm > M_ser * 1.001, message)
    message = "M_sus = {M_sus} is less than M_perm = {M_perm}, which it must include."
    p.warn("delta_after", "sustained moment", lambda M_perm, M_sus: M_perm > M_sus * 1.001, message)
    for name, demand, description in (
        ("total", "delta_lt", "Total deflection"),
        ("after", "delta_after", "Deflection after finishes"),
    ):
        p.step(long_term.limit, f"delta_{name}_lim", span_ratio=f"span_{name}")
        p.check(name, description, demand, f"delta_{name}_lim", long_term.LIMITS)
