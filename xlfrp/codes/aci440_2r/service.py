"""Service and creep-rupture stresses."""

from xlfrp.codes.aci440_2r.sources import cite
from xlfrp.core.formula import Standing, constant, formula, lookup
from xlfrp.core.maths import maximum
from xlfrp.core.units import KNM, MM, MM2, MM4, MPA, RATIO

STEEL = cite("10.2.8", Standing.EXAMPLE)
CONCRETE = cite("10.2.8", Standing.SECONDARY)
CREEP_RUPTURE = cite("10.2.9", Standing.SECONDARY)

k_steel = constant("k_steel", 0.8, STEEL)
k_conc = constant("k_conc", 0.6, CONCRETE)
k_frp = lookup("k_frp", "fibre", {"carbon": 0.55, "aramid": 0.30, "glass": 0.20}, CREEP_RUPTURE)


@formula(STEEL)
def M_eq(M_ser: KNM, eps_0: RATIO, A_f: MM2, E_f: MPA, d_f: MM, y_comp: MM) -> KNM:
    """Service moment, allowing for eps_0."""
    return M_ser + eps_0 * A_f * E_f * (d_f - y_comp) / 1e6


@formula(STEEL)
def sigma_s(alpha_e: RATIO, M_eq: KNM, d: MM, x_cr: MM, I_cr: MM4) -> MPA:
    """Service stress in the steel."""
    return 1e6 * alpha_e * M_eq * (d - x_cr) / I_cr


@formula(CONCRETE)
def sigma_c(M_eq: KNM, x_cr: MM, I_cr: MM4) -> MPA:
    """Service stress in the concrete."""
    return 1e6 * M_eq * x_cr / I_cr


@formula(cite("10.2.9", Standing.EXAMPLE))
def sigma_f(
    alpha_ef: RATIO, M_eq: KNM, d_f: MM, x_cr: MM, I_cr: MM4, eps_0: RATIO, E_f: MPA
) -> MPA:
    """Service stress in the FRP."""
    return maximum(1e6 * alpha_ef * M_eq * (d_f - x_cr) / I_cr - eps_0 * E_f, 0)
