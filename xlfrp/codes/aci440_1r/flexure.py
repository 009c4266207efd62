"""Bending."""

from collections.abc import Callable
from dataclasses import replace

from xlfrp.codes.aci440_1r.sources import SECONDARY
from xlfrp.codes.aci440_2r import flexure as bonded
from xlfrp.core.formula import formula
from xlfrp.core.maths import Real, clip, maximum, minimum, sqrt, where
from xlfrp.core.units import KNM, MM, MM2, MPA, RATIO, TEXT
from xlfrp.mechanics.roots import root

_NO_BARS = 1e-9  # mm²; the stress in no bars at all is 0/0
_MOST_BARS = 0.1  # of the section

eps_cu = replace(bonded.eps_cu, source=SECONDARY)
beta_crush = replace(bonded.beta_crush, source=SECONDARY)
M_Rd = replace(bonded.M_Rd, source=SECONDARY)


@formula(SECONDARY)
def rho_f(A_f: MM2, b: MM, b_out: MM, d: MM) -> RATIO:
    """Reinforcement ratio."""
    return A_f / ((b + b_out) * d)


@formula(SECONDARY)
def x_bal(eps_cu: RATIO, f_fd: MPA, E_f: MPA, d: MM) -> MM:
    """Depth of the neutral axis at balance."""
    return eps_cu * d / (eps_cu + f_fd / E_f)


@formula(SECONDARY)
def rho_fb(beta_crush: RATIO, f_c: MPA, f_fd: MPA, x_bal: MM, d: MM) -> RATIO:
    """Balanced reinforcement ratio."""
    return 0.85 * beta_crush * f_c / f_fd * x_bal / d


@formula(SECONDARY, "concrete crushing if {rho_f} > {rho_fb}, otherwise FRP rupture")
def mode(rho_f: RATIO, rho_fb: RATIO) -> TEXT:
    """Failure mode."""
    return where(rho_f > rho_fb, "concrete crushing", "FRP rupture")


@formula(SECONDARY)
def f_crush(E_f: MPA, eps_cu: RATIO, beta_crush: RATIO, f_c: MPA, rho_f: RATIO) -> MPA:
    """Stress in the bars that crushes the concrete."""
    return E_f * eps_cu * (sqrt(0.25 + 0.85 * beta_crush * f_c / (rho_f * E_f * eps_cu)) - 0.5)


@formula(SECONDARY)
def f_f(f_crush: MPA, f_fd: MPA) -> MPA:
    """Stress in the bars at failure."""
    return minimum(f_crush, f_fd)


@formula(SECONDARY)
def a_block(rho_f: RATIO, f_f: MPA, f_c: MPA, d: MM, beta_crush: RATIO, x_bal: MM) -> MM:
    """Depth of the block, at least that at balance."""
    return maximum(rho_f * f_f * d / (0.85 * f_c), beta_crush * x_bal)


@formula(SECONDARY)
def M_n(A_f: MM2, f_f: MPA, d: MM, a_block: MM) -> KNM:
    """Nominal bending resistance."""
    return A_f * f_f * (d - a_block / 2) / 1e6


@formula(SECONDARY)
def phi(rho_f: RATIO, rho_fb: RATIO) -> RATIO:
    """Strength reduction factor."""
    return clip(0.3 + 0.25 * rho_f / rho_fb, 0.55, 0.65)


@formula(SECONDARY)
def A_f_min(f_c: MPA, b: MM, d: MM, f_fd: MPA) -> MM2:
    """Minimum area of bars."""
    return maximum(0.41 * sqrt(f_c), 2.3) * b * d / f_fd


@formula(SECONDARY, "solved: the least A_f for which M_Rd = {M_Ed}")
def A_f_bend(resistance: Callable[[Real], Real], M_Ed: KNM, b: MM, b_out: MM, d: MM) -> MM2:
    """Least area that carries M_Ed."""
    # The two modes give one M_n at balance, and M_n and phi only rise, so there is one root.
    most = _MOST_BARS * (b + b_out) * d
    wanted = maximum(M_Ed, resistance(2 * _NO_BARS))
    # Aim a hair high, so that the area passes its own check.
    return root(lambda A_f: resistance(A_f) / wanted - 1 - 2e-12, _NO_BARS, most)


@formula(SECONDARY)
def A_f_req(A_f_bend: MM2, A_f_min: MM2) -> MM2:
    """Area required for strength."""
    return maximum(A_f_bend, A_f_min)
