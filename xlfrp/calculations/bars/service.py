"""Creep rupture, deflection and cracks."""

from dataclasses import replace

from xlfrp.calculations import loading, member
from xlfrp.codes.aci440_1r import service as aci
from xlfrp.codes.aci440_1r.sources import SECONDARY
from xlfrp.codes.deflection import inertia, long_term
from xlfrp.core.formula import constant
from xlfrp.core.procedure import Procedure
from xlfrp.mechanics import elastic, gross, serviceability

# Each immediate deflection, with its uniform load and its moment.
_IMMEDIATE = (
    ("delta", "Immediate deflection, service load", "w_ser", "M_ser", "I_eff"),
    ("delta_sus", "Immediate deflection, sustained load", "w_sus", "M_sus", "I_eff"),
    ("delta_perm", "Immediate deflection, permanent load", "g", "M_perm", "I_eff_perm"),
)


def creep_rupture(p: Procedure) -> None:
    p.heading("Creep rupture")
    p.default(aci.k_frp)
    p.step(elastic.sigma_f, "sigma_f_sus", "Sustained stress in the bars", M_add="M_sus")
    p.step(replace(elastic.limit, source=SECONDARY), "sigma_f_lim", k="k_frp", f="f_fd")
    p.check("creep_rupture", "Creep rupture", "sigma_f_sus", "sigma_f_lim", SECONDARY)


def deflection(p: Procedure) -> None:
    p.heading("Deflection")
    for step in (gross.A_g, gross.y_g, gross.I_g, gross.M_cr, inertia.r_cr):
        p.step(step)
    p.step(inertia.bischoff, "I_eff")
    # The service load may first crack the beam after the finishes are on, and they see that.
    p.step(inertia.r_cr, "r_cr_perm", "Cracking moment over permanent moment", M_ser="M_perm")
    p.step(inertia.bischoff, "I_eff_perm", "The same, before the finishes", r_cr="r_cr_perm")
    for symbol, description, w, M, I in _IMMEDIATE:
        if p.any_given("K", "M_ser", "M_sus", "M_perm"):
            p.step(serviceability.by_coefficient, symbol, description, M=M, I_g=I)
        else:
            p.step(loading.span(p).deflection, symbol, description, w=w, E="E_c", I=I)
    if p.given("t"):
        p.default(constant("t_0", 28, member.ASSUMED))
        p.step(long_term.xi, t_at="t")
        p.refuse("xi", lambda t, t_0: t < t_0, "t = {t} is before the loading, at t_0 = {t_0}.")
    else:
        p.step(aci.final_xi, "xi")
    p.step(long_term.by_xi_for_bars, "lambda_t")
    p.default(long_term.span_total, long_term.span_after)
    for name, step, ratio in (
        ("deflection", serviceability.delta_lt, "span_total"),
        ("after_finishes", serviceability.delta_after, "span_after"),
    ):
        limit = f"{step.symbol}_lim"
        p.step(step)
        p.step(long_term.limit, limit, span_ratio=ratio)
        p.check(name, step.description, step.symbol, limit, long_term.LIMITS)


def cracks(p: Procedure) -> None:
    p.default(aci.k_bf, aci.w_max)
    p.step(elastic.sigma_f, M_add="M_ser")
    p.step(aci.beta_face)
    p.step(aci.w_k)
    p.check("cracks", "Crack width", "w_k", "w_max", SECONDARY)
