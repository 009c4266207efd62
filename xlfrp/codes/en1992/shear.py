"""Shear resistance of a member with vertical stirrups or none, and no axial force."""

from xlfrp.core.formula import Source, Standing, constant, formula
from xlfrp.core.maths import maximum, minimum, radians, sin, sqrt, tan
from xlfrp.core.units import DEG, KN, MM, MM2, MPA, RATIO

SHEAR = Source("EN 1992-1-1 6.2", Standing.SECONDARY)

theta = constant("theta", 45, SHEAR)


@formula(SHEAR)
def k_size(d: MM) -> RATIO:
    """Size factor."""
    return minimum(1 + sqrt(200 / d), 2)


@formula(SHEAR)
def rho_l(A_s: MM2, b: MM, d: MM) -> RATIO:
    """Ratio of tension steel."""
    return minimum(A_s / (b * d), 0.02)


@formula(SHEAR)
def v_conc(gamma_c: RATIO, k_size: RATIO, rho_l: RATIO, f_c: MPA) -> MPA:
    """Shear strength without stirrups."""
    return k_size * maximum(
        0.18 / gamma_c * (100 * rho_l * f_c) ** (1 / 3), 0.035 * sqrt(k_size * f_c)
    )


@formula(SHEAR)
def V_Rd_c(v_conc: MPA, b: MM, d: MM) -> KN:
    """Resistance without stirrups."""
    return v_conc * b * d / 1000


@formula(SHEAR)
def V_Rd_s(A_sw: MM2, s_w: MM, d: MM, f_yw: MPA, gamma_s: RATIO, theta: DEG) -> KN:
    """Resistance of the stirrups."""
    return A_sw / s_w * 0.9 * d * f_yw / gamma_s / tan(radians(theta)) / 1000


@formula(SHEAR)
def V_Rd_max(b: MM, d: MM, f_c: MPA, f_cd: MPA, theta: DEG) -> KN:
    """Resistance of the struts."""
    return b * 0.9 * d * 0.6 * (1 - f_c / 250) * f_cd * sin(radians(2 * theta)) / 2 / 1000


@formula(SHEAR)
def V_Rd0(V_Rd_c: KN, V_Rd_s: KN, V_Rd_max: KN) -> KN:
    """Existing shear resistance."""
    return maximum(V_Rd_c, minimum(V_Rd_s, V_Rd_max))


@formula(SHEAR)
def V_Rd0_without_stirrups(V_Rd_c: KN) -> KN:
    """Existing shear resistance."""
    return V_Rd_c
