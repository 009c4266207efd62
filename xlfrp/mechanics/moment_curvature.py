"""The landmarks of a cracked section's moment-curvature curve, and the ductility that they give."""

from typing import Any

import numpy as np

from xlfrp.core.formula import formula
from xlfrp.core.maths import Real, maximum, minimum, where
from xlfrp.core.units import KNM, MM, MM4, MPA, PER_MM, RATIO, TEXT
from xlfrp.mechanics.fibre_section import FibreSection
from xlfrp.mechanics.roots import root
from xlfrp.mechanics.sources import HOOKE, PLANE_SECTIONS

_SAMPLES = np.geomspace(1e-3, 1, 40)
_ZOOM = np.linspace(0, 1, 13)
_ZOOMS = 4


@formula(HOOKE)
def kappa_cr(M_cr: KNM, E_c: MPA, I_g: MM4) -> PER_MM:
    """Curvature at cracking."""
    return M_cr * 1e6 / (E_c * I_g)


@formula(PLANE_SECTIONS, "solved: the strain at the top of the core is eps_max")
def kappa_crush(fibres: FibreSection, c_core: MM, eps_max: RATIO) -> PER_MM:
    """Curvature at which the concrete fails."""
    depth = root(
        lambda depth: fibres.unbalanced(c_core + depth, eps_max / depth),
        1e-6 * fibres.h,
        fibres.h - c_core,
        1e-9,
    )
    return eps_max / depth


@formula(PLANE_SECTIONS, "kappa_crush, or less if the steel reaches eps_su first")
def kappa_ult(fibres: FibreSection, d: MM, eps_su: RATIO, kappa_crush: PER_MM) -> PER_MM:
    """Ultimate curvature."""
    return minimum(_first_stretched(fibres, d, eps_su, kappa_crush), kappa_crush)


@formula(PLANE_SECTIONS, "the limit reached first")
def ends_by(kappa_ult: PER_MM, kappa_crush: PER_MM) -> TEXT:
    """What ends the curve."""
    return where(kappa_ult < kappa_crush, "steel rupture", "crushing")


@formula(PLANE_SECTIONS, "solved: the strain in the tension steel is f_y/E_s")
def kappa_yield(fibres: FibreSection, d: MM, f_y: MPA, E_s: MPA, kappa_ult: PER_MM) -> PER_MM:
    """Curvature at first yield."""
    return _first_stretched(fibres, d, f_y / E_s, kappa_ult)


@formula(PLANE_SECTIONS, "searched: the greatest moment up to kappa_ult")
def kappa_top(fibres: FibreSection, kappa_ult: PER_MM) -> PER_MM:
    """Curvature at the peak."""
    kappas = np.multiply.outer(_SAMPLES, kappa_ult)
    unsolved: Any = False
    for _ in range(_ZOOMS):
        moments = fibres.bent_to(kappas)[1]
        unsolved = unsolved | np.isnan(moments).any(axis=0)
        best = np.argmax(moments, axis=0)
        low, peak, high = (_pick(kappas, best + step) for step in (-1, 0, 1))
        kappas = low + np.multiply.outer(_ZOOM, high - low)
    return np.where(unsolved, np.nan, peak)[()]


@formula(PLANE_SECTIONS, "solved: compression = tension at {kappa}")
def moment(fibres: FibreSection, kappa: PER_MM) -> KNM:
    """Moment of the cracked section."""
    return fibres.bent_to(kappa)[1] / 1e6


@formula(PLANE_SECTIONS, "E_c*I_g*kappa up to kappa_cr; then solved on the cracked section")
def M_kappa(fibres: FibreSection, kappa: PER_MM, kappa_cr: PER_MM, E_c: MPA, I_g: MM4) -> KNM:
    """Moment at the curvature kappa."""
    cracked = fibres.bent_to(maximum(kappa, 1e-12))[1]
    return where(kappa <= kappa_cr, E_c * I_g * kappa, cracked) / 1e6


@formula(PLANE_SECTIONS)
def mu_phi(kappa_ult: PER_MM, kappa_yield: PER_MM) -> RATIO:
    """Curvature ductility."""
    return kappa_ult / kappa_yield


def _first_stretched(fibres: FibreSection, depth: Real, strain: Real, limit: Real) -> Real:
    """The least curvature that stretches `depth` by `strain`; infinite if none does by `limit`.

    As the cover spalls the bars may unload, so the first crossing is found before it is refined.
    """

    def excess(kappa: Real) -> Real:
        return fibres.unbalanced(depth - strain / kappa, kappa)

    kappas = np.multiply.outer(_SAMPLES, np.broadcast_arrays(limit, strain)[0])
    reached = np.asarray(excess(kappas) >= 0)
    first = np.argmax(reached, axis=0)
    low = np.where(first == 0, strain / depth, _pick(kappas, first - 1))[()]
    found = root(excess, low, _pick(kappas, first), 1e-9)
    return np.where(reached.any(axis=0), found, np.inf)[()]


def _pick(samples: Any, index: Any) -> Any:
    """Each member's own sample."""
    return np.take_along_axis(samples, np.clip(index, 0, len(samples) - 1)[None], axis=0)[0]
