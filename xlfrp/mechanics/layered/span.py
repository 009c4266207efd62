"""Stations along a cantilever, or along half a simple span. Units are N and mm."""

from typing import NamedTuple

import numpy as np

from xlfrp.mechanics import cantilever, simple_span
from xlfrp.mechanics.kelvin_chain import Array

INTERVALS = 120


class Span(NamedTuple):
    L: float
    a: float  # to the point loads; 0 where the added load is uniform
    is_cantilever: bool
    x: Array

    def moments(self, w: float, P: float) -> Array:
        """From w in kN/m, and each point load P in kN."""
        statics = cantilever if self.is_cantilever else simple_span
        return 1e6 * np.asarray(statics.moment_at(self.x, w, self.L, P, self.a))

    def unit_moments(self) -> Array:
        """From a total added load of 1 kN."""
        if self.a == 0:
            return self.moments(1000 / self.L, 0)
        return self.moments(0, 1 if self.is_cantilever else 0.5)

    def deflections(self, kappa: Array) -> Array:
        """From curvatures that vary linearly between the stations, on the last axis."""
        dx, near, far = np.diff(self.x), kappa[..., :-1], kappa[..., 1:]
        turn = dx * (near + far) / 2
        slope = turn.cumsum(axis=-1)
        offset = np.zeros_like(kappa)  # from the tangent at the support
        offset[..., 1:] = (dx * (slope - turn) + dx**2 * (2 * near + far) / 6).cumsum(axis=-1)
        return offset if self.is_cantilever else slope[..., -1:] * self.x - offset


def stations(L: float, a: float, is_cantilever: bool, intervals: int = INTERVALS) -> Span:
    """They crowd towards the greatest moment, where yield gathers, and one lies under the load."""
    end = L if is_cantilever else L / 2
    inner = 0 < a < end * (1 - 1e-9)
    count, reach = (3 * intervals // 4, a) if inner else (intervals, end)
    crowded = np.linspace(0, 1, count + 1) ** 2
    x = reach * (crowded if is_cantilever else 1 - crowded[::-1])
    return Span(
        L, a, is_cantilever, np.append(x, np.linspace(reach, end, intervals - count + 1)[1:])
    )
