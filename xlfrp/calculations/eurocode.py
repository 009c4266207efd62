"""The parts of a strengthening design that rest on EN 1992-1-1."""

from xlfrp.calculations import bending, cracked, member
from xlfrp.codes.en1992 import materials, shear
from xlfrp.core.formula import Formula
from xlfrp.core.procedure import Procedure
from xlfrp.mechanics import elastic, ultimate
from xlfrp.mechanics import ultimate_steps as at_failure
from xlfrp.mechanics.concrete import ParabolaRectangle

WIDE_STIRRUPS = "s_w = {s_w} is over 0.75 of d = {d}, so a crack may miss the stirrups counted on."


def concrete(p: Procedure) -> None:
    p.factor(materials.gamma_c, materials.alpha_cc, materials.gamma_s)
    p.default(materials.f_cm, materials.f_ct)
    p.step(materials.f_cd)
    concrete_class(p)


def concrete_class(p: Procedure) -> None:
    p.warn(
        "f_c",
        "concrete class",
        lambda f_c: (f_c < 12) | (f_c > 90),
        "f_c = {f_c} is outside the 12 to 90 MPa that EN 1992-1-1 covers.",
    )


def concrete_and_steel(p: Procedure) -> None:
    p.heading("Concrete and steel")
    concrete(p)
    p.default(materials.E_c, materials.E_s)
    p.step(materials.f_yd)
    member.shape(p)


def existing_section(p: Procedure, k_creep: Formula) -> None:
    """The cracked sections and M_Rd0. Needs the FRP's area and E_fd."""
    p.heading("Cracked section before bonding")
    p.default(k_creep)
    p.step(elastic.E_c_eff)
    cracked.before_bonding(p)

    p.heading("Cracked section after bonding")
    cracked.after_bonding(p)

    p.heading("Bending without FRP")
    for step in (materials.eps_c2, materials.eps_cu, materials.n_c):
        p.step(step)
    p.model(
        "concrete", lambda f_cd, eps_c2, eps_cu, n_c: ParabolaRectangle(f_cd, eps_c2, eps_cu, n_c)
    )
    bending.bare_forces(p)
    p.step(at_failure.M_Rd, "M_Rd0", "Resistance without FRP", **bending.BARE_FORCES)


def strengthened(p: Procedure) -> None:
    """M_Rd and its working. Needs E_fd, eps_fd and eps_0."""
    p.heading("Bending with FRP")
    p.model("state", ultimate.strengthened)
    bending.forces(p)
    p.step(at_failure.M_Rd)


def concrete_in_shear(p: Procedure) -> None:
    for step in (shear.k_size, shear.rho_l, shear.v_conc, shear.V_Rd_c):
        p.step(step)


def existing_shear(p: Procedure) -> None:
    p.heading("Shear")
    concrete_in_shear(p)
    if member.stirrups(p, "V_Rd0"):
        p.default(shear.theta)
        for step in (shear.V_Rd_s, shear.V_Rd_max, shear.V_Rd0):
            p.step(step)
        p.warn(
            "V_Rd0",
            "stirrup spacing",
            lambda s_w, d, V_Ed, V_Rd_c: (s_w > 0.75 * d) & (V_Ed > V_Rd_c),
            WIDE_STIRRUPS,
        )
    else:
        p.step(shear.V_Rd0_without_stirrups, "V_Rd0")
    p.check("shear", "Shear in the existing beam", "V_Ed", "V_Rd0", shear.SHEAR)
