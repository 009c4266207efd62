"""Deflection from the curvature of each section, between uncracked and cracked (7.4.3)."""

from itertools import pairwise
from types import ModuleType

import numpy as np

from xlfrp.core.formula import Source, Standing, formula
from xlfrp.core.maths import Real, maximum, minimum, where
from xlfrp.core.units import DAYS, KN, KN_PER_M, KNM, MM, MM4, PER_MM, RATIO

CURVATURE = Source("EN 1992-1-1 7.4.3", Standing.STATED)

_INTERVALS = 16
_SIMPSON = np.array([1, *[4, 2] * (_INTERVALS // 2 - 1), 4, 1])
_MEAN = "1 - {beta}*(M_cr/M)^2, 0 if uncracked, averaged by virtual work (Simpson's rule)"


@formula(CURVATURE)
def beta_0() -> RATIO:
    """Tension stiffening under short-term load."""
    return 1


@formula(CURVATURE)
def beta_t(t_at: DAYS, t_0: DAYS) -> RATIO:
    return where(t_at - t_0 < 60, 1, 0.5)


@formula(CURVATURE, _MEAN)
def zeta(
    statics: ModuleType, beta: RATIO, M_cr: KNM, M_ser: KNM, x_crack: MM,
    w_ser: KN_PER_M, w: KN_PER_M, L: MM, P: KN, a: MM, uniform: RATIO,
) -> RATIO:  # fmt: skip
    """Distribution coefficient.

    The service load sets the cracking. The mean is weighted by the curvature that it multiplies:
    that of the loads w and P, or a `uniform` one.
    """
    end = statics.FURTHEST_LOAD * L
    peak = statics.greatest_moment(w_ser, L, P, a) * M_cr / M_ser
    # ζ jumps where cracking starts and the moment kinks at the load, so each part is summed alone.
    bounds = (0.0, minimum(x_crack, a), maximum(x_crack, a), end)
    cracked: Real = 0.0
    whole: Real = 0.0
    for start, stop in pairwise(bounds):
        is_cracked = statics.moment_at((start + stop) / 2, w_ser, L, P, a) > peak
        for index, weight in enumerate(_SIMPSON):
            x = start + (stop - start) * index / _INTERVALS
            shape = where(uniform > 0, 1.0, statics.moment_at(x, w, L, P, a))
            work = weight * (stop - start) * statics.unit_moment_at(x, L) * shape
            share = peak / maximum(statics.moment_at(x, w_ser, L, P, a), peak)
            cracked = cracked + where(is_cracked, work * (1 - beta * share * share), 0.0)
            whole = whole + work
    return where(whole > 0, cracked / whole, 0.0)


@formula(CURVATURE)
def c_creep(I_g: MM4, zeta: RATIO, k_phi_I: RATIO, I_I: MM4, k_phi_II: RATIO, I_cr: MM4) -> RATIO:
    """Creep deflection over that on the gross section."""
    return I_g * ((1 - zeta) * k_phi_I / I_I + zeta * k_phi_II / I_cr)


@formula(CURVATURE)
def kappa_cs(zeta_cs: RATIO, kappa_cs_I: PER_MM, kappa_cs_II: PER_MM) -> PER_MM:
    """Mean curvature from shrinkage."""
    return (1 - zeta_cs) * kappa_cs_I + zeta_cs * kappa_cs_II


@formula(CURVATURE)
def delta_lt(delta_t: MM, delta_creep: MM, delta_cs: MM) -> MM:
    """Total deflection."""
    return delta_t + delta_creep + delta_cs
