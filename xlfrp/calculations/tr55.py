"""Flexural strengthening by the first edition of TR55, on the Eurocode section."""

from xlfrp.calculations import bending, cracked, eurocode, loading, member
from xlfrp.codes.tr55 import bond, debonding, limits, materials
from xlfrp.codes.tr55.sources import STATED, UNCONFIRMED
from xlfrp.core.errors import InputError
from xlfrp.core.procedure import ABSENT, Procedure
from xlfrp.mechanics import elastic, loads
from xlfrp.mechanics import ultimate_steps as at_failure


def flexure(p: Procedure) -> None:
    _existing_beam(p)
    _bending(p)
    _frp_required(p)
    _anchorage(p)
    _interface_shear(p)
    _service(p)
    eurocode.existing_shear(p)


def anchorage(p: Procedure) -> None:
    _existing_beam(p)
    _anchorage(p)


def _existing_beam(p: Procedure) -> None:
    if p.choice("system", "") == "nsm":
        raise InputError("system = nsm is not offered under TR55: choose plate or sheet.")
    p.heading("Actions")
    p.factor(materials.gamma_G, materials.gamma_Q)
    loading.actions(p)
    eurocode.concrete_and_steel(p)

    p.heading("FRP")
    member.frp_on_soffit(p)
    member.frp_material(p)
    p.factor(*materials.partial_factors(p.choice("fibre", ""), p.choice("system", "")))
    p.default(materials.eps_lim)
    p.step(materials.E_fd)
    p.step(materials.eps_fd)
    eurocode.existing_section(p, materials.k_creep)


def _bending(p: Procedure) -> None:
    p.check("unstrengthened", "Service moment if the FRP is lost", "M_ser", "M_Rd0", UNCONFIRMED)
    eurocode.strengthened(p)
    p.check("bending", "Bending", "M_Ed", "M_Rd", STATED)

    # A flat strain limit ignores thickness, and thick plates have debonded below it in tests.
    p.step(debonding.eps_deb)
    bending.unit_frp(p, "debonding_frp", "eps_deb")
    p.step(at_failure.resistance, "M_Rd_deb", "Resistance at that strain", unit_frp="debonding_frp")
    p.check("debonding", "Debonding (xlfrp's own check)", "M_Ed", "M_Rd_deb", debonding.OWN_CHECK)

    p.default(limits.eps_duct, limits.k_reserve)
    p.step(limits.eps_s_min)
    p.check("ductility", "Ductility", "eps_s_min", "eps_s", UNCONFIRMED)


def _frp_required(p: Procedure) -> None:
    p.heading("FRP required")
    bending.unit_frp(p, "unit_frp", "eps_fd")
    p.step(at_failure.x_bal)
    p.step(at_failure.M_bal)
    p.vary("of_area", "M_Rd", "A_f")
    p.vary("debonding_of_area", "M_Rd_deb", "A_f")
    bending.required_area(p, "A_f_req", "FRP area required", "of_area")
    bending.required_area(p, "A_f_deb", "Area required at eps_deb", "debonding_of_area")
    p.report("M_bal", "A_f_req")
    member.strips_required(p, "A_f_deb", "Width required, for both")


def _anchorage(p: Procedure) -> None:
    p.heading("Anchorage and cut-off")
    p.default(bond.l_min)
    for step in (bond.k_b, bond.T_k_max, bond.l_t_max, bond.l_anch):
        p.step(step)
    member.needs_frp(p, "T_k_max")
    p.step(elastic.moment_at_frp_force, "M_bond", "Moment that causes T_k_max", T="T_k_max")
    p.step(loads.lesser_moment, "M_cut", "Moment at the cut-off", first="M_Rd0", second="M_bond")
    p.default(bond.a_l)
    loading.cut_off(p, STATED)
    member.pull_off(p, bond.f_pull_min)


def _interface_shear(p: Procedure) -> None:
    statics, design = loading.span(p), {"w": "w_Ed", "P": "P_Ed"}
    p.heading("Interface shear at the end of the strip")
    p.default(bond.tau_lim)
    loading.shear_at_end(p)
    p.step(bond.tau, "tau_end", "Interface shear", V="V_end", x="x_cr", I="I_cr")
    p.check("tau_end", "Interface shear at the strip's end", "tau_end", "tau_lim", STATED)

    p.heading("Interface shear where the steel has yielded")
    if p.choice("support", "simple") == "simple":
        loading.position(p, "x_yield", "Start of yield, from the support", "M_Rd0")
    else:
        # A cantilever's yielded length has its greatest shear at the support.
        p.leave_out("x_yield")
    loading.load_at_bonding(p)
    p.step(statics.shear_at, "V_y_load", "Shear there from the design load", x="x_yield", **design)
    at_bonding = {"x": "x_yield", "w": "w_0d", "P": "P_0d"}
    p.step(statics.shear_at, "V_y_0", "Shear there from the load while bonding", **at_bonding)
    p.step(loads.added_shear, "V_add", "Shear added after bonding", V="V_y_load", V_0="V_y_0")
    cracked.cracked_section(p, "_f", alpha_e=ABSENT)
    member.needs_frp(p, "A_bars_f")
    p.step(bond.tau, "tau_yield", "Interface shear", V="V_add", x="x_cr_f", I="I_cr_f")
    p.check("tau_yield", "Interface shear where steel yields", "tau_yield", "tau_lim", STATED)


def _service(p: Procedure) -> None:
    p.heading("Service stresses")
    p.default(limits.k_conc, limits.k_steel, limits.k_frp)
    p.step(materials.f_fd)
    cracked.staged_stress_checks(p, "f_fd")
