"""Crack width in bending (7.3.4)."""

from xlfrp.core.formula import Source, Standing, constant, formula
from xlfrp.core.maths import maximum, minimum, where
from xlfrp.core.units import MM, MM2, MPA, RATIO

CRACKS = Source("EN 1992-1-1 7.3.4", Standing.SECONDARY)

k_t = constant("k_t", 0.4, CRACKS)
k_bond = constant("k_bond", 0.8, CRACKS)
k_cover = constant("k_cover", 3.4, CRACKS)
k_bar = constant("k_bar", 0.425, CRACKS)
w_max = constant("w_max", 0.3, Source("EN 1992-1-1 7.3.1", Standing.SECONDARY))


@formula(CRACKS)
def h_c_eff(h: MM, d: MM, x: MM) -> MM:
    """Depth of the concrete in tension that acts."""
    return minimum(minimum(2.5 * (h - d), (h - x) / 3), h / 2)


@formula(CRACKS)
def rho_p_eff(A_s: MM2, b: MM, h_c_eff: MM) -> RATIO:
    """Ratio of steel in it."""
    return A_s / (b * h_c_eff)


@formula(CRACKS)
def eps_sm(sigma_sus: MPA, k_t: RATIO, f_ct: MPA, rho_p_eff: RATIO, E_s: MPA, E_c: MPA) -> RATIO:
    """Mean strain of the steel, less the concrete's."""
    return maximum(sigma_sus - k_t * f_ct * (1 / rho_p_eff + E_s / E_c), 0.6 * sigma_sus) / E_s


@formula(CRACKS)
def s_r_max(
    s_bar: MM,
    cover: MM,
    d_s: MM,
    h: MM,
    x: MM,
    k_cover: RATIO,
    k_bond: RATIO,
    k_bar: RATIO,
    rho_p_eff: RATIO,
) -> MM:
    """Greatest spacing of the cracks."""
    return where(
        s_bar > 5 * (cover + d_s / 2),
        1.3 * (h - x),
        k_cover * cover + 0.5 * k_bond * k_bar * d_s / rho_p_eff,
    )


@formula(CRACKS)
def w_k(s_r_max: MM, eps_sm: RATIO) -> MM:
    """Crack width, under sustained load."""
    return s_r_max * eps_sm
