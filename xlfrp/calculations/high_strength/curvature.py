"""Cracking, the moment-curvature curve, and the limits that keep a section ductile."""

from dataclasses import replace

import numpy as np

from xlfrp.calculations import ageing
from xlfrp.codes.deflection import rashid
from xlfrp.codes.high_strength import blocks, curves, ductility
from xlfrp.core.errors import NoSolutionError
from xlfrp.core.maths import Real
from xlfrp.core.procedure import ABSENT, Procedure
from xlfrp.mechanics import gross, moment_curvature
from xlfrp.mechanics.fibre_section import Bar, FibreSection, Strip, confined
from xlfrp.mechanics.section import Section
from xlfrp.mechanics.stress_strain import ElasticPlastic, Popovics


def cracking(p: Procedure) -> None:
    p.heading("Cracking")
    p.default(rashid.E_c)
    for step in (rashid.f_r, blocks.f_r_aci, gross.A_g, gross.y_g, gross.I_g):
        p.step(step)
    p.step(gross.M_cr, "M_cr_fresh", "Cracking moment before any shrinkage", f_ct="f_r")
    if p.any_given("RH", "eps_cs", "phi_creep"):
        ageing.creep_and_shrinkage(p)
        ageing.restrained_shrinkage(p)
    else:
        p.leave_out("sigma_sh")
        message = "M_cr allows for no shrinkage: give RH, or eps_cs and phi_creep."
        p.warn("M_cr", "no shrinkage", lambda: True, message)
    p.step(rashid.f_crack, f_ct="f_r")
    p.step(gross.M_cr, f_ct="f_crack")
    p.step(moment_curvature.kappa_cr)
    p.report("f_r_aci", "kappa_cr")


def landmarks(p: Procedure, has_core: bool) -> None:
    p.heading("Moment-curvature, with no factors")
    p.default(curves.eps_spall, curves.eps_su)
    cover = "thorenfeldt" if p.choice("curve", "mansur") == "thorenfeldt" else "mansur"
    if has_core:
        p.model("fibres", _with_core, cover=cover)
        p.step(moment_curvature.kappa_crush)
    else:
        p.model("fibres", _without_core, cover=cover)
        method = "solved: the strain at the compressed face is eps_spall"
        p.step(
            replace(moment_curvature.kappa_crush, method=method), c_core=ABSENT, eps_max="eps_spall"
        )
    for step in (
        moment_curvature.kappa_ult,
        moment_curvature.ends_by,
        moment_curvature.kappa_yield,
        moment_curvature.kappa_top,
    ):
        p.step(step)
    p.refuse(
        "kappa_yield",
        lambda kappa_yield: np.isinf(kappa_yield),
        "The concrete fails before the steel yields: use less A_s, or more A_s2.",
        NoSolutionError,
    )
    for point, where in (("yield", "first yield"), ("top", "the peak"), ("ult", "the end")):
        p.step(moment_curvature.moment, f"M_{point}", f"Moment at {where}", kappa=f"kappa_{point}")
    p.step(moment_curvature.mu_phi)
    p.report("ends_by", "M_yield", "M_top", "M_ult", "mu_phi")
    p.warn(
        "mu_phi",
        "softening",
        lambda M_ult, M_top: M_ult < 0.85 * M_top,
        "M_ult = {M_ult} is under 85 % of M_top = {M_top}, so the ductility is overstated.",
    )
    if p.given("kappa"):
        p.step(moment_curvature.M_kappa)
        p.refuse(
            "M_kappa",
            lambda kappa, kappa_ult: kappa > kappa_ult * (1 + 1e-9),
            "kappa = {kappa} is past failure, at kappa_ult = {kappa_ult}.",
            NoSolutionError,
        )
        p.report("M_kappa")
    if p.given("L"):
        _displacement_ductility(p)


def limits(p: Procedure, has_core: bool) -> None:
    analysis = p.choice("analysis", "plastic")
    p.heading(f"Limits, for {analysis} analysis")
    p.check("least_steel", "Stronger than at cracking", "M_cr_fresh", "M_n", ductility.OWN)
    p.step(ductility.rho_b)
    if p.has("A_s2"):
        p.step(ductility.k_top)
    else:
        p.leave_out("k_top")
    p.step(ductility.rho_net)
    p.default(ductility.k_rho_elastic if analysis == "elastic" else ductility.k_rho)
    p.step(ductility.rho_max)
    p.check("most_steel", "Ratio of steel", "rho_net", "rho_max", p.source_of("k_rho"))
    p.step(ductility.xi_axis, x="x_0")
    p.default(ductility.xi_lim_plastic if analysis == "plastic" else ductility.xi_lim)
    p.check("neutral_axis", "Depth of the neutral axis", "xi_axis", "xi_lim", ductility.ENV_1992)
    if p.given("mu_min"):
        p.check("ductility", "Curvature ductility", "mu_min", "mu_phi", ductility.OWN)
    if analysis != "elastic":
        _hinge_stirrups(p, has_core)


def _hinge_stirrups(p: Procedure, has_core: bool) -> None:
    if not has_core:
        message = "A hinge needs stirrups: give A_sw, s_w, f_yw and c_core, or analysis = elastic."
        p.refuse("u_max", lambda: np.True_, message)
        return
    p.step(ductility.s_hinge)
    p.check("hinge", "Stirrups in the hinge", "s_w", "s_hinge", ductility.PARK)
    p.default(ductility.k_core)
    p.step(ductility.s_buckle, d_s2="d_s2" if p.has("A_s2") else "d_s")
    p.check("buckling", "Stirrups against buckling", "s_w", "s_buckle", ductility.ENV_1998)


def _displacement_ductility(p: Procedure) -> None:
    cantilever = p.choice("support", "simple") == "cantilever"
    p.step(ductility.l_shear_cantilever if cantilever else ductility.l_shear, "l_shear")
    p.default(ductility.l_p)
    p.step(ductility.mu_delta)
    message = "l_p = {l_p} is longer than the {l_shear} from the hinge to the point of no moment."
    p.refuse("mu_delta", lambda l_p, l_shear: l_p > l_shear, message)
    p.report("mu_delta")


def _bars(section: Section) -> tuple[Bar, ...]:
    steel = ElasticPlastic(section.E_s, section.f_y)
    return Bar(steel, section.A_s, section.d), Bar(steel, section.A_s2, section.d_2)


def _with_core(
    unfactored: Section, cover: Popovics, core: Popovics, c_core: Real, eps_spall: Real
) -> FibreSection:
    spalling = cover._replace(eps_cu=eps_spall)
    return confined(unfactored.b, unfactored.h, c_core, spalling, core, _bars(unfactored))


def _without_core(unfactored: Section, cover: Popovics) -> FibreSection:
    return FibreSection(unfactored.h, (Strip(cover, unfactored.b, 0.0),), _bars(unfactored))
