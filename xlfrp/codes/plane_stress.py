"""The material constants of the plane-stress model. They are the same for every beam."""

from dataclasses import replace

from xlfrp.core.formula import Source, Standing, constant, formula
from xlfrp.core.maths import maximum, minimum, sqrt
from xlfrp.core.units import MM, MPA, N_PER_MM, RATIO
from xlfrp.mechanics.layered.steps import G_frac

_NAKAMURA = Source("Nakamura and Higai", Standing.UNCONFIRMED)
_LU = Source("Lu, Teng, Ye and Jiang", Standing.UNCONFIRMED)
_ASSUMED = Source("Assumed", Standing.OWN)

n_elements = constant("n_elements", 12, _ASSUMED)


@formula(_ASSUMED)
def f_cm(f_c: MPA) -> MPA:
    return f_c


@formula(Source("EN 1992-1-1 Table 3.1, at f_c", Standing.OWN))
def f_ct(f_c: MPA) -> MPA:
    return minimum(0.3 * f_c ** (2 / 3), 5)


G_F = replace(G_frac, symbol="G_F", description="")


@formula(_NAKAMURA)
def G_crush(f_cm: MPA) -> N_PER_MM:
    return 8.8 * sqrt(f_cm)


@formula(_ASSUMED)
def l_plate(h: MM) -> MM:
    return h / 3


@formula(_ASSUMED)
def x_plate(l_plate: MM) -> MM:
    return l_plate / 2


@formula(_ASSUMED)
def f_break(f_fu: MPA, E_f: MPA, eps_fu: RATIO) -> MPA:
    """Stress at which the FRP breaks."""
    return minimum(f_fu, E_f * eps_fu)


@formula(_LU)
def beta_w(covered: RATIO, whole: RATIO) -> RATIO:
    """Width factor of the bond."""
    return sqrt((2.25 - minimum(covered / whole, 1)) / (1.25 + minimum(covered / whole, 1)))


@formula(_LU)
def tau_top(beta_w: RATIO, f_ct: MPA) -> MPA:
    """Peak bond stress."""
    return 1.5 * beta_w * f_ct


@formula(_LU)
def slip_top(beta_w: RATIO, f_ct: MPA) -> MM:
    """Slip at that stress."""
    return 0.0195 * beta_w * f_ct


@formula(_LU)
def G_bond(beta_w: RATIO, f_ct: MPA, tau_top: MPA, slip_top: MM) -> N_PER_MM:
    """Fracture energy of the bond."""
    return maximum(0.308 * beta_w**2 * sqrt(f_ct), 0.6 * tau_top * slip_top)


@formula(_ASSUMED)
def same_stress(f: MPA) -> MPA:
    return f


@formula(_ASSUMED)
def same_thickness(t_tot: MM) -> MM:
    return t_tot
