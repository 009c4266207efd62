"""Uniaxial curves of concrete for a damage-plasticity model."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from xlfrp.core.errors import InputError
from xlfrp.core.formula import Source, Standing, formula
from xlfrp.core.maths import minimum, sqrt, where
from xlfrp.core.units import MPA, RATIO

_TABLE = Source("EN 1992-1-1 Table 3.1", Standing.SECONDARY)
_CURVE = Source("EN 1992-1-1 3.1.5", Standing.SECONDARY)
_PAPER = Source("Demir et al. 2021", Standing.STATED)

_ELASTIC_SHARE = 0.4  # of f_cm
_LAST_SHARE = 0.1  # of the peak stress, so that damage stays below 1
_STEPS = 10  # on each side of the peak in compression
_LEAST_STEP = 2e-5  # of strain past the peak: closer rows would merge when rounded
_TENSION_ROWS = 19
_LEAST_STRAIN_RATIO = 1.1  # strain at the peak over its elastic part


class Curve(NamedTuple):
    stress: NDArray[np.float64]
    inelastic_strain: NDArray[np.float64]
    damage: NDArray[np.float64]


@formula(_TABLE)
def eps_c1(f_cm: MPA) -> RATIO:
    """Strain at peak stress."""
    return minimum(0.0007 * f_cm**0.31, 0.0028)


@formula(_TABLE)
def eps_cu1(f_cm: MPA) -> RATIO:
    """Nominal ultimate strain."""
    return where(f_cm <= 58, 0.0035, 0.0028 + 0.027 * ((98 - f_cm) / 100) ** 4)


@formula(_CURVE)
def k_curve(f_cm: MPA, E_c: MPA, eps_c1: RATIO) -> RATIO:
    """Initial modulus over the secant to the peak."""
    return 1.05 * E_c * eps_c1 / f_cm


@formula(_CURVE)
def sigma_c(f_cm: MPA, k_curve: RATIO, eta: RATIO) -> MPA:
    """Compressive stress, at a total strain of eta times that at the peak."""
    return f_cm * (k_curve * eta - eta**2) / (1 + (k_curve - 2) * eta)


@formula(_PAPER)
def sigma_t(f_ct: MPA, eps_cr: RATIO, eps: RATIO) -> MPA:
    """Tensile stress, at a total strain beyond that of cracking."""
    return f_ct * (eps_cr / eps) ** 0.4


@formula(_PAPER)
def damage(sigma: MPA, sigma_peak: MPA) -> RATIO:
    """Damage past the peak."""
    return 1 - sigma / sigma_peak


def compression(f_cm: float, E_c: float) -> Curve:
    peak = eps_c1(f_cm)
    least_E_c = _LEAST_STRAIN_RATIO * f_cm / peak
    if E_c < least_E_c:
        raise InputError(
            f"E_c = {E_c:g} MPa is too low for the curve of EN 1992-1-1 at f_cm = {f_cm:g} MPa, "
            f"which needs at least {np.ceil(least_E_c):g} MPa."
        )
    k, elastic_slope = k_curve(f_cm, E_c, peak), E_c * peak / f_cm
    # The curve starts steeper than E_c: its inelastic strain is negative until it meets that line.
    meeting = (k - elastic_slope) / (1 + elastic_slope * (k - 2))
    first = max(_etas_at(_ELASTIC_SHARE, k)[0], meeting)
    last = min(_etas_at(_LAST_SHARE, k)[1], eps_cu1(f_cm) / peak)
    falling_steps = min(_STEPS, int((last - 1) * peak / _LEAST_STEP))
    eta = np.append(np.linspace(first, 1, _STEPS + 1), np.linspace(1, last, falling_steps + 1)[1:])
    stress = sigma_c(f_cm, k, eta)
    return _curve(eta * peak, stress, E_c, np.where(eta > 1, damage(stress, f_cm), 0))


def tension(f_ct: float, E_c: float) -> Curve:
    eps_cr = f_ct / E_c
    strain = eps_cr * np.linspace(1, _LAST_SHARE, _TENSION_ROWS) ** -2.5  # even steps of stress
    stress = sigma_t(f_ct, eps_cr, strain)
    return _curve(strain, stress, E_c, damage(stress, f_ct))


def _etas_at(share: float, k: float) -> tuple[float, float]:
    """Where the stress is that share of f_cm: before the peak, and after it."""
    middle = (k - share * (k - 2)) / 2
    spread = sqrt(middle**2 - share)
    return middle - spread, middle + spread


def _curve(
    strain: NDArray[np.float64], stress: NDArray[np.float64], E_c: float, d: NDArray[np.float64]
) -> Curve:
    inelastic = strain - stress / E_c
    inelastic[0] = 0  # the model is elastic up to its first row
    return Curve(stress, inelastic, d)
