"""Limits on reinforcement and stirrups, and displacement ductility."""

from xlfrp.codes.deflection.rashid import RASHID
from xlfrp.codes.high_strength.blocks import ACI
from xlfrp.core.formula import Source, Standing, constant, formula
from xlfrp.core.maths import clip, maximum, minimum, where
from xlfrp.core.units import MM, MM2, MPA, RATIO

ENV_1992 = Source("ENV 1992", Standing.STATED)
PARK = Source("Park and Paulay", Standing.STATED)
ENV_1998 = Source("ENV 1998", Standing.STATED)
OWN = Source("xlfrp", Standing.OWN)
_HINGE = Source("Park and Paulay's plastic hinge", Standing.UNCONFIRMED)

k_rho_elastic = constant("k_rho", 0.75, ACI)
xi_lim_plastic = constant("xi_lim", 0.25, ENV_1992)
k_core = constant("k_core", 1.5, Source("ENV 1998", Standing.UNCONFIRMED))


@formula(ACI)
def rho_b(beta_aci: RATIO, f_c: MPA, f_y: MPA, eps_aci: RATIO, E_s: MPA) -> RATIO:
    """Balanced ratio of steel."""
    return 0.85 * beta_aci * f_c / f_y * eps_aci * E_s / (eps_aci * E_s + f_y)


@formula(OWN)
def k_top(eps_aci: RATIO, E_s: MPA, f_y: MPA, d_2: MM, d: MM) -> RATIO:
    """Share of f_y in the top steel at balance."""
    return clip((eps_aci * E_s - (eps_aci * E_s + f_y) * d_2 / d) / f_y, 0, 1)


@formula(ACI)
def rho_net(A_s: MM2, k_top: RATIO, A_s2: MM2, b: MM, d: MM) -> RATIO:
    """Ratio of steel, less the top steel's."""
    return maximum(A_s - k_top * A_s2, 0) / (b * d)


@formula(RASHID)
def k_rho(f_c: MPA) -> RATIO:
    return 0.5 - 0.1 * clip((f_c - 40) / 60, 0, 1)


@formula(ACI)
def rho_max(k_rho: RATIO, rho_b: RATIO) -> RATIO:
    """Greatest ratio of steel."""
    return k_rho * rho_b


@formula(ENV_1992)
def xi_axis(x: MM, d: MM) -> RATIO:
    """Neutral axis as a share of d."""
    return x / d


@formula(ENV_1992)
def xi_lim(f_c: MPA) -> RATIO:
    return where(f_c <= 35, 0.45, 0.35)


@formula(PARK)
def s_hinge(d: MM) -> MM:
    """Widest stirrup spacing in a hinge."""
    return d / 4


@formula(ENV_1998)
def s_buckle(d_s: MM, d_s2: MM, k_core: RATIO, b_core: MM, h_core: MM) -> MM:
    """Widest spacing that holds bars and core."""
    return minimum(6 * minimum(d_s, d_s2), k_core * minimum(b_core, h_core))


@formula(OWN)
def l_p(d: MM) -> MM:
    return d / 2


@formula(_HINGE)
def l_shear(L: MM) -> MM:
    """Hinge to the point of no moment."""
    return L / 2


@formula(_HINGE)
def l_shear_cantilever(L: MM) -> MM:
    """Hinge to the point of no moment."""
    return L


@formula(_HINGE)
def mu_delta(mu_phi: RATIO, l_p: MM, l_shear: MM) -> RATIO:
    """Displacement ductility."""
    return 1 + 3 * (mu_phi - 1) * l_p / l_shear * (1 - l_p / (2 * l_shear))
