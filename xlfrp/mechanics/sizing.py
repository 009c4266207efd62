"""The least FRP area that carries a moment."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from xlfrp.core.formula import formula
from xlfrp.core.maths import Real, clip, where
from xlfrp.core.units import KNM, MM2
from xlfrp.mechanics.roots import root
from xlfrp.mechanics.sources import PLANE_SECTIONS

# Areas tried, as shares of the web: from none to as much FRP as there is concrete.
_SHARES = np.concatenate([[0], np.geomspace(1e-4, 1, 13)])
# Aim just above the moment, so that the area found never falls short of it by rounding.
_MARGIN = 1e-10
# Each closer look at a peak tries these shares of the way between its neighbours.
_AROUND_A_PEAK = np.linspace(0, 1, 8)[1:-1]
_CLOSER_LOOKS = 4


class Sizing(NamedTuple):
    """Resistance as a function of FRP area, sampled along the first axis of the arrays."""

    resistance: Callable[[Real], Real]
    areas: np.ndarray
    moments: np.ndarray


def sample(
    resistance: Callable[[Real], Real], web_area: Real, M_Ed: Real, peaks: Sequence[Real] = ()
) -> Sizing:
    """`resistance` over the whole range of areas, and at those where it may peak and fall."""
    members = np.shape(resistance(web_area) + M_Ed)
    areas = np.multiply.outer(_SHARES, np.broadcast_to(web_area, members))
    if peaks:
        extra = [np.broadcast_to(clip(np.nan_to_num(A), 0, web_area), members) for A in peaks]
        areas = np.sort(np.concatenate([areas, extra]), axis=0)
    moments = np.asarray(resistance(areas))
    for _ in range(_CLOSER_LOOKS):
        closer = _around_highest_peak(areas, moments, M_Ed)
        if not closer.any():
            break
        areas = np.concatenate([areas, closer])
        moments = np.concatenate([moments, np.asarray(resistance(closer))])
        order = np.argsort(areas, axis=0)
        areas, moments = np.take_along_axis(areas, order, 0), np.take_along_axis(moments, order, 0)
    return Sizing(resistance, areas, moments)


def _around_highest_peak(areas: np.ndarray, moments: np.ndarray, M_Ed: Real) -> np.ndarray:
    """A peak that seems short of M_Ed may reach it between samples. Zeros where there is none."""
    short = np.maximum.accumulate(moments, axis=0)[:-1] < M_Ed
    falls = short & (moments[1:] < moments[:-1] * (1 - 1e-9))
    highest = np.expand_dims(np.argmax(np.where(falls, moments[:-1], 0), axis=0), 0)
    peak = np.take_along_axis(areas, highest, 0)
    low = np.where(areas < peak * (1 - 1e-5), areas, 0).max(axis=0)
    high = np.where(areas > peak * (1 + 1e-5), areas, areas[-1]).min(axis=0)
    return np.where(falls.any(axis=0), low + np.multiply.outer(_AROUND_A_PEAK, high - low), 0)


@formula(PLANE_SECTIONS, "solved: the least area for which the resistance reaches {M_Ed}")
def A_f_req(sizing: Sizing, M_Ed: KNM) -> MM2:
    """FRP area required."""
    enough = sizing.moments >= M_Ed * (1 + _MARGIN)
    first = np.expand_dims(np.argmax(enough, axis=0), 0)
    low = np.take_along_axis(sizing.areas, np.maximum(first - 1, 0), 0)[0]
    high = np.take_along_axis(sizing.areas, first, 0)[0]
    area = root(lambda A: sizing.resistance(A) / M_Ed - 1 - _MARGIN, low, high, _MARGIN / 2)
    return where(sizing.moments[0] >= M_Ed, 0.0, area)


@formula(PLANE_SECTIONS, "the greatest resistance for any area up to b*h")
def M_Rd_max(sizing: Sizing) -> KNM:
    """Most that any area of this FRP gives."""
    return sizing.moments.max(axis=0)
