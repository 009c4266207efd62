"""Shear strength."""

from xlfrp.codes.cnr_dt200.sources import SECONDARY, UNCONFIRMED
from xlfrp.core.formula import Source, Standing, constant, formula
from xlfrp.core.maths import clip, maximum, minimum, radians, sin, tan
from xlfrp.core.units import DEG, KN, MM, MPA, RATIO

SHEAR = Source("CNR-DT 200 R1 4.3.3", Standing.STATED)

gamma_Rd = constant("gamma_Rd", 1.2, SHEAR)


@formula(SHEAR)
def h_eff(d: MM, h: MM, d_fv: MM) -> MM:
    """Effective depth of the FRP."""
    return minimum(0.9 * d, d_fv + h - d)


@formula(SHEAR)
def h_eff_whole(d: MM) -> MM:
    """Effective depth of FRP over the whole depth."""
    return 0.9 * d


@formula(SHEAR)
def k_l(l_ed: MM, alpha_f: DEG, h_eff: MM) -> RATIO:
    """Share of that depth taken by the bond."""
    return l_ed * sin(radians(alpha_f)) / h_eff


@formula(SHEAR)
def f_fed(f_fdd: MPA, k_l: RATIO, f_fd: MPA) -> MPA:
    """Effective stress in a U."""
    return clip(f_fdd * (1 - k_l / 3), 0, f_fd)


@formula(SECONDARY)
def phi_R(r_c: MM, b: MM) -> RATIO:
    """Factor for the corners."""
    return 0.2 + 1.6 * minimum(r_c / b, 0.5)


@formula(SECONDARY)
def f_fed_wrap(f_fdd: MPA, k_l: RATIO, phi_R: RATIO, f_fd: MPA) -> MPA:
    """Effective stress in a wrap."""
    return clip(
        f_fdd * (1 - k_l / 6) + maximum(phi_R * f_fd - f_fdd, 0) * maximum(1 - k_l, 0) / 2, 0, f_fd
    )


@formula(SHEAR)
def cot_sum(theta: DEG, alpha_f: DEG) -> RATIO:
    """Truss factor, cot θ + cot α."""
    return 1 / tan(radians(theta)) + tan(radians(90 - alpha_f))


@formula(SHEAR)
def V_Rd_f(
    d: MM, f_fed: MPA, t_tot: MM, cot_sum: RATIO, alpha_f: DEG, k_w: RATIO, gamma_Rd: RATIO
) -> KN:
    """Share of the FRP."""
    return 0.9 * d * f_fed * 2 * t_tot * cot_sum * sin(radians(alpha_f)) * k_w / gamma_Rd / 1000


@formula(SHEAR)
def V_Rd(V_Rd_s: KN, V_Rd_f: KN, V_Rd_max: KN) -> KN:
    """Design shear resistance."""
    return minimum(V_Rd_s + V_Rd_f, V_Rd_max)


@formula(Source("xlfrp, with EN 1992-1-1 6.2", Standing.OWN))
def V_Rd_or_concrete(V_Rd_s: KN, V_Rd_f: KN, V_Rd_max: KN, V_Rd_c: KN) -> KN:
    """Design shear resistance, at least that of the concrete alone."""
    return maximum(minimum(V_Rd_s + V_Rd_f, V_Rd_max), V_Rd_c)


@formula(UNCONFIRMED)
def s_max(d: MM, w_f: MM) -> MM:
    """Greatest spacing."""
    return minimum(minimum(0.5 * d, 3 * w_f), w_f + 200)
