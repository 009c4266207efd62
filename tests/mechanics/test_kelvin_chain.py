"""The Kelvin chain, against the function it stands for and the superposition integral."""

import numpy as np
import pytest
from scipy.integrate import quad

from xlfrp.mechanics import kelvin_chain


def eurocode(duration):
    return (duration / (450 + duration)) ** 0.3


@pytest.mark.parametrize("longest", [1, 337, 25_000, 1e9])
def test_the_fit_follows_the_creep_function_with_no_negative_unit(longest):
    chain = kelvin_chain.fit(eurocode, 0.001, longest)
    durations = np.geomspace(0.001, longest, 333)
    assert chain.shape(durations) == pytest.approx(eurocode(durations), rel=0.005)
    assert chain.weights.min() >= 0


def test_a_rising_stress_on_ageing_concrete_creeps_as_superposition_says():
    chain, scale = kelvin_chain.fit(eurocode, 0.001, 365), np.arange(6.0).reshape(2, 3)
    durations = kelvin_chain.logarithmic_durations(365, 60)

    def compliance(duration):
        return 1 / (0.1 + (28 + duration) ** 0.2)

    creep = chain.loaded(scale, compliance(0))
    for end, length in zip(durations[1:], np.diff(durations), strict=True):
        creep = chain.step(length, compliance(end - length / 2)).advance(creep, scale * length / 99)
    later, _ = quad(lambda t: compliance(t) * eurocode(365 - t) / 99, 0, 365)
    assert creep.strain == pytest.approx(scale * (compliance(0) * eurocode(365) + later), rel=0.002)


def test_one_unit_relaxes_as_the_standard_solid_does():
    chain = kelvin_chain.KelvinChain(np.array([10.0]), np.array([1.0]))
    stress = np.array(1.0)
    creep = chain.loaded(stress, 2.0)
    for _ in range(50):
        step = chain.step(0.1, 2.0)
        change = (1 - stress - step.held(creep)) / (1 + step.compliance)
        stress, creep = stress + change, step.advance(creep, change)
    assert stress == pytest.approx(1 / 3 + 2 / 3 * np.exp(-3 * 5 / 10), rel=1e-4)
