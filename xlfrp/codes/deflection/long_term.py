"""Long-term deflection as a multiple of the immediate one under sustained load."""

import numpy as np

from xlfrp.codes.deflection.inertia import BRANSON
from xlfrp.core.formula import Source, Standing, constant, formula
from xlfrp.core.maths import minimum
from xlfrp.core.units import DAYS, MM, MM2, RATIO

_ACI_318 = Source("ACI 318", Standing.SECONDARY)
_BARS = Source("ACI 440.1R-15", Standing.UNCONFIRMED)
LIMITS = Source("EN 1992-1-1 7.4.1", Standing.SECONDARY)

_DAYS_IN_A_MONTH = 365 / 12

span_total = constant("span_total", 250, LIMITS)
span_after = constant("span_after", 500, LIMITS)


@formula(BRANSON)
def by_creep(A_s2: MM2, A_s: MM2, phi_at: RATIO) -> RATIO:
    """Long-term multiplier."""
    return (1 - 0.6 * minimum(A_s2 / A_s, 1)) * phi_at


@formula(_ACI_318, "1.0, 1.2, 1.4 and 2.0 after 3, 6, 12 and 60 months, interpolated")
def xi(t_at: DAYS, t_0: DAYS) -> RATIO:
    """Factor for the duration of the load."""
    return np.interp((t_at - t_0) / _DAYS_IN_A_MONTH, (0, 3, 6, 12, 60), (0, 1.0, 1.2, 1.4, 2.0))


@formula(_ACI_318)
def by_xi(xi: RATIO, A_s2: MM2, b: MM, b_out: MM, d: MM) -> RATIO:
    """Long-term multiplier."""
    return xi / (1 + 50 * A_s2 / ((b + b_out) * d))


@formula(_BARS)
def by_xi_for_bars(xi: RATIO) -> RATIO:
    """Long-term multiplier."""
    return 0.6 * xi


@formula(LIMITS)
def limit(L: MM, span_ratio: RATIO) -> MM:
    """Its limit."""
    return L / span_ratio
