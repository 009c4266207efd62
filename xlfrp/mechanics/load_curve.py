"""What a load-deflection curve says, calculated or measured. Its points are in time order."""

import numpy as np
from numpy.typing import NDArray

Numbers = NDArray[np.float64]


class LoadCurve:
    def __init__(self, loads: Numbers, deflections: Numbers) -> None:
        if loads[0] != 0:
            loads, deflections = np.append(0.0, loads), np.append(0.0, deflections)
        # A curve may start from the deflection under self-weight.
        self.start = float(deflections[0])
        self._loads, self._travel = loads, deflections - self.start
        self._top = int(np.argmax(loads))
        self.peak = float(loads[self._top])

    def travel_at(self, share: float) -> float:
        """The deflection added when the load first reaches this share of its peak."""
        return _first_crossing(self._loads, self._travel, share * self.peak)

    def ultimate_travel(self, share: float) -> float:
        """The deflection at which the load falls to this share of its peak for good, or ends."""
        last = int(np.flatnonzero(self._loads >= share * self.peak)[-1])
        if last == len(self._loads) - 1:
            return float(self._travel[self._top :].max())
        falling = _first_crossing(-self._loads[last:], self._travel[last:], -share * self.peak)
        # Unloading runs back along the axis, and is no failure.
        return max(falling, float(self._travel[self._top : last + 1].max()))

    def energy(self) -> float:
        """The area under the curve. What unloading gives back is taken off."""
        return float(np.trapezoid(self._loads, self._travel))

    def yield_by_energy(self) -> float:
        """The corner of the elastic-plastic curve with the same peak, and area up to it."""
        end = int(np.flatnonzero(self._loads == self.peak)[-1]) + 1
        area = float(np.trapezoid(self._loads[:end], self._travel[:end]))
        return 2 * (float(self._travel[end - 1]) - area / self.peak)

    def yield_at_knee(self) -> float:
        """The point furthest above the line from the start to the peak."""
        end = int(np.flatnonzero(self._loads == self.peak)[-1])
        above = self._loads[: end + 1] * self._travel[end] - self.peak * self._travel[: end + 1]
        straight = above.max() <= 1e-9 * self.peak * self._travel[end]
        return float(self._travel[end if straight else np.argmax(above)])

    def load_at(self, travel: float) -> float:
        """The load when the deflection first reaches this; the peak if it never does."""
        if travel >= self._travel.max():
            return self.peak
        return _first_crossing(self._travel, self._loads, travel)


def _first_crossing(rising: Numbers, other: Numbers, level: float) -> float:
    after = max(int(np.argmax(rising >= level)), 1)
    pair = slice(after - 1, after + 1)
    return float(np.interp(level, rising[pair], other[pair]))
