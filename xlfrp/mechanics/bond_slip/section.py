"""The two states between which every section lies: fully cracked, and perfectly bonded."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from xlfrp.mechanics.bond_slip.bond import Array
from xlfrp.mechanics.roots import root

_PEAK_SHARE, _PEAK_STRAIN, _CRUSHING_STRAIN = 0.85, 0.002, 0.0035
_TABLE_ROWS = 600


class State(NamedTuple):
    force: Array  # in the bars
    top: Array  # shortening strain of the top face


@dataclass(frozen=True)
class Section:
    b: float
    h: float
    d: float
    A_f: float
    E_f: float
    f_fu: float
    f_c: float
    f_ct: float
    E_c: float
    softening: float  # the strain at which tension is spent, over the cracking strain

    @property
    def EA(self) -> float:
        return self.E_f * self.A_f

    @property
    def cracking_strain(self) -> float:
        return self.f_ct / self.E_c

    @cached_property
    def M_cr(self) -> float:
        x, EI = self._elastic
        return self.cracking_strain * EI / (self.h - x)

    @cached_property
    def limit(self) -> tuple[float, str]:
        """The greatest moment at a crack, and what ends it."""
        moments, state = self._cracked
        strength = self.A_f * self.f_fu
        if state.force[-1] < strength:
            return float(moments[-1]), "concrete crushing"
        return float(np.interp(strength, state.force, moments)), "FRP rupture"

    def cracked(self, M: Array) -> State:
        moments, state = self._cracked
        return State(np.interp(M, moments, state.force), np.interp(M, moments, state.top))

    def bonded(self, M: Array) -> State:
        """With no slip: elastic up to cracking, and then with tension that softens."""
        x, EI = self._elastic
        moments, state = self._softening
        force, top = (np.interp(M, moments, each) * (self.M_cr < M) for each in state)
        return State(
            np.maximum(force, self.EA * (self.d - x) * M / EI), np.maximum(top, x * M / EI)
        )

    @cached_property
    def _elastic(self) -> tuple[float, float]:
        """The uncracked section's neutral axis and stiffness."""
        concrete, h = self.E_c * self.b * self.h, self.h
        x = (concrete * h / 2 + self.EA * self.d) / (concrete + self.EA)
        return x, concrete * (h**2 / 12 + (x - h / 2) ** 2) + self.EA * (self.d - x) ** 2

    @cached_property
    def _cracked(self) -> tuple[Array, State]:
        return self._table(np.geomspace(1e-7, _CRUSHING_STRAIN, _TABLE_ROWS), 0)

    @cached_property
    def _softening(self) -> tuple[Array, State]:
        # It runs on past crushing, so as to cover every moment that a crack can carry.
        tops = np.geomspace(self.cracking_strain / 10, 2 * _CRUSHING_STRAIN, _TABLE_ROWS)
        moments, state = self._table(tops, self.f_ct)
        # A rising moment jumps across the dip that softening leaves.
        rising = moments >= np.maximum.accumulate(moments)
        return moments[rising], State(state.force[rising], state.top[rising])

    @np.errstate(invalid="ignore", divide="ignore")  # in the search, for rows that are done
    def _table(self, top: Array, f_ct: float) -> tuple[Array, State]:
        """Plane sections in equilibrium, at each strain of the top face."""
        # Each block of stress is its area under the curve, and that area's moment about no strain.
        r = np.minimum(top, _PEAK_STRAIN)
        peak = _PEAK_SHARE * self.f_c
        push = peak * (r**2 / _PEAK_STRAIN - r**3 / (3 * _PEAK_STRAIN**2) + top - r)
        curved = 2 * r**3 / (3 * _PEAK_STRAIN) - r**4 / (4 * _PEAK_STRAIN**2)
        push_moment = peak * (curved + (top**2 - r**2) / 2)

        def forces(x: Array) -> tuple[Array, Array, Array]:
            kappa = top / x
            pull, pull_moment = self._tension(kappa * (self.h - x))
            bars = self.EA * kappa * (self.d - x)
            moment = self.b * (push_moment + f_ct * pull_moment) / kappa**2 + bars * (self.d - x)
            return self.b * (push - f_ct * pull) / kappa, bars, moment

        def imbalance(x: Array) -> Array:
            concrete, bars, _ = forces(x)
            return (concrete - bars) * x / (self.b * push * self.d**2) * top

        ends = np.full_like(top, self.h)
        _, bars, moment = forces(np.asarray(root(imbalance, 1e-4 * ends, ends)))  # type: ignore[arg-type]
        return np.append(0, moment), State(np.append(0, bars), np.append(0, top))

    def _tension(self, strain: Array) -> tuple[Array, Array]:
        """The block of tension up to this strain, for a strength of 1."""
        first, last = self.cracking_strain, self.softening * self.cracking_strain
        a, z = np.minimum(strain, first), np.clip(strain, first, last)
        area = (last * (z - first) - (z**2 - first**2) / 2) / (last - first)
        moment = (last * (z**2 - first**2) / 2 - (z**3 - first**3) / 3) / (last - first)
        return a**2 / (2 * first) + area, a**3 / (3 * first) + moment
