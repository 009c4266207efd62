"""The laws of bars, FRP and bond. Each has a stress for any trial strain, and a memory."""

from typing import Protocol

import numpy as np
from scipy import sparse

from xlfrp.mechanics.plane_stress.beam import Laminate
from xlfrp.mechanics.plane_stress.grid import Array, Flags

_TINY = 1e-12
_LEAST_STIFFNESS = 1e-5


class Law(Protocol):
    def stress(self, strain: Array) -> Array: ...

    def stiffness(self, strain: Array) -> sparse.sparray:
        """A positive secant, for iteration."""

    def commit(self, strain: Array) -> None:
        """Remember a strain that is in equilibrium."""


class Steel:
    """Elastic-plastic. With no yield stress it is a spring."""

    def __init__(self, E: float, f_y: float = np.inf) -> None:
        self._E, self._f_y = E, f_y
        self.plastic: Array = np.zeros(1)

    def stress(self, strain: Array) -> Array:
        return np.clip(self._E * (strain - self.plastic), -self._f_y, self._f_y)

    def stiffness(self, strain: Array) -> sparse.sparray:
        trial = self._E * abs(strain - self.plastic)
        return sparse.diags_array(self._E * np.minimum(self._f_y / np.maximum(trial, _TINY), 1))

    def commit(self, strain: Array) -> None:
        if self._f_y < np.inf:
            self.plastic = strain - self.stress(strain) / self._E


class _Softening:
    """Linear up to a peak, falling in a line to nothing, and unloading towards the origin."""

    def __init__(self, peak: float, at: float, spent: float) -> None:
        self._peak, self._at, self._spent = peak, at, spent
        self._furthest: Array = np.zeros(1)

    @property
    def spent(self) -> Flags:
        return self._furthest >= self._spent

    @property
    def past_peak(self) -> Flags:
        return self._furthest > self._at

    def _secant(self, reach: Array) -> Array:
        reach = np.maximum(np.maximum(reach, self._furthest), self._at)
        return self._peak * np.maximum(self._spent - reach, 0) / (self._spent - self._at) / reach

    def _diagonal(self, secant: Array) -> sparse.sparray:
        return sparse.diags_array(np.maximum(secant, _LEAST_STIFFNESS * self._peak / self._at))


class Bond(_Softening):
    def __init__(self, frp: Laminate) -> None:
        super().__init__(frp.tau, frp.slip_peak, 2 * frp.G_bond / frp.tau)

    def stress(self, strain: Array) -> Array:
        return self._secant(abs(strain)) * strain

    def stiffness(self, strain: Array) -> sparse.sparray:
        return self._diagonal(self._secant(abs(strain)))

    def commit(self, strain: Array) -> None:
        self._furthest = np.maximum(self._furthest, abs(strain))


class Fibres(_Softening):
    """Linear to rupture. They carry nothing until `bond` is called, and no compression."""

    def __init__(self, E: float, f_u: float, bonded: bool = False) -> None:
        super().__init__(f_u, f_u / E, 1.2 * f_u / E)
        self._slack: Array | None = np.zeros(1) if bonded else None

    def bond(self, strain: Array) -> None:
        self._slack = strain

    def stress(self, strain: Array) -> Array:
        stretch = self._stretch(strain)
        return self._secant(stretch) * stretch

    def stiffness(self, strain: Array) -> sparse.sparray:
        return self._diagonal(self._secant(self._stretch(strain)) * (self._slack is not None))

    def commit(self, strain: Array) -> None:
        self._furthest = np.maximum(self._furthest, self._stretch(strain))

    def _stretch(self, strain: Array) -> Array:
        return 0 * strain if self._slack is None else np.maximum(strain - self._slack, 0)
