"""Layers of concrete that crack and crush, with bars and bonded FRP. Units are N and mm.

Depths are from the compressed face, and compression is positive. The strain at the depth y is
top - kappa·y.
"""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from xlfrp.mechanics.kelvin_chain import Array
from xlfrp.mechanics.stress_strain import ElasticPlastic, Popovics

LAYERS = 60
STEEPEST_SOFTENING = 6.96  # of Hordijk's curve, in f_ct for each eps_open

_OPENING = np.linspace(0, 1, 61) ** 2
_HORDIJK = (1 + (3 * _OPENING) ** 3) * np.exp(-6.93 * _OPENING) - 28 * _OPENING * np.exp(-6.93)


class Concrete(NamedTuple):
    """Popovics' curve in compression. In tension, elastic and then Hordijk's softening."""

    compression: Popovics
    E: float
    f_ct: float
    eps_open: float  # the smeared strain of a crack that carries nothing

    def tension(self, stretch: Array) -> Array:
        stresses = np.append(0.0, self.f_ct * _HORDIJK)
        strains = stresses / self.E + np.append(0.0, self.eps_open * _OPENING)
        return np.asarray(np.interp(stretch, strains, stresses))

    def stress(self, strain: Array) -> Array:
        """On first loading."""
        stress, compressed = -self.tension(-strain), strain > 0
        stress[compressed] = self.compression.stress(strain[compressed])
        return stress

    def secant(self, strain: Array, stretched: Array) -> Array:
        """Stress over strain. A crack once `stretched` further closes towards the origin."""
        furthest = np.where(strain > 0, strain, np.minimum(strain, -stretched) - 1e-15)
        return self.stress(furthest) / furthest


class Bars(NamedTuple):
    """Reinforcement that displaces no concrete, and fails by `mode` at the stretch `limit`."""

    law: ElasticPlastic
    area: float
    depth: float
    limit: float = np.inf
    mode: str = ""
    bonded: bool = False  # it acts only on stretch beyond that at which it was bonded

    def own_strain(self, strain: Array, eps_bi: Array) -> Array:
        return np.minimum(strain + eps_bi, 0.0) if self.bonded else strain


@dataclass(frozen=True, eq=False)
class Section:
    concrete: Concrete
    eps_cu: float
    h: float
    depths: Array
    areas: Array
    bars: tuple[Bars, ...]  # the tension bars come first

    def forces(self, top: Array, kappa: Array, eps_bi: Array) -> tuple[Array, Array]:
        """Axial compression and sagging moment, on first loading."""
        stress = self.concrete.stress(top[..., None] - kappa[..., None] * self.depths)
        N, M = stress @ self.areas, -stress @ (self.areas * self.depths)
        for bars in self.bars:
            force = bars.area * bars.law.stress(bars.own_strain(top - kappa * bars.depth, eps_bi))
            N, M = N + force, M - force * bars.depth
        return N, M

    def before_bonding(self) -> "Section":
        return replace(self, bars=tuple(bars for bars in self.bars if not bars.bonded))


def layers(
    b: float, h: float, b_out: float, h_f: float, count: int = LAYERS
) -> tuple[Array, Array]:
    """Depths and areas. Layers are thinnest at the top, where a shallow block must be resolved."""
    edges = h * np.linspace(0, 1, count + 1) ** 1.5
    if b_out > 0:
        edges = np.union1d(edges, [h_f])
    depths = (edges[1:] + edges[:-1]) / 2
    return depths, np.diff(edges) * (b + b_out * (depths < h_f))
