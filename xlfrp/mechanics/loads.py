"""Sums of loads, and the scale between a load's diagram and the actions given for it."""

from xlfrp.core.formula import formula
from xlfrp.core.maths import maximum, minimum, where
from xlfrp.core.units import KN, KN_PER_M, KNM, MM, RATIO
from xlfrp.mechanics.sources import GEOMETRY, STATICS


@formula(STATICS)
def service_load(g: KN_PER_M, q: KN_PER_M) -> KN_PER_M:
    return g + q


@formula(STATICS)
def design_load(gamma_G: RATIO, g: KN_PER_M, gamma_Q: RATIO, q: KN_PER_M) -> KN_PER_M:
    return gamma_G * g + gamma_Q * q


@formula(STATICS)
def design_point_load(gamma_G: RATIO, P: KN) -> KN:
    return gamma_G * P


@formula(STATICS)
def k_V(M_Ed: KNM, M_load: KNM, V_Ed: KN, V_load: KN) -> RATIO:
    """Scale on the loads, to cover the actions."""
    return maximum(M_Ed / M_load, V_Ed / V_load)


@formula(STATICS)
def M_peak(k_V: RATIO, M_load: KNM) -> KNM:
    """Peak of the moment diagram."""
    return k_V * M_load


@formula(STATICS)
def unscaled_peak(M_Ed: KNM) -> KNM:
    """Peak of the moment diagram."""
    return M_Ed


@formula(STATICS)
def k_0(M_0: KNM, M_0_load: KNM) -> RATIO:
    """Share of the load at bonding that M_0 confirms."""
    return where(M_0 < M_0_load, M_0 / M_0_load, 1)


@formula(STATICS)
def scaled_shear(k_V: RATIO, V: KN) -> KN:
    return k_V * V


@formula(STATICS)
def added_shear(M_Ed: KNM, M_Rd0: KNM, k_V: RATIO, V: KN, k_0: RATIO, V_0: KN) -> KN:
    return where(M_Ed > M_Rd0, maximum(k_V * V - k_0 * V_0, 0), 0)


@formula(STATICS)
def lesser_moment(first: KNM, second: KNM) -> KNM:
    return minimum(first, second)


@formula(GEOMETRY)
def l_past(l_anch: MM, a_l: MM) -> MM:
    """Length needed beyond the cut-off."""
    return l_anch + a_l
