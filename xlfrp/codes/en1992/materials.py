"""Concrete and steel. Above C90, the strains and exponent stay those of C90."""

from xlfrp.core.formula import Source, Standing, constant, formula
from xlfrp.core.maths import clip, ln, minimum, where
from xlfrp.core.units import MPA, RATIO

_TABLE = Source("EN 1992-1-1 Table 3.1", Standing.SECONDARY)
_DESIGN = Source("EN 1992-1-1", Standing.STATED)

gamma_c = constant("gamma_c", 1.5, _DESIGN)
alpha_cc = constant("alpha_cc", 0.85, _DESIGN)
gamma_s = constant("gamma_s", 1.15, _DESIGN)
E_s = constant("E_s", 200_000, _DESIGN)


@formula(_TABLE)
def f_cm(f_c: MPA) -> MPA:
    return f_c + 8


@formula(_TABLE)
def E_c(f_cm: MPA) -> MPA:
    return 22000 * (f_cm / 10) ** 0.3


@formula(_TABLE)
def f_ct(f_c: MPA, f_cm: MPA) -> MPA:
    return where(f_c <= 50, 0.3 * f_c ** (2 / 3), 2.12 * ln(1 + f_cm / 10))


@formula(_DESIGN)
def f_cd(alpha_cc: RATIO, f_c: MPA, gamma_c: RATIO) -> MPA:
    """Design strength of the concrete."""
    return alpha_cc * f_c / gamma_c


@formula(_DESIGN)
def f_yd(f_y: MPA, gamma_s: RATIO) -> MPA:
    """Design strength of the steel."""
    return f_y / gamma_s


@formula(_TABLE)
def eps_c2(f_c: MPA) -> RATIO:
    """Concrete strain at peak stress."""
    return 0.002 + 0.000085 * clip(f_c - 50, 0, 40) ** 0.53


@formula(_TABLE)
def eps_cu(f_c: MPA) -> RATIO:
    """Crushing strain."""
    return where(f_c <= 50, 0.0035, 0.0026 + 0.035 * (0.9 - minimum(f_c, 90) / 100) ** 4)


@formula(_TABLE)
def n_c(f_c: MPA) -> RATIO:
    """Exponent of the parabola."""
    return where(f_c <= 50, 2, 1.4 + 23.4 * (0.9 - minimum(f_c, 90) / 100) ** 4)
