"""The layout of the bars, and their development."""

from xlfrp.codes.aci440_1r.sources import SECONDARY
from xlfrp.core.formula import formula
from xlfrp.core.maths import maximum, minimum, sqrt, where
from xlfrp.core.units import MM, MPA, RATIO
from xlfrp.mechanics.sources import GEOMETRY


@formula(GEOMETRY)
def d_c(cover: MM, d_b: MM) -> MM:
    """Cover to the centre of a bar."""
    return cover + d_b / 2


@formula(GEOMETRY)
def s_bar(b: MM, d_c: MM, n_bars: RATIO) -> MM:
    return where(n_bars > 1, (b - 2 * d_c) / maximum(n_bars - 1, 1), b)


@formula(SECONDARY)
def alpha_top() -> RATIO:
    """Factor for top bars."""
    return 1.5


@formula(SECONDARY)
def alpha_bottom() -> RATIO:
    """Factor for bars that are not top bars."""
    return 1


@formula(SECONDARY)
def C_bar(d_c: MM, s_bar: MM, d_b: MM) -> MM:
    """Lesser of cover and half the spacing."""
    return minimum(minimum(d_c, s_bar / 2), 3.5 * d_b)


@formula(SECONDARY)
def l_d(d_b: MM, alpha_bar: RATIO, f_f: MPA, f_c: MPA, C_bar: MM) -> MM:
    """Development length of a straight bar."""
    return d_b * maximum((alpha_bar * f_f / (0.083 * sqrt(f_c)) - 340) / (13.6 + C_bar / d_b), 20)
