"""The shape of a reinforced section, and the FRP bonded to it. Units are N, mm and MPa."""

from typing import NamedTuple

from xlfrp.core.formula import formula
from xlfrp.core.maths import Real, ceiling, maximum, pi
from xlfrp.core.units import MM, MM2, MPA, RATIO
from xlfrp.mechanics.sources import GEOMETRY, HOOKE


class Section(NamedTuple):
    """Rectangular or flanged, with elastic-plastic steel that displaces no concrete."""

    b: Real
    h: Real
    d: Real
    A_s: Real
    f_y: Real
    E_s: Real
    b_out: Real = 0.0  # both outstands of the compression flange together
    h_f: Real = 0.0
    A_s2: Real = 0.0
    d_2: Real = 0.0


class Frp(NamedTuple):
    """Linear, in tension only, and bonded when the concrete beside it was strained by eps_0."""

    A: Real
    E: Real
    depth: Real
    eps_0: Real
    eps_max: Real


@formula(GEOMETRY)
def b_out(b_eff: MM, b: MM) -> MM:
    """Flange width beyond the web."""
    return maximum(b_eff - b, 0)


@formula(GEOMETRY)
def d_f(h: MM) -> MM:
    return h


@formula(GEOMETRY)
def t_tot(n_f: RATIO, t_f: MM) -> MM:
    """Total thickness of the FRP."""
    return n_f * t_f


@formula(GEOMETRY)
def width_of_strips(n_strips: RATIO, b_strip: MM) -> MM:
    return n_strips * b_strip


@formula(GEOMETRY)
def width_of_area(A_f: MM2, t_tot: MM) -> MM:
    """Total width of that area."""
    return A_f / t_tot


@formula(GEOMETRY)
def A_f(t_tot: MM, b_f: MM) -> MM2:
    return t_tot * b_f


@formula(GEOMETRY)
def bar_area(d_b: MM) -> MM2:
    """Area of one bar."""
    return pi * d_b**2 / 4


@formula(GEOMETRY)
def area_of_several(n: RATIO, A: MM2) -> MM2:
    return n * A


@formula(GEOMETRY)
def bars_required(A_f_req: MM2, A: MM2) -> RATIO:
    """Bars or strips to provide."""
    return ceiling(A_f_req / A)


@formula(GEOMETRY)
def depth_in_groove(h: MM, h_groove: MM) -> MM:
    return h - h_groove / 2


@formula(GEOMETRY)
def n_strips_req(b_f_req: MM, b_strip: MM) -> RATIO:
    """Strips to provide."""
    return ceiling(b_f_req / b_strip)


@formula(GEOMETRY)
def l_anch(l: MM) -> MM:
    """Anchorage length to provide."""
    return l


@formula(HOOKE)
def eps_fu(f_fu: MPA, E_f: MPA) -> RATIO:
    return f_fu / E_f


@formula(HOOKE)
def f_fu(eps_fu: RATIO, E_f: MPA) -> MPA:
    return eps_fu * E_f
