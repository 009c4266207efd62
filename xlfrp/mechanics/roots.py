"""Bracketed searches on arrays, one unknown per member.

scipy's elementwise root finder costs more to import and to call than a whole section solve.
"""

from collections.abc import Callable
from typing import Any

import numpy as np

from xlfrp.core.maths import Real, anywhere, where

_MOST_STEPS = 200
_STEPS_BEFORE_BISECTING = 12


def root(residual: Callable[[Real], Real], low: Real, high: Real, tolerance: float = 1e-12) -> Real:
    """Where `residual`, negative at `low` and positive at `high`, is within `tolerance` of 0.

    If it jumps across 0, the positive side of the jump. NaN without a bracket or convergence.
    The method is Anderson and Björck's false position, with bisection for slow members.
    """
    a: Any = low
    b: Any = high
    f_a: Any = residual(a)
    f_b: Any = residual(b)
    f_b = where((f_a <= 0) & (f_b >= -tolerance), f_b, np.nan)
    for step in range(_MOST_STEPS):
        searching = (abs(f_b) > tolerance) & (abs(b - a) > 1e-14 * abs(b))
        if not anywhere(searching):
            break
        bisect = step >= _STEPS_BEFORE_BISECTING and step % 2 == 0
        share = 0.5 if bisect else f_b / (f_b - f_a)
        # A member that has converged stays put, so it gets the answer that it would get alone.
        c = where(searching, b + share * (a - b), b)
        f_c = where(searching, residual(c), f_b)
        crossed = f_c * f_b < 0
        shrink = 1 - f_c / f_b
        f_a = where(crossed, f_b, f_a * where(shrink > 0, shrink, 0.5))
        a = where(crossed, b, a)
        b, f_b = c, f_c
    return where(searching | np.isnan(f_b), np.nan, where(f_b >= -tolerance, b, a))
