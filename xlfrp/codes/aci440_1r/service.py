"""Creep rupture, deflection and cracks."""

from xlfrp.codes.aci440_1r.sources import SECONDARY, UNCONFIRMED
from xlfrp.core.formula import constant, formula, lookup
from xlfrp.core.maths import sqrt
from xlfrp.core.units import MM, MPA, RATIO

k_frp = lookup("k_frp", "fibre", {"carbon": 0.55, "aramid": 0.30, "glass": 0.20}, SECONDARY)
k_bf = constant("k_bf", 1.4, UNCONFIRMED)
w_max = lookup(
    "w_max", "exposure", {"interior": 0.7, "exterior": 0.5, "aggressive": 0.5}, UNCONFIRMED
)


@formula(UNCONFIRMED)
def final_xi() -> RATIO:
    """Factor for a load of five years or more."""
    return 2


@formula(SECONDARY)
def beta_face(h: MM, d: MM, x_cr: MM) -> RATIO:
    """Strain at the face over strain at the bars."""
    return (h - x_cr) / (d - x_cr)


@formula(SECONDARY)
def w_k(sigma_f: MPA, E_f: MPA, beta_face: RATIO, k_bf: RATIO, d_c: MM, s_bar: MM) -> MM:
    """Crack width."""
    return 2 * sigma_f / E_f * beta_face * k_bf * sqrt(d_c**2 + (s_bar / 2) ** 2)
