"""Load a beam to failure. Deflections are measured from where self-weight leaves it."""

from typing import NamedTuple

import numpy as np

from xlfrp.core.errors import NoSolutionError
from xlfrp.mechanics.bond_slip.beam import Beam, Counts
from xlfrp.mechanics.bond_slip.bond import Array
from xlfrp.mechanics.roots import root

NOT_CONVERGED = "The slip of the bars did not converge: check the bond curve, or smooth it."

_SCANNED_LOADS = 17
_REFINEMENTS = 3


class Failure(NamedTuple):
    load: float  # 0 if self-weight alone breaks the beam
    cracks: int  # open in half the span, just before
    mode: str


def failure(beam: Beam) -> Failure:
    """The first of crushing, rupture and pulling out."""
    M, mode = beam.section.limit
    if beam.section.M_cr >= M:
        M, mode = beam.section.M_cr, f"{mode} at first cracking"
    most = float(beam.load_for(M, beam.sites[:1])[0])
    if most <= 0:
        return Failure(0, 0, mode)
    F = np.linspace(0, most, _SCANNED_LOADS)
    opening = np.arange(*beam.cracks_at(F[[0, -1]]))
    F, cracks = _in_order(beam, F, opening, beam.cracking_loads[opening])
    held = _states_held(beam, F, cracks)
    if held == len(F):
        return Failure(most, int(cracks[-1]), mode)
    if held == 0:
        return Failure(0, 0, "bond failure")
    low, high, count = F[held - 1], F[held], int(cracks[held - 1])
    for _ in range(_REFINEMENTS if high > low else 0):
        F = np.linspace(low, high, 9)
        held = _states_held(beam, F[1:-1], np.full(7, count))
        low, high = F[held], F[held + 1]
    return Failure(float(low), count, "bond failure")


def cracks_at(beam: Beam, end: Failure, F: Array) -> Counts:
    return np.where(end.load <= F, end.cracks, beam.cracks_at(F))


def deflections(beam: Beam, F: Array, cracks: Counts) -> Array:
    F = np.append(0, F)
    found = beam.solve(F, np.append(beam.cracks_at(F[:1]), cracks)).deflection
    if np.isnan(found).any():
        raise NoSolutionError(NOT_CONVERGED)
    return np.asarray(found[1:] - found[0])


def curve(beam: Beam, end: Failure, points: int, drops: bool) -> tuple[Array, Array]:
    """Loads and deflections. With `drops`, two more points show each crack opening."""
    opening = np.arange(beam.cracks_at(np.zeros(1))[0], end.cracks)
    loads = beam.cracking_loads[opening]
    if drops:
        F = np.linspace(0, end.load, points)
        F, cracks = _in_order(beam, F, opening, _dropped(beam, loads, opening))
    else:
        # Two of the points show the jump at the first crack.
        jump = loads[:1][loads[:1] < end.load]
        F = np.linspace(0, end.load, points - 2 * len(jump))
        after = np.searchsorted(beam.cracking_loads, jump * (1 + 1e-12), side="right")
        cracks = np.concatenate([cracks_at(beam, end, F), beam.cracks_at(jump), after])
        F = np.concatenate([F, jump, jump])
        order = np.lexsort((F, cracks))
        F, cracks = F[order], cracks[order]
    return F, deflections(beam, F, cracks)


def _in_order(beam: Beam, F: Array, opening: Counts, after: Array) -> tuple[Array, Counts]:
    """States at the loads `F`, and on both sides of each crack opening, as they are passed."""
    cracks = np.concatenate([beam.cracks_at(F), opening, opening + 1])
    F = np.concatenate([F, beam.cracking_loads[opening], after])
    order = np.lexsort((F, cracks))
    return F[order], cracks[order]


@np.errstate(invalid="ignore", divide="ignore")  # in the search, for cracks that are done
def _dropped(beam: Beam, loads: Array, opening: Counts) -> Array:
    """The load that keeps the deflection as it was, once each crack has opened."""
    if not len(opening):
        return loads
    held = deflections(beam, loads, opening)
    scale = max(held.max(), 1e-9)

    def excess(F: Array) -> Array:
        return (deflections(beam, F, opening + 1) - held) / scale

    # There is no drop if the crack adds nothing, and the jack cannot pull.
    low = np.where(excess(loads) <= 0, loads, 0)
    high = np.where(excess(low) >= 0, low, loads)
    found = root(lambda F: np.where(high > low, excess(F), 0), low, high, 1e-7)  # type: ignore[arg-type]
    if np.isnan(found).any():
        raise NoSolutionError(NOT_CONVERGED)
    return np.asarray(found)


def _states_held(beam: Beam, F: Array, cracks: Counts) -> int:
    """How many of these states are passed before the bars first pull out."""
    solved = beam.solve(F, cracks)
    held = int(np.append(np.isnan(solved.deflection), True).argmax())
    if held < len(F) and not solved.pulled_out[held]:
        raise NoSolutionError(NOT_CONVERGED)
    return held
