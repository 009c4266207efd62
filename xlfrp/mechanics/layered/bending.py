"""A layered section's path from no moment to its greatest, for each strain at bonding."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from xlfrp.mechanics.kelvin_chain import Array
from xlfrp.mechanics.layered.section import Section
from xlfrp.mechanics.roots import root

CRUSHING = "concrete crushing"

_UNCRACKED, _CRACKED, _YIELDED = 4, 56, 30  # points on each stretch of the path
_CRACKING_POINT, _YIELD_POINT = _UNCRACKED, _UNCRACKED + _CRACKED


class Paths(NamedTuple):
    """A path in each row. NaN where equilibrium was not found."""

    M: Array
    kappa: Array
    top: Array

    @property
    def cracking(self) -> Array:
        return self.M[:, _CRACKING_POINT]

    @property
    def yielding(self) -> Array:
        """The greatest moment, where the bars do not yield."""
        return self.M[:, _YIELD_POINT]

    def under(self, M: Array, of: Array) -> Array:
        """`of` where each row first carries its row of moments: a dip in the path is jumped."""
        rising = np.maximum.accumulate(self.M, axis=1)
        return np.array([np.interp(*row) for row in zip(M, rising, of, strict=True)])


def paths(section: Section, eps_bi: Array) -> Paths:
    """Each has its points at the same stages, so that paths can be interpolated between."""
    eps_bi = eps_bi[:, None]
    concrete, bars = section.concrete, section.bars[0]
    limits = [(each.depth, each.limit + each.bonded * eps_bi) for each in section.bars]
    end = _reaching(section, eps_bi, limits)
    cracking = _reaching(section, eps_bi, [(section.h, concrete.f_ct / concrete.E), *limits])
    yielding = _reaching(section, eps_bi, [(bars.depth, bars.law.f_y / bars.law.E), *limits])

    def up_to(end: Array) -> Paths:
        first = np.minimum(cracking, end)
        second = np.clip(yielding, first, end)
        stretches = (
            first * np.linspace(0, 1, _UNCRACKED + 1)[1:],
            first * (second / first) ** np.linspace(0, 1, _CRACKED + 1)[1:],
            second * (end / second) ** np.linspace(0, 1, _YIELDED + 1)[1:],
        )
        bent = _bent_to(section, eps_bi, np.hstack(stretches))
        return Paths(*(np.hstack([np.zeros_like(end), each]) for each in bent))

    whole = up_to(end)
    if (whole.M[:, -1] >= whole.M.max(axis=1) * (1 - 1e-7)).all():
        return whole
    return up_to(_peak(section, eps_bi, whole))


def failure_mode(section: Section, top: float, kappa: float, eps_bi: float) -> str:
    """Why the moment can rise no further from this plane of strain."""
    for bars in section.bars:
        if kappa * bars.depth - top - bars.bonded * eps_bi >= bars.limit * (1 - 1e-4):
            return bars.mode
    if top >= min(section.concrete.compression.eps_peak, section.eps_cu) * (1 - 1e-4):
        return CRUSHING
    bars = section.bars[0]
    yielded = (kappa * bars.depth - top) * bars.law.E >= 0.99 * bars.law.f_y
    return "steel yield" if yielded else "cracking"


def _peak(section: Section, eps_bi: Array, near: Paths) -> Array:
    """The curvature at the greatest moment, by closing in on the best point."""
    for _ in range(2):
        best = np.take_along_axis(near.kappa, near.M.argmax(axis=1)[:, None], axis=1)
        below = np.where(near.kappa < best * (1 - 1e-9), near.kappa, 0).max(axis=1, keepdims=True)
        above = np.where(near.kappa > best * (1 + 1e-9), near.kappa, near.kappa[:, -1:])
        share = np.linspace(0, 1, 7)
        rise = below + (best - below) * share
        fall = best + (above.min(axis=1, keepdims=True) - best) * share[1:]
        near = _bent_to(section, eps_bi, np.hstack([rise, fall]))
    return np.take_along_axis(near.kappa, near.M.argmax(axis=1)[:, None], axis=1)


def _bent_to(section: Section, eps_bi: Array, kappa: Array) -> Paths:
    top = kappa * _axis(section, eps_bi, lambda _: kappa, kappa.shape)
    return Paths(section.forces(top, kappa, eps_bi)[1], kappa, top)


def _reaching(section: Section, eps_bi: Array, limits: list[tuple[float, Any]]) -> Array:
    """The curvature at which the top crushes, or some depth first reaches its stretch."""

    def curvature(x: Array) -> Array:
        radius = x / section.eps_cu
        for depth, stretch in limits:
            radius = np.maximum(radius, (depth - x) / stretch)
        return 1 / radius

    return curvature(_axis(section, eps_bi, curvature, eps_bi.shape))


def _axis(
    section: Section, eps_bi: Array, curvature: Callable[[Array], Array], shape: tuple[int, ...]
) -> Array:
    def unbalanced(x: Any) -> Array:
        kappa = curvature(x)
        N, _ = section.forces(kappa * x, kappa, eps_bi)
        return N / (kappa * section.h * section.concrete.E * section.areas.sum())

    shallowest, deepest = np.full(shape, 1e-6 * section.h), np.full(shape, section.h)
    with np.errstate(divide="ignore", invalid="ignore"):
        return np.asarray(root(unbalanced, shallowest, deepest, 1e-10))
