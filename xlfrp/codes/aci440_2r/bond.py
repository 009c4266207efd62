"""Development length."""

from xlfrp.codes.aci440_2r.sources import UNCONFIRMED, cite
from xlfrp.core.formula import Standing, constant, formula
from xlfrp.core.maths import sqrt, where
from xlfrp.core.units import KN, MM, MPA, RATIO, TEXT

DEVELOPMENT = cite("14.1.3", Standing.SECONDARY)

tau_b = constant("tau_b", 6.9, UNCONFIRMED)


@formula(DEVELOPMENT)
def l_df(E_f: MPA, t_tot: MM, f_c: MPA) -> MM:
    """Development length."""
    return sqrt(E_f * t_tot / sqrt(f_c))


@formula(UNCONFIRMED)
def l_df_bar(d_b: MM, E_f: MPA, eps_fd: RATIO, tau_b: MPA) -> MM:
    """Development length of a bar in a groove."""
    return d_b * E_f * eps_fd / (4 * tau_b)


@formula(UNCONFIRMED)
def l_df_strip(t_tot: MM, b_strip: MM, E_f: MPA, eps_fd: RATIO, tau_b: MPA) -> MM:
    """Development length of a strip in a groove."""
    return t_tot * b_strip * E_f * eps_fd / (2 * (t_tot + b_strip) * tau_b)


@formula(UNCONFIRMED)
def V_peel(V_c: KN) -> KN:
    """Shear at the end that needs U-wraps."""
    return 0.67 * V_c


@formula(UNCONFIRMED, "required if V_end > V_peel")
def wraps(V_end: KN, V_peel: KN) -> TEXT:
    """U-wraps at the ends."""
    return where(V_end > V_peel, "required", "not required")
