"""Smeared cracks in total strain, with softening in tension and compression scaled to the element.

A crack turns with the principal strain, which is what lets it carry shear, unless a retention
factor fixes it. Unloading is towards the origin.
"""

from typing import NamedTuple

import numpy as np
from scipy import sparse

from xlfrp.mechanics.plane_stress.beam import Concrete
from xlfrp.mechanics.plane_stress.grid import Array, Flags

# Iteration needs some stiffness in spent material. It adds no stress.
_LEAST_STIFFNESS = 1e-5
_TINY = 1e-12


class _Axes(NamedTuple):
    """The strain across and along a crack."""

    angle: Array
    normal: Array  # both, with Poisson's effect in them
    shear: Array
    nu: Array


class SmearedCracks:
    def __init__(self, concrete: Concrete, sizes: Array, strength: Array | float = 1.0) -> None:
        """`sizes` are each point's element's; `strength` scales the tensile strength."""
        count = sizes.shape[1]
        self._concrete, self._sizes = concrete, sizes
        self._f_ct = concrete.f_ct * np.broadcast_to(strength, count)
        self.imposed = np.zeros((3, count))  # by creep and shrinkage
        self.angle = np.zeros(count)  # of the crack's normal
        self.stretched = np.full((2, count), _TINY)  # the most so far, across and along the crack
        self.squeezed = np.full((2, count), _TINY)
        self.band = sizes[0].copy()
        self._weakening = np.ones(count)

    @property
    def cracked(self) -> Flags:
        return self.stretched[0] > self._f_ct / self._concrete.E

    @property
    def crushed(self) -> Flags:
        return self.squeezed.max(axis=0) > self._peak_strain

    def stress(self, strain: Array) -> Array:
        angle, normal, shear, _ = self._in_crack_axes(strain)
        first, second = self._secants(normal) * normal
        across = self._concrete.retention * self._G * shear
        cos, sin = np.cos(2 * angle), np.sin(2 * angle)
        mean, half = (first + second) / 2, (first - second) / 2
        turned = half * cos - across * sin
        return np.concatenate([mean + turned, mean - turned, half * sin + across * cos])

    def stiffness(self, strain: Array) -> sparse.sparray:
        angle, normal, _, nu = self._in_crack_axes(strain)
        least = _LEAST_STIFFNESS * self._concrete.E
        secants = np.maximum(self._secants(normal), least)
        apart = (normal[0] - normal[1]) * (1 + nu)
        turning = (secants[0] * normal[0] - secants[1] * normal[1]) / (2 * np.maximum(apart, _TINY))
        G = np.where(apart > _TINY, np.clip(turning, least, self._G), self._G)
        G = np.where(self._fixed, self._concrete.retention * self._G, G)
        c, s, coupled = np.cos(angle), np.sin(angle), nu * secants.min(axis=0)
        T = np.array(
            [[c * c, s * s, c * s], [s * s, c * c, -c * s], [-2 * c * s, 2 * c * s, c * c - s * s]]
        )
        zero, scale = 0 * G, 1 - nu**2
        local = np.array(
            [[secants[0], coupled, zero], [coupled, secants[1], zero], [zero, zero, G * scale]]
        )
        D = np.einsum("kin,kln,ljn->ijn", T, local / scale, T)
        return sparse.block_array([[sparse.diags_array(entry) for entry in row] for row in D])

    def commit(self, strain: Array) -> None:
        """The weakening by cracks lags a step, which keeps each step's equilibrium easy to find."""
        angle, normal, _, _ = self._in_crack_axes(strain)
        projected = self._sizes[0] * abs(np.cos(angle)) + self._sizes[1] * abs(np.sin(angle))
        self.band = np.where(self.cracked, self.band, projected)
        self.angle = angle
        self.stretched = np.maximum(self.stretched, normal)
        self.squeezed = np.maximum(self.squeezed, -normal)
        # Vecchio and Collins (1993), with the floor of the Dutch guidelines RTD 1016.
        opened = self.stretched[0] / self._peak_strain - 0.37
        self._weakening = np.maximum(1 / (1 + 0.27 * np.maximum(opened, 0)), 0.4)

    def crack_width(self, strain: Array) -> Array:
        normal = self._in_crack_axes(strain).normal
        elastic = self._secants(normal)[0] / self._concrete.E
        return np.maximum(normal[0], 0) * (1 - elastic) * self.band * self.cracked

    @property
    def _G(self) -> float:
        return self._concrete.E / (2 * (1 + self._concrete.nu))

    @property
    def _peak_strain(self) -> float:
        return 5 * self._concrete.f_c / (3 * self._concrete.E)

    @property
    def _fixed(self) -> Flags:
        return self.cracked & (self._concrete.retention > 0)

    def _in_crack_axes(self, strain: Array) -> _Axes:
        x, y, gamma = strain.reshape(3, -1) - self.imposed
        angle = np.where(self._fixed, self.angle, np.arctan2(gamma, x - y) / 2)
        cos, sin = np.cos(2 * angle), np.sin(2 * angle)
        mean, half = (x + y) / 2, ((x - y) * cos + gamma * sin) / 2
        # Poisson's effect fades as a crack opens, or the crack would squeeze its own sides.
        nu, cracking = self._concrete.nu, self._f_ct / self._concrete.E
        opened = np.maximum(mean / (1 - nu) + half / (1 + nu), self.stretched[0])
        fading = nu * (cracking / np.maximum(opened, cracking)) ** 2
        mean, half = mean / (1 - fading), half / (1 + fading)
        normal = np.array([mean + half, mean - half])
        return _Axes(angle, normal, gamma * cos - (x - y) * sin, fading)

    def _secants(self, normal: Array) -> Array:
        pulled, pushed = np.maximum(normal, self.stretched), np.maximum(-normal, self.squeezed)
        compression = self._compression(pushed) / pushed
        compression[1] *= self._weakening
        return np.where(normal > 0, self._tension(pulled) / pulled, compression)

    def _tension(self, strain: Array) -> Array:
        """Exponential softening, with an area of G_f over the band."""
        E, f = self._concrete.E, self._f_ct
        decay = np.maximum(self._concrete.G_f / (self.band * f) - f / (2 * E), 0.05 * f / E)
        return np.minimum(E * strain, f * np.exp(-np.maximum(strain - f / E, 0) / decay))

    def _compression(self, strain: Array) -> Array:
        """Feenstra's parabolas, with an area of G_c over the band after the peak."""
        f, peak = self._concrete.f_c, self._peak_strain
        rise = np.clip((strain - peak / 5) / (0.8 * peak), 0, 1)
        fall = np.maximum(strain - peak, 0) / (1.5 * self._concrete.G_c / (self._sizes[0] * f))
        curved = f * ((1 + 4 * rise - 2 * rise**2) / 3 - fall**2)
        return np.clip(curved, 0, self._concrete.E * strain)
