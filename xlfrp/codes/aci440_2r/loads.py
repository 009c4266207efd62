"""Load combinations, and what a member must carry if its FRP is lost."""

from xlfrp.codes.aci440_2r.sources import SECONDARY, cite
from xlfrp.core.formula import Standing, constant, formula
from xlfrp.core.maths import Real, maximum, minimum, where
from xlfrp.core.units import KN, KN_PER_M, KNM, MM, RATIO

LIMIT = cite("9.2", Standing.EXAMPLE)

gamma_D = constant("gamma_D", 1.4, SECONDARY)
gamma_G = constant("gamma_G", 1.2, SECONDARY)
gamma_Q = constant("gamma_Q", 1.6, SECONDARY)
k_dead = constant("k_dead", 1.1, LIMIT)
k_live = constant("k_live", 0.75, LIMIT)


@formula(SECONDARY)
def k_perm(gamma_D: RATIO, gamma_G: RATIO, gamma_Q: RATIO, M_dead: KNM, M_live: KNM) -> RATIO:
    """Governing factor on permanent load."""
    return where(gamma_D * M_dead > gamma_G * M_dead + gamma_Q * M_live, gamma_D, gamma_G)


@formula(SECONDARY)
def w_Ed(k_perm: RATIO, gamma_G: RATIO, gamma_Q: RATIO, g: KN_PER_M, q: KN_PER_M) -> KN_PER_M:
    """Design load."""
    return k_perm * g + where(k_perm > gamma_G, 0, gamma_Q * q)


@formula(SECONDARY)
def k_other(k_perm: RATIO, gamma_D: RATIO, gamma_G: RATIO) -> RATIO:
    """Factor on permanent load in the other combination."""
    return where(k_perm > gamma_G, gamma_G, gamma_D)


@formula(SECONDARY)
def least_of_both(first: MM, second: MM) -> MM:
    return minimum(first, second)


@formula(SECONDARY)
def greatest_of_both(first: MM, second: MM) -> MM:
    return maximum(first, second)


@formula(SECONDARY)
def V_end(k_V: RATIO, V_end_load: KN, V_end_other: KN) -> KN:
    """Design shear at the end of the FRP."""
    return k_V * maximum(V_end_load, V_end_other)


@formula(SECONDARY)
def V_Ed(gamma_D: RATIO, gamma_G: RATIO, gamma_Q: RATIO, V_dead: KN, V_live: KN) -> KN:
    return maximum(gamma_D * V_dead, gamma_G * V_dead + gamma_Q * V_live)


@formula(LIMIT)
def M_lim(k_dead: RATIO, M_dead: KNM, k_live: RATIO, M_live: KNM, M_ser: KNM) -> KNM:
    return (k_dead * M_dead + k_live * M_live) * maximum(M_ser / (M_dead + M_live), 1)


@formula(LIMIT)
def V_lim(k_dead: RATIO, V_dead: KN, k_live: RATIO, V_live: KN, V_Ed: KN, V_load: KN) -> KN:
    return (k_dead * V_dead + k_live * V_live) * maximum(V_Ed / V_load, 1)


@formula(LIMIT)
def all_permanent(k_dead: RATIO, k_live: RATIO, M_ser: Real) -> KNM:
    """M_lim where the loads are not given, so that any of M_ser may be permanent."""
    return maximum(k_dead, k_live) * M_ser


@formula(LIMIT)
def all_permanent_shear(
    k_dead: RATIO, k_live: RATIO, gamma_G: RATIO, gamma_Q: RATIO, V_Ed: KN
) -> KN:
    """V_lim where the loads are not given: the most that any mix of them would ask."""
    return maximum(k_dead / gamma_G, k_live / gamma_Q) * V_Ed
