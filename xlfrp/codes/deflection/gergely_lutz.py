"""Crack width by Gergely and Lutz."""

from xlfrp.core.formula import Source, Standing, formula
from xlfrp.core.units import MM, MM2, MPA, RATIO

_SHAPE = Source("Gergely and Lutz", Standing.SECONDARY)


@formula(_SHAPE)
def A_surround(b: MM, h: MM, d: MM, n_s: RATIO) -> MM2:
    """Concrete around one bar."""
    return 2 * (h - d) * b / n_s


@formula(Source("Gergely and Lutz", Standing.UNCONFIRMED))
def w_GL(h: MM, d: MM, x: MM, sigma_s: MPA, cover: MM, d_s: MM, A_surround: MM2) -> MM:
    """Crack width by Gergely-Lutz, under service load."""
    return 11 * (h - x) / (d - x) * sigma_s * ((cover + d_s / 2) * A_surround) ** (1 / 3) / 1e6
