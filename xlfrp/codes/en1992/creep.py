"""Creep (Annex B) and shrinkage (3.1.4) at 20 °C."""

from xlfrp.core.formula import Formula, Source, Standing, formula
from xlfrp.core.maths import clip, exp, maximum, minimum, sqrt, where
from xlfrp.core.units import DAYS, MM, MM2, MPA, RATIO

_CREEP = Source("EN 1992-1-1 Annex B", Standing.SECONDARY)
_SHRINKAGE = Source("EN 1992-1-1 3.1.4", Standing.SECONDARY)

_CEMENT = {"S": (-1, 3, 0.13), "N": (0, 4, 0.12), "R": (1, 6, 0.11)}


def cement_factors(cement: str) -> tuple[Formula, ...]:
    def factor(symbol: str, value: float) -> Formula:
        description = "Factor for the cement"
        return Formula(lambda: value, (), symbol, description, "", _CREEP, f"class {cement}")

    symbols = ("alpha_cem", "alpha_ds1", "alpha_ds2")
    return tuple(map(factor, symbols, _CEMENT[cement]))


@formula(_CREEP)
def h_0(A_g: MM2, b: MM, b_out: MM, h: MM) -> MM:
    return A_g / (b + b_out + h)


@formula(_CREEP)
def k_cm(f_cm: MPA) -> RATIO:
    """Factor for concrete stronger than 35 MPa."""
    return minimum(35 / f_cm, 1)


@formula(_CREEP)
def phi_RH(RH: RATIO, h_0: MM, k_cm: RATIO) -> RATIO:
    """Factor for humidity."""
    return (1 + (1 - RH / 100) / (0.1 * h_0 ** (1 / 3)) * k_cm**0.7) * k_cm**0.2


@formula(_CREEP)
def t_0_adj(t_0: DAYS, alpha_cem: RATIO) -> DAYS:
    """Age at loading, adjusted for the cement."""
    return maximum(t_0 * (9 / (2 + t_0**1.2) + 1) ** alpha_cem, 0.5)


@formula(_CREEP)
def phi_final(phi_RH: RATIO, f_cm: MPA, t_0_adj: DAYS) -> RATIO:
    """Final creep coefficient."""
    return phi_RH * 16.8 / sqrt(f_cm) / (0.1 + t_0_adj**0.2)


@formula(_CREEP)
def beta_H(RH: RATIO, h_0: MM, k_cm: RATIO) -> DAYS:
    """Time scale of creep."""
    return minimum(1.5 * (1 + (0.012 * RH) ** 18) * h_0 + 250 * sqrt(k_cm), 1500 * sqrt(k_cm))


@formula(_CREEP)
def beta_c(t: DAYS, t_0: DAYS, beta_H: DAYS) -> RATIO:
    """Share of the final creep."""
    return ((t - t_0) / (beta_H + t - t_0)) ** 0.3


@formula(_CREEP)
def phi_creep(phi_final: RATIO, beta_c: RATIO) -> RATIO:
    return phi_final * beta_c


@formula(_SHRINKAGE)
def k_h(h_0: MM) -> RATIO:
    """Factor for size."""
    return (
        1
        - 0.0015 * clip(h_0 - 100, 0, 100)
        - 0.001 * clip(h_0 - 200, 0, 100)
        - 0.00025 * clip(h_0 - 300, 0, 200)
    )


@formula(_CREEP)
def eps_cd0(alpha_ds1: RATIO, alpha_ds2: RATIO, f_cm: MPA, RH: RATIO) -> RATIO:
    """Basic drying shrinkage."""
    return (
        0.85
        * (220 + 110 * alpha_ds1)
        * exp(-alpha_ds2 * f_cm / 10)
        * 1.55
        * (1 - (RH / 100) ** 3)
        / 1e6
    )


@formula(_SHRINKAGE)
def beta_ds(t: DAYS, t_s: DAYS, h_0: MM) -> RATIO:
    """Share of the final drying shrinkage."""
    return maximum(t - t_s, 0) / (maximum(t - t_s, 0) + 0.04 * h_0**1.5)


@formula(_SHRINKAGE)
def eps_ca(f_c: MPA, t: DAYS) -> RATIO:
    """Autogenous shrinkage."""
    return 2.5 * maximum(f_c - 10, 0) * (1 - exp(-0.2 * sqrt(t))) / 1e6


@formula(_SHRINKAGE)
def eps_cs(beta_ds: RATIO, k_h: RATIO, eps_cd0: RATIO, eps_ca: RATIO) -> RATIO:
    return beta_ds * k_h * eps_cd0 + eps_ca


@formula(_CREEP)
def earlier(value: RATIO, share_then: RATIO, share: RATIO) -> RATIO:
    """A given value, taken back along the time function."""
    return where(share > 0, value * share_then / maximum(share, 1e-9), value)
