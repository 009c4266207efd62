"""A beam under a held load, as its concrete creeps, shrinks and goes on cracking."""

from typing import NamedTuple

import numpy as np

from xlfrp.core.errors import NoSolutionError
from xlfrp.mechanics import kelvin_chain
from xlfrp.mechanics.kelvin_chain import Ageing
from xlfrp.mechanics.plane_stress.beam import Beam
from xlfrp.mechanics.plane_stress.failure import (
    Progress,
    beyond_limit,
    raise_load,
    under_permanent_load,
)
from xlfrp.mechanics.plane_stress.grid import Array

STEPS = 40


class History(NamedTuple):
    ages: Array
    deflections: Array


def through_time(
    beam: Beam, F: float, ageing: Ageing, progress: Progress = lambda load, deflection: None
) -> History:
    """The first deflection is the immediate one, under g and the total added load F."""
    model, permanent = under_permanent_load(beam)
    forces = permanent + F * model.pattern
    raise_load(model, permanent, forces, f"F_at = {F / 1000:.4g} kN", steps=30)
    structure, concrete, E = model.structure, model.concrete, beam.concrete.E

    def driving_stress() -> Array:
        """In the form that gives strains, shear being an engineering strain."""
        x, y, shear = concrete.stress(structure.u).reshape(3, -1)
        nu = beam.concrete.nu
        return np.array([x - nu * y, y - nu * x, 2 * (1 + nu) * shear])

    # Shrinkage alone has no load by which to judge the tolerance.
    scale = max(abs(forces.sum()), 0.01 * beam.concrete.f_ct * beam.b * beam.h)
    stress, deflections = driving_stress(), [model.deflection]
    ages, creep, steps = kelvin_chain.held_from_loading(ageing, E, stress, STEPS)
    for age, step in zip(ages[1:], steps, strict=True):
        # The creep of a step's own change in stress comes a step late, so the steps are short.
        shrinkage = ageing.shrinkage(age) * np.array([[1], [1], [0]])
        concrete.law.imposed = step.held(creep) - shrinkage
        if not structure.load(forces, scale) or beyond_limit(model):
            raise NoSolutionError(f"The analysis did not converge at an age of {age:.4g} days.")
        before, stress = stress, driving_stress()
        creep = step.advance(creep, stress - before)
        deflections.append(model.deflection)
        progress(F, model.deflection)
    return History(ages, np.array(deflections))
