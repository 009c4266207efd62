"""Flexural strengthening, on the Eurocode section."""

from collections.abc import Callable, Sequence

from xlfrp.calculations import bending, cracked, eurocode, loading, member
from xlfrp.calculations.cnr import common
from xlfrp.codes.cnr_dt200 import bond, materials
from xlfrp.codes.cnr_dt200.sources import SECONDARY, UNCONFIRMED
from xlfrp.core.errors import InputError
from xlfrp.core.maths import Real
from xlfrp.core.procedure import Procedure
from xlfrp.mechanics import elastic, loads, section


def flexure(p: Procedure) -> None:
    _existing_beam(p)
    p.check("unstrengthened", "Service moment if the FRP is lost", "M_ser", "M_Rd0", UNCONFIRMED)
    eurocode.strengthened(p)
    p.check("bending", "Bending", "M_Ed", "M_Rd", SECONDARY)

    p.heading("FRP required")
    # The debonding strain depends on the width, so each area is tried at its own.
    p.vary("of_area_and_width", "M_Rd", "A_f", "b_f")
    p.model("of_area", _at_this_thickness)
    p.model("peaks", _while_width_factor_falls)
    bending.required_area(p, "A_f_req", "FRP area required", "of_area", "peaks")
    member.strips_required(p, "A_f_req", "Width required")

    _anchorage(p)
    p.heading("Service stresses")
    p.default(materials.k_conc, materials.k_steel, materials.k_frp)
    cracked.staged_stress_checks(p, "f_fk")
    eurocode.existing_shear(p)


def anchorage(p: Procedure) -> None:
    _existing_beam(p)
    _anchorage(p)


def _existing_beam(p: Procedure) -> None:
    if p.choice("system", "") == "nsm":
        raise InputError("system = nsm is not offered under CNR: choose plate or sheet.")
    p.alias(E_fd="E_f")
    p.heading("Actions")
    p.factor(materials.gamma_G, materials.gamma_Q)
    loading.actions(p)
    eurocode.concrete_and_steel(p)

    p.heading("FRP")
    member.frp_on_soffit(p)
    member.frp_material(p)
    common.frp_strength(p)
    common.width_factor(p, "b_f", "b")
    p.default(bond.k_G2, bond.k_q)
    p.step(bond.f_fdd2)
    p.step(bond.eps_fd)
    if p.given("k_q") and p.has("P"):
        message = "k_q = {k_q} is for distributed load, and this member has point loads."
        p.warn("k_q", "point loads", lambda k_q: k_q > 1, message)
    eurocode.existing_section(p, materials.k_creep)


def _anchorage(p: Procedure) -> None:
    p.heading("Anchorage and cut-off")
    common.end_debonding(p)
    length, stress = "l_ed", "f_fdd"
    if p.given("l_b"):
        length, stress = "l_b", "f_fdd_short"
        p.step(bond.f_fdd_short)
    p.step(section.l_anch, l=length)
    p.step(elastic.force, "T_fdd", "Greatest force that bond can anchor", f=stress, A="A_f")
    member.needs_frp(p, "T_fdd")
    p.step(elastic.moment_at_frp_force, "M_bond", "Moment that causes T_fdd", T="T_fdd")
    p.step(loads.lesser_moment, "M_cut", "Moment at the cut-off", first="M_Rd0", second="M_bond")
    p.default(bond.a_l)
    loading.cut_off(p, UNCONFIRMED)
    member.pull_off(p, materials.f_pull_min)


def _at_this_thickness(
    of_area_and_width: Callable[[Real, Real], Real], t_tot: Real
) -> Callable[[Real], Real]:
    return lambda A_f: of_area_and_width(A_f, A_f / t_tot)


def _while_width_factor_falls(b: Real, t_tot: Real) -> Sequence[Real]:
    """From a quarter to half the soffit eps_fd falls with k_b, and the resistance may too."""
    return [share * b * t_tot for share in (0.25, 0.3, 0.35, 0.4, 0.45, 0.49, 0.5)]
