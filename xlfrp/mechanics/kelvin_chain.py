"""Linear creep as a chain of Kelvin units, stepped through time by the exponential algorithm.

A change of stress at the age t' creeps by compliance(t')·shape(t - t') for each unit of stress.
The chain stands in for `shape`, so that a point need remember only one number for each unit.
Stresses are arrays of any shape.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

_UNITS_PER_DECADE = 2


@dataclass(frozen=True)
class Ageing:
    """The creep coefficient at the age t, for loading at t', is size(t')·shape(t - t')."""

    t_0: float
    t: float
    size: Callable[[float], float]
    shape: Callable[[Array], Array]
    shrinkage: Callable[[float], float]


class Creep(NamedTuple):
    """What points remember of their stresses."""

    strain: Array
    pending: Array  # what each unit, on the last axis, would yet add if the stress were held


class Step(NamedTuple):
    """One step of time, over which the stress changes at a steady rate."""

    released: Array  # the share of each unit's pending strain that appears
    compliance: float  # the creep within the step, for each unit of change in stress
    deferred: Array  # and what that change leaves pending

    def held(self, creep: Creep) -> Array:
        """The creep strain at the end of the step, if the stress does not change."""
        return creep.strain + creep.pending @ self.released

    def advance(self, creep: Creep, change: Array) -> Creep:
        """The memory at the end of the step, over which the stress changed by `change`."""
        pending = creep.pending * (1 - self.released) + change[..., None] * self.deferred
        return Creep(self.held(creep) + self.compliance * change, pending)


class KelvinChain(NamedTuple):
    times: Array  # of retardation
    weights: Array

    def shape(self, duration: Array) -> Array:
        return -np.expm1(-duration[..., None] / self.times) @ self.weights

    def loaded(self, stress: Array, compliance: float) -> Creep:
        """The memory just after a first, sudden stress."""
        return Creep(np.zeros_like(stress), stress[..., None] * compliance * self.weights)

    def step(self, duration: float, compliance: float) -> Step:
        """A step of positive duration. `compliance` is that for the age at its middle."""
        released = -np.expm1(-duration / self.times)
        deferred = compliance * self.weights * released * self.times / duration
        return Step(released, float((compliance * self.weights - deferred).sum()), deferred)


def fit(shape: Callable[[Array], Array], shortest: float, longest: float) -> KelvinChain:
    """The chain nearest to a rising, positive `shape` between these durations under load."""
    count = int(_UNITS_PER_DECADE * np.log10(100 * longest / shortest)) + 2
    times = np.geomspace(shortest / 10, 10 * longest, count)
    durations = np.geomspace(shortest, longest, 5 * count)
    relative = -np.expm1(-durations[:, None] / times) / shape(durations)[:, None]
    while True:
        weights = np.linalg.lstsq(relative, np.ones(len(durations)))[0]
        if weights.min() >= 0:
            return KelvinChain(times, weights.astype(np.float64))
        # A negative unit would give out energy.
        kept = np.arange(len(times)) != weights.argmin()
        times, relative = times[kept], relative[:, kept]


def logarithmic_durations(longest: float, steps: int) -> Array:
    """0, and the end of each step. The first is a quarter of an hour at most; units are days."""
    return np.append(0.0, np.geomspace(min(0.01, longest / 1000), longest, steps))


def held_from_loading(
    ageing: Ageing, E: float, stress: Array, count: int
) -> tuple[Array, Creep, list[Step]]:
    """The ages from t_0 to t, the memory of `stress` applied at t_0, and the steps between."""
    durations = logarithmic_durations(ageing.t - ageing.t_0, count)
    chain = fit(ageing.shape, durations[1] / 10, durations[-1])
    ages = ageing.t_0 + durations
    steps = [
        chain.step(duration, ageing.size(age - duration / 2) / E)
        for age, duration in zip(ages[1:], np.diff(durations), strict=True)
    ]
    return ages, chain.loaded(stress, ageing.size(ageing.t_0) / E), steps
