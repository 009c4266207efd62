"""A simple span under a uniform load w and two loads P, each at a from its support.

Positions x are measured from a support. `cantilever` has the same functions.
"""

from xlfrp.core.formula import formula
from xlfrp.core.maths import Real, maximum, minimum, sqrt, where
from xlfrp.core.units import KN, KN_PER_M, KNM, MM, MM4, MPA, PER_MM
from xlfrp.mechanics.roots import root
from xlfrp.mechanics.sources import GEOMETRY, STATICS

FURTHEST_LOAD = 0.5  # of the span, from a support


@formula(STATICS)
def greatest_moment(w: KN_PER_M, L: MM, P: KN, a: MM) -> KNM:
    return w * L**2 / 8 / 1e6 + P * a / 1000


@formula(STATICS)
def greatest_shear(w: KN_PER_M, L: MM, P: KN) -> KN:
    return w * L / 2 / 1000 + P


@formula(STATICS)
def total_of_point_loads(P: KN) -> KN:
    return 2 * P


@formula(STATICS)
def uniform_load(M: KNM, L: MM) -> KN_PER_M:
    return 8 * 1e6 * M / L**2


@formula(STATICS)
def shear_at(x: MM, w: KN_PER_M, L: MM, P: KN, a: MM) -> KN:
    return w * (L / 2 - maximum(x, 0)) / 1000 + P * where(x <= a, 1, 0)


@formula(STATICS)
def deflection(w: KN_PER_M, L: MM, P: KN, a: MM, E: MPA, I: MM4) -> MM:
    return (5 * w * L**4 / 384 + 1000 * P * a * (3 * L**2 - 4 * a**2) / 24) / (E * I)


@formula(STATICS)
def warping(kappa: PER_MM, L: MM) -> MM:
    """Deflection under a uniform curvature."""
    return kappa * L**2 / 8


def moment_at(x: Real, w: Real, L: Real, P: Real, a: Real) -> Real:
    return w * x * (L - x) / 2e6 + P * minimum(x, a) / 1e3


def unit_moment_at(x: Real, L: Real) -> Real:
    """The moment from a unit load where the deflection is greatest, up to FURTHEST_LOAD."""
    return x / 2


@formula(STATICS)
def position(M: KNM, M_peak: KNM, L: MM) -> MM:
    return L / 2 * (1 - sqrt(1 - M / maximum(M_peak, M)))


@formula(STATICS, "solved: where the design moment equals {M}")
def position_with_point_loads(M: KNM, M_peak: KNM, w: KN_PER_M, L: MM, P: KN, a: MM) -> MM:
    wanted = greatest_moment(w, L, P, a) * M / M_peak
    x = root(lambda x: moment_at(x, w, L, P, a) / wanted - 1, 0.0, L / 2)
    return where(M_peak > M, x, L / 2)


@formula(GEOMETRY)
def l_free(x_cut: MM) -> MM:
    """Length available beyond the cut-off."""
    return x_cut


@formula(GEOMETRY)
def x_end(x_cut: MM, l_past: MM) -> MM:
    """End of the strip, from the support."""
    return x_cut - l_past


@formula(GEOMETRY)
def L_frp(L: MM, x_end: MM) -> MM:
    """Length of the strips."""
    return L - 2 * x_end
