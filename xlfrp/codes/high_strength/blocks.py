"""Stress blocks."""

from xlfrp.core.formula import Source, Standing, constant, formula
from xlfrp.core.maths import clip, maximum, minimum, sqrt
from xlfrp.core.units import KNM, MPA, RATIO

ACI = Source("ACI 318", Standing.STATED)
CEB = Source("CEB-FIP 1990", Standing.STATED)
_IBRAHIM = Source("Ibrahim and MacGregor", Standing.STATED)
_ACI_ELSEWHERE = Source("ACI 318", Standing.SECONDARY)

eps_aci = constant("eps_aci", 0.003, _ACI_ELSEWHERE)
eps_ceb = constant("eps_ceb", 0.0035, CEB)
phi_t = constant("phi_t", 0.9, _ACI_ELSEWHERE)
phi_c = constant("phi_c", 0.65, _ACI_ELSEWHERE)


@formula(ACI)
def alpha_aci() -> RATIO:
    """ACI block: stress as a share of f_c."""
    return 0.85


@formula(ACI)
def beta_aci(f_c: MPA) -> RATIO:
    """Its depth as a share of x."""
    return clip(1.05 - 0.05 * f_c / 6.9, 0.65, 0.85)


@formula(_IBRAHIM)
def alpha_ibrahim(f_c: MPA) -> RATIO:
    """Ibrahim-MacGregor: share of f_c."""
    return maximum(0.85 - f_c / 800, 0.725)


@formula(_IBRAHIM)
def beta_ibrahim(f_c: MPA) -> RATIO:
    """Its depth as a share of x."""
    return maximum(0.95 - f_c / 400, 0.7)


@formula(CEB)
def alpha_ceb(f_c: MPA) -> RATIO:
    """CEB parabola-rectangle: share of f_c."""
    return minimum(0.6 + 10 / f_c, 0.85)


@formula(CEB)
def alpha_ceb_block(f_c: MPA) -> RATIO:
    """CEB full-depth block: share of f_c."""
    return 0.85 * (1 - f_c / 250)


@formula(CEB)
def f_cd(f_c: MPA, gamma_c: RATIO) -> MPA:
    """Design strength, before the block's factor."""
    return f_c / gamma_c


@formula(_ACI_ELSEWHERE)
def phi(phi_c: RATIO, phi_t: RATIO, eps_s: RATIO, f_y: MPA, E_s: MPA) -> RATIO:
    """Strength factor."""
    return phi_c + (phi_t - phi_c) * clip((eps_s - f_y / E_s) / 0.003, 0, 1)


@formula(_ACI_ELSEWHERE)
def f_r_aci(f_c: MPA) -> MPA:
    """ACI's modulus of rupture, to compare."""
    return 0.62 * sqrt(f_c)


@formula(ACI)
def M_Rd(phi: RATIO, M_n: KNM) -> KNM:
    """Design bending resistance."""
    return phi * M_n
