"""High-strength concrete, after Rashid and Mansur."""

from xlfrp.core.formula import Source, Standing, formula
from xlfrp.core.maths import maximum
from xlfrp.core.units import MPA

RASHID = Source("Rashid and Mansur", Standing.STATED)


@formula(RASHID)
def f_r(f_c: MPA) -> MPA:
    """Modulus of rupture."""
    return 0.42 * f_c**0.68


@formula(RASHID)
def E_c(f_c: MPA) -> MPA:
    """Modulus of the concrete."""
    return 8900 * f_c**0.33


@formula(RASHID)
def E_c_eff(E_c: MPA) -> MPA:
    """Modulus, halved for creep."""
    return E_c / 2


@formula(RASHID)
def f_crack(f_ct: MPA, sigma_sh: MPA) -> MPA:
    """Stress from load at which it cracks."""
    return maximum(f_ct - sigma_sh, 0)
