"""Load a beam past its peak, under control of its deflection, and say how it failed."""

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from xlfrp.core.errors import NoSolutionError
from xlfrp.mechanics.plane_stress.beam import Beam
from xlfrp.mechanics.plane_stress.grid import Array
from xlfrp.mechanics.plane_stress.model import Model
from xlfrp.mechanics.plane_stress.snapshot import Snapshot, failure_mode, snapshot

FAILED, LIMIT, NOT_CONVERGED = "failed", "deflection limit", "not converged"

FAILURE_SHARE = 0.75  # of the peak load
_FALLEN_SHARE = 0.85
_STEPS_TO_YIELD, _LEAST_STEPS = 40, 25
_GROWTH = 0.03  # the least step, as a share of the movement so far
_HALVINGS = 3

Progress = Callable[[float, float], None]  # told each load and deflection


@dataclass
class Response:
    """Only states in equilibrium are recorded."""

    model: Model
    peak: Snapshot
    fallen: Snapshot  # the first state well below the peak, or failing that the last
    loads: list[float] = field(default_factory=list)
    deflections: list[float] = field(default_factory=list)
    soffit_stresses: list[float] = field(default_factory=list)  # the greatest, in its FRP
    ending: str = NOT_CONVERGED

    @property
    def peak_load(self) -> float | None:
        """None if the analysis stopped before the beam did."""
        return self.peak.load if self.mode else None

    @property
    def mode(self) -> str | None:
        """None unless the beam failed, or at least its steel yielded."""
        if self.ending == NOT_CONVERGED or (self.ending == LIMIT and not self.fallen.yielded):
            return None
        so_far = self.soffit_stresses[: self.deflections.index(self.fallen.deflection) + 1]
        return failure_mode(self.peak, self.fallen, peeled=so_far[-1] < max(so_far) / 2)


def under_permanent_load(beam: Beam) -> tuple[Model, Array]:
    """The model with its FRP bonded and g in place, and the forces of g."""
    model = Model(beam)
    w = 0.0
    for target, then in ((beam.w_0 if model.frp else 0.0, model.bond_the_frp), (beam.g, None)):
        if target != w:
            raise_load(model, w * model.uniform, target * model.uniform, f"{target:.4g} kN/m")
        if then:
            then()
        w = target
    return model, beam.g * model.uniform


def raise_load(model: Model, start: Array, end: Array, what: str, steps: int = 10) -> None:
    for share in np.linspace(0, 1, steps + 1)[1:]:
        forces = start + share * (end - start)
        if not model.structure.load(forces, abs(forces.sum())) or beyond_limit(model):
            raise NoSolutionError(
                f"The analysis did not converge under {what}. The beam may not carry that."
            )


def beyond_limit(model: Model) -> bool:
    return model.deflection > model.beam.L / (10 if model.beam.is_cantilever else 25)


def to_failure(beam: Beam, progress: Progress = lambda load, deflection: None) -> Response:
    """Cracks weaken the concrete a step late, so a peak reached in a few steps is sought again."""
    at_yield = _movement_at_yield(beam)
    response = _load(beam, at_yield, progress)
    steps = response.loads.index(response.peak.load)
    if response.ending == FAILED and steps < _LEAST_STEPS:
        return _load(beam, at_yield * max(steps, 1) / _STEPS_TO_YIELD, progress)
    return response


def _load(beam: Beam, at_yield: float, progress: Progress) -> Response:
    model, permanent = under_permanent_load(beam)
    start = snapshot(model, 0.0)
    response = Response(model, start, start, [0.0], [start.deflection], [0.0])
    structure = model.structure
    # The pattern's own movement is the mean under the loads, times its share of them.
    share, moved, falling = abs(model.pattern.sum()), 0.0, 0
    while True:
        step = max(at_yield / _STEPS_TO_YIELD, _GROWTH * moved)
        for _ in range(_HALVINGS + 1):
            if structure.move(permanent, model.pattern, share * step):
                break
            step /= 2
        else:
            return response
        moved += step
        state = snapshot(model, structure.factor)
        response.loads.append(state.load)
        response.deflections.append(state.deflection)
        response.soffit_stresses.append(float(np.max(state.frp.get("soffit", 0))))
        progress(state.load, state.deflection)
        if state.load >= response.peak.load:
            response.peak = state
        if response.peak is state or response.fallen.load >= _FALLEN_SHARE * response.peak.load:
            response.fallen = state
        # A drop at an early crack may be made good, so it must last.
        falling = falling + 1 if state.load < FAILURE_SHARE * response.peak.load else 0
        if falling >= 3 and moved > 0.7 * at_yield:
            response.ending = FAILED
            return response
        if beyond_limit(model):
            response.ending = FAILED if falling else LIMIT
            return response


def _movement_at_yield(beam: Beam) -> float:
    """Under the load: a rough figure for a steel-reinforced beam, which only sizes the steps."""
    curvature = 0.0025 / (0.6 * beam.bars[0].depth)
    if beam.is_cantilever:
        a = beam.a or beam.L / 2
        return curvature * a**2 / 3 + 0.002 * a
    a = beam.a or beam.L / 4
    return curvature * a * (3 * beam.L - 4 * a) / 6 + 0.002 * a
