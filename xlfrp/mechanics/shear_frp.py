"""The layout of FRP on the web, and the least of it that gives a resistance."""

from collections.abc import Callable
from typing import TypeAlias

import numpy as np

from xlfrp.core.formula import formula
from xlfrp.core.maths import Real, maximum, minimum, radians, sin, where
from xlfrp.core.symbols import SYMBOLS
from xlfrp.core.units import DEG, KN, MM, RATIO
from xlfrp.core.verdict import within
from xlfrp.mechanics.roots import root
from xlfrp.mechanics.sources import GEOMETRY, STATICS

Trial: TypeAlias = Callable[[Real], Real]

_PLIES = range(1, int(SYMBOLS["n_f"].high) + 1)
# Strips whose spacing was typed to three figures still touch.
_TOUCHING = 1.005


@formula(GEOMETRY)
def d_fv(d: MM, h_f: MM) -> MM:
    return d - h_f


@formula(GEOMETRY, "there is no FRP")
def no_frp() -> KN:
    """Share of the FRP."""
    return 0.0


@formula(GEOMETRY)
def s_touch(w_f: MM, alpha_f: DEG) -> MM:
    """Spacing at which the strips touch."""
    return w_f / sin(radians(alpha_f))


@formula(GEOMETRY)
def strips(w_f: MM, s_f: MM, alpha_f: DEG) -> RATIO:
    """Width of FRP per length of beam."""
    return minimum(w_f / s_f, sin(radians(alpha_f)))


@formula(GEOMETRY)
def continuous(alpha_f: DEG) -> RATIO:
    """Width of FRP per length of beam."""
    return sin(radians(alpha_f))


@formula(GEOMETRY, "s_f, or 0 if the strips touch")
def s_strips(s_f: MM, s_touch: MM) -> MM:
    """Spacing to be limited."""
    return where(s_f > _TOUCHING * s_touch, s_f, 0.0)


@formula(STATICS, f"the greatest V_Rd for up to {_PLIES[-1]} plies")
def V_most_plies(with_plies: Trial) -> KN:
    """Most that any number of plies gives."""
    most = with_plies(1.0)
    for plies in _PLIES[1:]:
        most = maximum(most, with_plies(float(plies)))
    return most


@formula(STATICS, "solved: the fewest plies for which V_Rd reaches V_Ed; 0 if V_Rd0 does")
def n_f_req(with_plies: Trial, V_Ed: KN, V_Rd0: KN) -> RATIO:
    """Plies required."""
    fewest: Real = np.nan
    for plies in reversed(_PLIES):
        fewest = where(within(V_Ed, with_plies(float(plies))), float(plies), fewest)
    return where(within(V_Ed, V_Rd0), 0.0, fewest)


@formula(STATICS, "V_Rd with the strips touching")
def V_touching(at_spacing: Trial, s_touch: MM) -> KN:
    """Most that any spacing gives."""
    return at_spacing(s_touch)


@formula(STATICS, "solved: the widest spacing for which V_Rd reaches V_Ed and s_max is kept")
def s_f_req(at_spacing: Trial, limit_at: Trial, V_Ed: KN, s_touch: MM, d: MM) -> MM:
    """Widest spacing."""
    # The limit is loosest where the strips are far apart, and may tighten as they close up.
    loosest = maximum(limit_at(1e3 * d), s_touch)
    aim = V_Ed * (1 + 1e-11)
    s = root(lambda s: 1 - at_spacing(s) / aim, s_touch, loosest)
    s = where(at_spacing(loosest) >= V_Ed, loosest, where(np.isnan(s), s_touch, s))
    return maximum(minimum(s, limit_at(s)), s_touch)
