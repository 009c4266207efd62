"""Flexural strength."""

from xlfrp.codes.aci440_2r.sources import EXAMPLE, SECONDARY, cite
from xlfrp.core.formula import Standing, constant, formula
from xlfrp.core.maths import clip, maximum, minimum, sqrt
from xlfrp.core.units import KN, KNM, MM, MPA, RATIO

_DEBONDING = cite("10.1.1", Standing.EXAMPLE)
_DUCTILITY = cite("10.2.7", Standing.EXAMPLE)

TENSION_CONTROLLED = 0.005
CRUSHING_STRESS = 0.85  # of f_c

psi_f = constant("psi_f", 0.85, EXAMPLE)
phi_t = constant("phi_t", 0.9, _DUCTILITY)
phi_c = constant("phi_c", 0.65, _DUCTILITY)


@formula(EXAMPLE)
def eps_cu() -> RATIO:
    """Crushing strain."""
    return 0.003


@formula(_DEBONDING)
def eps_fd(f_c: MPA, E_f: MPA, t_tot: MM, eps_fu_d: RATIO) -> RATIO:
    """Debonding strain."""
    return minimum(0.41 * sqrt(f_c / (E_f * t_tot)), 0.9 * eps_fu_d)


@formula(SECONDARY)
def eps_fd_nsm(eps_fu_d: RATIO) -> RATIO:
    """Debonding strain in a groove."""
    return 0.7 * eps_fu_d


@formula(EXAMPLE)
def beta_crush(f_c: MPA) -> RATIO:
    """Depth of the block at crushing, share of x."""
    return clip(0.85 - 0.05 * (f_c - 28) / 7, 0.65, 0.85)


@formula(EXAMPLE)
def eps_peak(f_c: MPA, E_c: MPA) -> RATIO:
    """Concrete strain at peak stress."""
    return 1.7 * f_c / E_c


@formula(EXAMPLE)
def eps_y(f_y: MPA, E_s: MPA) -> RATIO:
    """Yield strain."""
    return f_y / E_s


@formula(_DUCTILITY)
def phi(phi_c: RATIO, phi_t: RATIO, eps_s: RATIO, eps_y: RATIO) -> RATIO:
    """Strength reduction factor."""
    return phi_c + (phi_t - phi_c) * clip((eps_s - eps_y) / maximum(0.005 - eps_y, 1e-6), 0, 1)


@formula(EXAMPLE)
def M_n(F_steel: KN, psi_f: RATIO, F_frp: KN, F_top: KN, z: MM, d: MM, d_f: MM, d_2: MM) -> KNM:
    """Nominal bending resistance."""
    return (F_steel * z + psi_f * F_frp * (z + d_f - d) + F_top * (d - z - d_2)) / 1000


@formula(EXAMPLE)
def M_Rd(phi: RATIO, M_n: KNM) -> KNM:
    """Design bending resistance."""
    return phi * M_n
