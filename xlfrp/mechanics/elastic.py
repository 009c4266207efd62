"""The cracked elastic section, transformed to concrete. Bars displace no concrete."""

from xlfrp.core.formula import formula
from xlfrp.core.maths import Real, maximum, sqrt, where
from xlfrp.core.units import KN, KNM, MM, MM2, MM4, MPA, RATIO
from xlfrp.mechanics.sources import ELASTIC


@formula(ELASTIC)
def E_c_eff(k_creep: RATIO, E_c: MPA) -> MPA:
    """Modulus of the concrete, allowing for creep."""
    return k_creep * E_c


@formula(ELASTIC)
def modular_ratio(E: MPA, E_c_eff: MPA) -> RATIO:
    return E / E_c_eff


@formula(ELASTIC)
def A_bars(alpha_e: RATIO, A_s: MM2, A_s2: MM2, alpha_ef: RATIO, A_f: MM2) -> MM2:
    """Reinforcement, as an area of concrete."""
    return alpha_e * (A_s + A_s2) + alpha_ef * A_f


@formula(ELASTIC)
def d_bars(
    alpha_e: RATIO,
    A_s: MM2,
    d: MM,
    A_s2: MM2,
    d_2: MM,
    alpha_ef: RATIO,
    A_f: MM2,
    d_f: MM,
    A_bars: MM2,
) -> MM:
    """Depth to its centroid."""
    return (alpha_e * (A_s * d + A_s2 * d_2) + alpha_ef * A_f * d_f) / A_bars


@formula(ELASTIC)
def x_cr(b: MM, A_bars: MM2, d_bars: MM) -> MM:
    """Depth of the neutral axis."""
    return A_bars / b * (sqrt(1 + 2 * b * d_bars / A_bars) - 1)


@formula(ELASTIC, "solved: first moment of the compressed flange and web = {A_bars}*({d_bars} - x)")
def x_cr_flanged(b: MM, b_out: MM, h_f: MM, A_bars: MM2, d_bars: MM) -> MM:
    """Depth of the neutral axis."""
    in_flange: Real = x_cr(b + b_out, A_bars, d_bars)
    # Below the flange, the outstands act as one more area at a fixed depth.
    area = A_bars + b_out * h_f
    in_web = x_cr(b, area, (A_bars * d_bars + b_out * h_f**2 / 2) / area)
    return where(in_flange <= h_f, in_flange, in_web)


@formula(ELASTIC)
def I_conc(b: MM, b_out: MM, h_f: MM, x: MM) -> MM4:
    """Second moment of the compressed concrete."""
    return (b * x**3 + b_out * (x**3 - maximum(x - h_f, 0) ** 3)) / 3


@formula(ELASTIC)
def I_cr(
    I_conc: MM4,
    alpha_e: RATIO,
    A_s: MM2,
    d: MM,
    A_s2: MM2,
    d_2: MM,
    alpha_ef: RATIO,
    A_f: MM2,
    d_f: MM,
    x: MM,
) -> MM4:
    """Second moment of area."""
    return (
        I_conc
        + alpha_e * (A_s * (d - x) ** 2 + A_s2 * (x - d_2) ** 2)
        + alpha_ef * A_f * (d_f - x) ** 2
    )


@formula(ELASTIC)
def eps_0(M_0: KNM, d_f: MM, x_cr0: MM, E_c_eff: MPA, I_cr0: MM4) -> RATIO:
    """Strain at the FRP's level before bonding."""
    return 1e6 * M_0 * (d_f - x_cr0) / (E_c_eff * I_cr0)


@formula(ELASTIC)
def M_add(M_ser: KNM, M_0: KNM) -> KNM:
    """Service moment added after bonding."""
    return maximum(M_ser - M_0, 0)


@formula(ELASTIC)
def sigma_c(M_0: KNM, x_cr0: MM, I_cr0: MM4, M_add: KNM, x_cr: MM, I_cr: MM4) -> MPA:
    """Service stress in the concrete."""
    return 1e6 * (M_0 * x_cr0 / I_cr0 + M_add * x_cr / I_cr)


@formula(ELASTIC)
def sigma_s0(alpha_e: RATIO, M_0: KNM, d: MM, x_cr0: MM, I_cr0: MM4) -> MPA:
    """Stress in the steel before bonding."""
    return 1e6 * alpha_e * M_0 * (d - x_cr0) / I_cr0


@formula(ELASTIC)
def sigma_s(sigma_s0: MPA, alpha_e: RATIO, M_add: KNM, d: MM, x_cr: MM, I_cr: MM4) -> MPA:
    """Service stress in the steel."""
    return sigma_s0 + 1e6 * alpha_e * M_add * (d - x_cr) / I_cr


@formula(ELASTIC)
def sigma_f(alpha_ef: RATIO, M_add: KNM, d_f: MM, x_cr: MM, I_cr: MM4) -> MPA:
    """Service stress in the FRP."""
    return 1e6 * alpha_ef * M_add * (d_f - x_cr) / I_cr


@formula(ELASTIC)
def y_comp(
    x_cr: MM, I_cr: MM4, alpha_e: RATIO, A_s: MM2, d: MM, alpha_ef: RATIO, A_f: MM2, d_f: MM
) -> MM:
    """Depth to the compressive force."""
    return x_cr - (I_cr - alpha_e * A_s * (d - x_cr) ** 2 - alpha_ef * A_f * (d_f - x_cr) ** 2) / (
        alpha_e * A_s * (d - x_cr) + alpha_ef * A_f * (d_f - x_cr)
    )


@formula(ELASTIC)
def force(f: MPA, A: MM2) -> KN:
    return f * A / 1000


@formula(ELASTIC)
def moment_at_frp_force(T: KN, I_cr: MM4, alpha_ef: RATIO, A_f: MM2, d_f: MM, x_cr: MM) -> KNM:
    return T * I_cr / (1000 * alpha_ef * A_f * (d_f - x_cr))


@formula(ELASTIC)
def limit(k: RATIO, f: MPA) -> MPA:
    """Its limit."""
    return k * f
