"""Anchorage, and shear between the FRP and the concrete."""

from xlfrp.codes.tr55.sources import STATED, UNCONFIRMED
from xlfrp.core.formula import constant, formula
from xlfrp.core.maths import maximum, sqrt
from xlfrp.core.units import KN, MM, MM2, MM4, MPA, RATIO

l_min = constant("l_min", 500, STATED)
tau_lim = constant("tau_lim", 0.8, UNCONFIRMED)
f_pull_min = constant("f_pull_min", 1.5, UNCONFIRMED)


@formula(STATED)
def k_b(b_f: MM, b: MM) -> RATIO:
    """Width factor."""
    return maximum(1.06 * sqrt((2 - b_f / b) / (1 + b_f / 400)), 1)


@formula(STATED)
def T_k_max(k_b: RATIO, b_f: MM, E_fd: MPA, t_tot: MM, f_ct: MPA) -> KN:
    """Greatest force that bond can anchor."""
    return 0.5 * k_b * b_f * sqrt(E_fd * t_tot * f_ct) / 1000


@formula(STATED)
def l_t_max(E_fd: MPA, t_tot: MM, f_ct: MPA) -> MM:
    """Length that develops that force."""
    return 0.7 * sqrt(E_fd * t_tot / f_ct)


@formula(STATED)
def l_anch(l_t_max: MM, l_min: MM) -> MM:
    """Anchorage length to provide."""
    return maximum(l_t_max, l_min)


@formula(STATED)
def a_l(d: MM) -> MM:
    return 0.45 * d


@formula(STATED)
def tau(V: KN, alpha_ef: RATIO, A_f: MM2, d_f: MM, x: MM, I: MM4, b_f: MM) -> MPA:
    """Interface shear."""
    return 1000 * V * alpha_ef * A_f * (d_f - x) / (I * b_f)
