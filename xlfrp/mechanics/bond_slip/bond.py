"""Bond stress against slip: straight lines between points, and level beyond the last."""

from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array: TypeAlias = NDArray[np.float64]

_RISE = 0.25


class Bond:
    """The same in both directions of slip. It starts from the origin, given or not."""

    def __init__(self, slips: ArrayLike, stresses: ArrayLike) -> None:
        s, tau = np.asarray(slips, dtype=float), np.asarray(stresses, dtype=float)
        self._s, self._tau = np.append(0, s[s > 0]), np.append(0, tau[s > 0])
        widths = np.diff(self._s)
        self._slope = np.append(np.diff(self._tau) / widths, 0)
        self._work = np.append(0, np.cumsum(widths * (self._tau[1:] + self._tau[:-1]) / 2))
        self.strength = float(self._tau.max())
        self.peak_slip = float(self._s[self._tau.argmax()])

    def at(self, slip: Array) -> tuple[Array, Array, Array]:
        """The stress, its slope, and the area under the curve."""
        size = np.abs(slip)
        i = np.searchsorted(self._s, size, side="right") - 1
        beyond, start, slope = size - self._s[i], self._tau[i], self._slope[i]
        stress = start + slope * beyond
        return np.sign(slip) * stress, slope, self._work[i] + (start + stress) / 2 * beyond


def idealised(strength: float, peak_slip: float) -> Bond:
    """A fourth-root rise to the strength, which then holds."""
    shares = np.geomspace(1e-3, 1, 16)
    return Bond(peak_slip * shares, strength * shares**_RISE)
