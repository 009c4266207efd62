"""Shear strengthening, on the Eurocode truss."""

from xlfrp.calculations import eurocode, loading, member, web_frp
from xlfrp.calculations.cnr import common
from xlfrp.codes.cnr_dt200 import materials
from xlfrp.codes.cnr_dt200 import shear as cnr
from xlfrp.codes.en1992 import shear as truss
from xlfrp.core.errors import InputError
from xlfrp.core.maths import minimum
from xlfrp.core.procedure import ABSENT, Procedure


def shear(p: Procedure) -> None:
    scheme = web_frp.scheme(p)
    if scheme == "side":
        raise InputError("CNR-DT 200 has no rule for scheme = side: choose U or wrap.")
    p.heading("Actions")
    p.factor(materials.gamma_G, materials.gamma_Q)
    loading.design_loads(p)

    p.heading("Shear without FRP")
    _existing_truss(p)
    # The truss has no concrete share, but a member is never weaker than its concrete alone.
    resistance = cnr.V_Rd_or_concrete if p.given("A_s") else cnr.V_Rd
    p.step(resistance, "V_Rd0", "Existing shear resistance", V_Rd_f=ABSENT)
    p.report("V_Rd0")
    if scheme == "none":
        web_frp.no_frp(p, "V_Rd_f")
        p.step(resistance, "V_Rd", V_Rd_f=ABSENT)
    else:
        _frp_share(p, scheme)
        p.heading("Shear with FRP")
        p.step(resistance, "V_Rd")
    p.check("shear", "Shear", "V_Ed", "V_Rd", cnr.SHEAR)
    if scheme != "none":
        member.pull_off(p, materials.f_pull_min)
        web_frp.design(p, cnr.s_max)


def _existing_truss(p: Procedure) -> None:
    eurocode.concrete(p)
    eurocode.concrete_in_shear(p)
    p.default(truss.theta)
    if member.stirrups(p, "V_Rd_s"):
        p.step(truss.V_Rd_s)
        p.warn("V_Rd_s", "stirrup spacing", lambda s_w, d: s_w > 0.75 * d, eurocode.WIDE_STIRRUPS)
    else:
        p.leave_out("V_Rd_s")
    p.step(truss.V_Rd_max)


def _frp_share(p: Procedure, scheme: str) -> None:
    p.heading("Share of the FRP")
    web_frp.layout(p)
    common.frp_strength(p)
    if web_frp.has_strips(p):
        common.width_factor(p, "s_touch", "s_f")
        p.warn(
            "u_spacing",
            "strip width",
            lambda w_f, s_strips: (s_strips > 0) & ((w_f < 50) | (w_f > 250)),
            "w_f = {w_f} is outside the unconfirmed limits of 50 to 250 mm (2 to 9.8 in).",
        )
    else:
        common.width_factor(p, "k_w", "k_w")
    common.end_debonding(p)
    p.step(cnr.h_eff if p.given("d_fv") or "h_f" not in p.absent else cnr.h_eff_whole, "h_eff")
    if p.given("d_fv"):
        p.warn(
            "h_eff",
            "part of the web",
            lambda h_eff, d, h, h_f: h_eff < 0.995 * minimum(0.9 * d, h - h_f),
            "d_fv = {d_fv} stops short of the top of the web, but the truss counts FRP over 0.9 "
            "of d = {d}. If a flange stops it, give b_eff and h_f.",
        )
    p.step(cnr.k_l)
    if scheme == "wrap":
        p.step(cnr.phi_R)
    p.step(cnr.f_fed_wrap if scheme == "wrap" else cnr.f_fed, "f_fed")
    p.factor(cnr.gamma_Rd)
    p.step(cnr.cot_sum)
    p.step(cnr.V_Rd_f)
