"""The effective second moment of area. Each is I_g until the moment passes the cracking moment."""

from xlfrp.core.formula import Source, Standing, formula
from xlfrp.core.maths import maximum, minimum
from xlfrp.core.units import KNM, MM4, RATIO

BRANSON = Source("Branson", Standing.STATED)
BISCHOFF = Source("Bischoff and Gross", Standing.SECONDARY)
ACI_318 = Source("ACI 318-19", Standing.UNCONFIRMED)
EUROCODE = Source("EN 1992-1-1 7.4.3", Standing.STATED)


@formula(BRANSON)
def r_cr(M_cr: KNM, M_ser: KNM) -> RATIO:
    """Cracking moment over service moment."""
    return M_cr / maximum(M_ser, M_cr)


@formula(ACI_318)
def r_cr_aci318(M_cr: KNM, M_ser: KNM) -> RATIO:
    """Two thirds of the cracking moment over service moment."""
    return 2 * M_cr / maximum(3 * M_ser, 2 * M_cr)


@formula(BRANSON)
def branson(r_cr: RATIO, I_g: MM4, I_cr: MM4) -> MM4:
    """Effective second moment of area."""
    return minimum(r_cr**3 * I_g + (1 - r_cr**3) * I_cr, I_g)


@formula(BRANSON)
def branson4(r_cr: RATIO, I_g: MM4, I_cr: MM4) -> MM4:
    """Effective second moment of area."""
    return minimum(r_cr**4 * I_g + (1 - r_cr**4) * I_cr, I_g)


@formula(BISCHOFF)
def bischoff(r_cr: RATIO, I_g: MM4, I_cr: MM4) -> MM4:
    """Effective second moment of area."""
    return minimum(I_cr / (1 - (1.72 - 0.72 * r_cr) * r_cr**2 * (1 - I_cr / I_g)), I_g)


@formula(ACI_318)
def aci318(r_cr: RATIO, I_g: MM4, I_cr: MM4) -> MM4:
    """Effective second moment of area."""
    return minimum(I_cr / (1 - r_cr**2 * (1 - I_cr / I_g)), I_g)


@formula(EUROCODE)
def interpolated(zeta: RATIO, I_I: MM4, I_cr: MM4) -> MM4:
    """Effective second moment of area."""
    return 1 / ((1 - zeta) / I_I + zeta / I_cr)


# Each method's share of the moment that cracks the section, and its I_eff. At one section under
# short-term load, EN 1992-1-1 has the form of ACI 318.
METHODS = {
    "branson": (r_cr, branson),
    "branson4": (r_cr, branson4),
    "bischoff": (r_cr, bischoff),
    "aci318": (r_cr_aci318, aci318),
    "ec2": (r_cr, aci318),
    "hsc": (r_cr, branson),
}
