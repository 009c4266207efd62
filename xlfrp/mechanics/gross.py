"""The concrete section alone, uncracked."""

from xlfrp.core.formula import formula
from xlfrp.core.units import KNM, MM, MM2, MM4, MPA
from xlfrp.mechanics.sources import GEOMETRY, HOOKE


@formula(GEOMETRY)
def A_g(b: MM, h: MM, b_out: MM, h_f: MM) -> MM2:
    """Area of the concrete."""
    return b * h + b_out * h_f


@formula(GEOMETRY)
def y_g(b: MM, h: MM, b_out: MM, h_f: MM, A_g: MM2) -> MM:
    """Depth to its centroid."""
    return (b * h**2 + b_out * h_f**2) / (2 * A_g)


@formula(GEOMETRY)
def I_g(b: MM, h: MM, b_out: MM, h_f: MM, A_g: MM2, y_g: MM) -> MM4:
    """Second moment of the gross section."""
    return (b * h**3 + b_out * h_f**3) / 3 - A_g * y_g**2


@formula(HOOKE)
def M_cr(f_ct: MPA, I_g: MM4, h: MM, y_g: MM) -> KNM:
    """Cracking moment."""
    return f_ct * I_g / (h - y_g) / 1e6
