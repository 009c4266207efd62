"""Flexural strengthening, bonded or near-surface mounted."""

from xlfrp.calculations import bending, cracked, grooves, loading, member
from xlfrp.calculations.aci import common
from xlfrp.codes.aci440_2r import bond, failure, loads, materials, service, shear
from xlfrp.codes.aci440_2r import flexure as aci
from xlfrp.codes.aci440_2r.sources import EXAMPLE
from xlfrp.core.procedure import ABSENT, Procedure
from xlfrp.mechanics import elastic, gross, section
from xlfrp.mechanics import loads as statics
from xlfrp.mechanics import ultimate_steps as at_failure


def flexure(p: Procedure) -> None:
    _existing_beam(p)
    if loading.has_loads(p, "M_Ed"):
        p.derive(loads.M_lim)
    else:
        p.derive(loads.all_permanent, "M_lim")
    p.check("unstrengthened", "Bending if the FRP is lost", "M_lim", "M_Rd0", loads.LIMIT)
    _bending(p)
    _frp_required(p)
    _service(p)
    p.heading("Shear")
    common.existing_shear(p)
    p.check("shear", "Shear in the existing beam", "V_Ed", "V_Rd0", shear.SECONDARY)
    _anchorage(p)


def anchorage(p: Procedure) -> None:
    _existing_beam(p)
    p.step(shear.V_c)
    _anchorage(p)


def _in_grooves(p: Procedure) -> bool:
    return p.choice("system", "") == "nsm"


def _existing_beam(p: Procedure) -> None:
    common.scope(p)
    p.alias(f_yd="f_y", E_fd="E_f", E_c_eff="E_c")
    p.heading("Actions")
    common.load_factors(p)
    loading.actions(p, common.combine)

    p.heading("Concrete and steel")
    p.default(materials.E_c, materials.f_ct, materials.E_s)
    member.shape(p)

    p.heading("FRP")
    (grooves.frp_in_grooves if _in_grooves(p) else member.frp_on_soffit)(p)
    member.frp_material(p)
    common.frp_material(p)
    p.step(aci.eps_fd_nsm if _in_grooves(p) else aci.eps_fd, "eps_fd")

    p.heading("Cracked section before bonding")
    cracked.before_bonding(p)

    p.heading("Bending without FRP")
    p.factor(aci.phi_t, aci.phi_c)
    for step in (aci.eps_cu, aci.beta_crush, aci.eps_y):
        p.step(step)
    p.model("concrete", failure.crushing_block)
    bending.bare_forces(p)
    p.step(at_failure.eps_s, "eps_s0", eps_c="eps_cu", x="x_0")
    p.step(aci.phi, "phi_0", eps_s="eps_s0")
    p.step(aci.M_n, "M_n0", psi_f=ABSENT, **bending.BARE_FORCES)
    p.step(aci.M_Rd, "M_Rd0", "Resistance without FRP", phi="phi_0", M_n="M_n0")


def _bending(p: Procedure) -> None:
    p.heading("Bending with FRP")
    p.factor(aci.psi_f)
    p.step(aci.eps_peak)
    p.model("blocks", failure.blocks)
    p.model("design_moment", failure.design_moment)
    p.model("failure", failure.failure)
    p.model("state", lambda failure: failure.state)
    bending.forces(p, failure.x)
    for step in (failure.beta_1, aci.M_n, aci.phi, aci.M_Rd):
        p.step(step)
    p.report("eps_peak", "beta_1")
    p.check("bending", "Bending", "M_Ed", "M_Rd", EXAMPLE)


def _frp_required(p: Procedure) -> None:
    p.heading("FRP required")
    p.vary("of_area", "M_Rd", "A_f")
    bending.unit_frp(p, "unit_frp", "eps_fd")
    p.model("peaks", failure.peaks)
    bending.required_area(p, "A_f_req", "FRP area required", "of_area", "peaks")
    p.report("A_f_req")
    if _in_grooves(p):
        grooves.number_required(p)
    else:
        member.strips_required(p, "A_f_req", "Width required")


def _service(p: Procedure) -> None:
    p.heading("Service stresses")
    cracked.after_bonding(p)
    p.default(service.k_conc, service.k_steel, service.k_frp)
    for step in (materials.f_fd, elastic.y_comp, service.M_eq):
        p.step(step)
    cracked.stress_checks(p, (service.sigma_c, service.sigma_s, service.sigma_f), "f_fd")


def _anchorage(p: Procedure) -> None:
    p.heading("Development and cut-off")
    if _in_grooves(p):
        p.default(bond.tau_b)
        p.step(bond.l_df_bar if p.given("d_b") else bond.l_df_strip, "l_df")
    else:
        p.step(bond.l_df)
    p.step(section.l_anch, l="l_df")
    for step in (gross.A_g, gross.y_g, gross.I_g, gross.M_cr):
        p.step(step)
    p.step(statics.lesser_moment, "M_cut", "Moment at the cut-off", first="M_cr", second="M_Rd0")
    if not p.given("a_l"):
        p.leave_out("a_l")
    loading.cut_off(p, bond.DEVELOPMENT, common.position)
    member.pull_off(p, materials.f_pull_min)
    if not _in_grooves(p):
        _end_wraps(p)


def _end_wraps(p: Procedure) -> None:
    common.shear_at_end(p)
    p.step(bond.V_peel)
    p.step(bond.wraps)
    p.report("wraps")
    if p.choice("end_wraps", "no") == "no":
        p.warn(
            "wraps",
            "end wraps",
            lambda V_end, V_peel: V_end > V_peel,
            "the shear at the end of the FRP, {V_end}, is over {V_peel} (unconfirmed limit). "
            "Design U-wraps there, and set end_wraps = yes.",
        )
