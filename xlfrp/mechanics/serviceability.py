"""Elastic deflections and stresses. Bonded FRP shares only the load that came after it."""

from xlfrp.core.formula import formula
from xlfrp.core.maths import maximum, minimum, pi, where
from xlfrp.core.units import KN_PER_M, KNM, MM, MM2, MM4, MPA, RATIO, TEXT
from xlfrp.mechanics.sources import ELASTIC, GEOMETRY, STATICS


@formula(STATICS)
def w_sus(g: KN_PER_M, psi_2: RATIO, q: KN_PER_M) -> KN_PER_M:
    """Sustained load."""
    return g + psi_2 * q


@formula(STATICS)
def K(delta_load: MM, E_c_eff: MPA, I_g: MM4, M_load: KNM, L: MM) -> RATIO:
    return delta_load * E_c_eff * I_g / (1e6 * M_load * L**2)


@formula(STATICS)
def by_coefficient(K: RATIO, M: KNM, L: MM, E_c_eff: MPA, I_g: MM4) -> MM:
    return 1e6 * K * M * L**2 / (E_c_eff * I_g)


@formula(STATICS)
def softer(I_g: MM4, I_eff: MM4) -> RATIO:
    """Deflection over that on the gross section."""
    return I_g / I_eff


@formula(STATICS)
def scaled(c: RATIO, delta_g: MM) -> MM:
    return c * delta_g


@formula(STATICS)
def staged(c_0: RATIO, c: RATIO, delta_g: MM, delta_g0: MM) -> MM:
    return c_0 * minimum(delta_g, delta_g0) + c * maximum(delta_g - delta_g0, 0)


@formula(STATICS)
def delta_lt(delta: MM, lambda_t: RATIO, delta_sus: MM) -> MM:
    """Total deflection."""
    return delta + lambda_t * delta_sus


@formula(STATICS)
def delta_after(delta_lt: MM, delta_perm: MM) -> MM:
    """Deflection after the finishes are fixed."""
    return delta_lt - delta_perm


@formula(GEOMETRY)
def y_I(A_g: MM2, y_g: MM, A_bars: MM2, d_bars: MM) -> MM:
    """Depth to the centroid, uncracked."""
    return (A_g * y_g + A_bars * d_bars) / (A_g + A_bars)


@formula(GEOMETRY)
def I_whole(I_g: MM4, A_g: MM2, y_g: MM, y_I: MM) -> MM4:
    """Second moment of all the concrete about it."""
    return I_g + A_g * (y_I - y_g) ** 2


@formula(ELASTIC, "cracked if M_ser > M_cr")
def cracking(M_ser: KNM, M_cr: KNM) -> TEXT:
    """State of the critical section."""
    return where(M_ser > M_cr, "cracked", "uncracked")


@formula(ELASTIC)
def acting_depth(M_ser: KNM, M_cr: KNM, x_cr: MM, h: MM) -> MM:
    """Depth of the concrete that acts."""
    return where(M_ser > M_cr, x_cr, h)


@formula(ELASTIC)
def steel_stress(alpha_e: RATIO, M: KNM, d: MM, x_cr: MM, I_cr: MM4) -> MPA:
    return 1e6 * alpha_e * M * (d - x_cr) / I_cr


@formula(ELASTIC)
def staged_steel_stress(
    alpha_e: RATIO, M: KNM, M_0: KNM, d: MM, x_cr0: MM, I_cr0: MM4, x_cr: MM, I_cr: MM4
) -> MPA:
    return (
        1e6
        * alpha_e
        * (minimum(M, M_0) * (d - x_cr0) / I_cr0 + maximum(M - M_0, 0) * (d - x_cr) / I_cr)
    )


@formula(GEOMETRY)
def n_s(A_s: MM2, d_s: MM) -> RATIO:
    """Number of tension bars."""
    return 4 * A_s / (pi * d_s**2)


@formula(GEOMETRY)
def cover(h: MM, d: MM, d_s: MM) -> MM:
    return h - d - d_s / 2


@formula(GEOMETRY)
def s_bar(b: MM, cover: MM, d_s: MM, n_s: RATIO) -> MM:
    return (b - 2 * cover - d_s) / maximum(n_s - 1, 1)
