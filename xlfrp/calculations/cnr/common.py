"""What flexure and shear share: the FRP's design strength and its bond."""

from xlfrp.codes.cnr_dt200 import bond, materials
from xlfrp.core.procedure import Procedure


def frp_strength(p: Procedure) -> None:
    p.factor(materials.eta_a, materials.gamma_f, materials.gamma_fd)
    p.step(materials.f_fk)
    p.step(materials.f_fd)


def width_factor(p: Procedure, covered: str, whole: str) -> None:
    p.default(materials.conf_factor)
    p.step(bond.r_b, covered=covered, whole=whole)
    p.step(bond.k_b)


def end_debonding(p: Procedure) -> None:
    p.default(bond.k_G)
    for step in (bond.G_Fd, bond.f_bd, bond.l_ed, bond.f_fdd):
        p.step(step)
