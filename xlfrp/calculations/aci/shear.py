"""Shear strengthening."""

from xlfrp.calculations import loading, member, web_frp
from xlfrp.calculations.aci import common
from xlfrp.codes.aci440_2r import loads, materials
from xlfrp.codes.aci440_2r import shear as aci
from xlfrp.core.procedure import ABSENT, Procedure


def shear(p: Procedure) -> None:
    scheme = web_frp.scheme(p)
    common.scope(p)
    p.heading("Actions")
    common.load_factors(p)
    loading.design_loads(p, common.combine)

    p.heading("Shear without FRP")
    common.existing_shear(p)
    p.report("V_Rd0")
    if "V_s" not in p.absent and not (p.given("V_Ed") or p.given("L", "g", "q")):
        # With no V_Ed to show that the concrete alone would do, the stirrups are relied on.
        p.warn(
            "V_s",
            "wide stirrups",
            common.too_far_apart,
            common.WIDE_STIRRUPS,
        )
    if scheme == "none":
        web_frp.no_frp(p, "V_f")
        p.step(aci.V_n, psi_f=ABSENT, V_f=ABSENT)
    else:
        _strengthening_limit(p)
        _frp_share(p, scheme)
        p.heading("Shear with FRP")
        p.factor(aci.psi_f)
        p.step(aci.V_n)
    p.step(aci.V_Rd)
    p.check("shear", "Shear", "V_Ed", "V_Rd", aci.SHEAR)
    if scheme != "none":
        member.pull_off(p, materials.f_pull_min)
        web_frp.design(p, aci.s_max)


def _strengthening_limit(p: Procedure) -> None:
    if p.given("V_lim") or loading.has_loads(p, "V_Ed"):
        statics = loading.span(p)
        p.step(statics.greatest_shear, "V_load", "Shear from the design load", w="w_Ed", P="P_Ed")
        p.derive(loads.V_lim)
        p.check("unstrengthened", "Shear if the FRP is lost", "V_lim", "V_Rd0", loads.LIMIT)
        return
    p.step(loads.all_permanent_shear, "V_lim_most", "Most that the strengthening limit could ask")
    p.warn(
        "u_shear",
        "strengthening limit",
        lambda V_Rd0, V_lim_most: V_Rd0 < V_lim_most,
        "V_Rd0 = {V_Rd0} may be too little if the FRP is lost: give g, q and L, or V_lim.",
    )


def _frp_share(p: Procedure, scheme: str) -> None:
    p.heading("Share of the FRP")
    web_frp.layout(p)
    common.frp_material(p)
    p.default(aci.eps_fe_max)
    if scheme == "wrap":
        p.step(aci.eps_fe_wrap, "eps_fe")
    else:
        p.step(aci.L_e)
        p.step(aci.k_1)
        p.step(aci.k_2_U if scheme == "U" else aci.k_2_side, "k_2")
        p.step(aci.kappa_v)
        p.step(aci.eps_fe)
    p.step(aci.V_f)
