"""The state of the whole span at one load."""

from typing import NamedTuple

import numpy as np

from xlfrp.core.errors import NoSolutionError
from xlfrp.mechanics.bond_slip.beam import Beam
from xlfrp.mechanics.bond_slip.blocks import Blocks, middles
from xlfrp.mechanics.bond_slip.bond import Array
from xlfrp.mechanics.bond_slip.response import NOT_CONVERGED, Failure, cracks_at

MOST_ROWS = 400
MOST_CRACKS = 200  # so that each block has two rows


class Profile(NamedTuple):
    """Each crack has two rows, as the slip changes sign across it."""

    x: Array
    bar_stress: Array
    slip: Array  # of the bars through the concrete, towards greater x
    bond_stress: Array
    curvature: Array
    deflection: Array


def profile(beam: Beam, end: Failure, F: float) -> Profile:
    blocks, cracks = _solved(beam, end, F)
    section, x = beam.section, blocks.x
    force, curvature = _at_nodes(blocks.force), _at_nodes(blocks.curvature)
    if cracks:
        cracked = section.cracked(beam.moment(F, x[[0, -1]]))
        force[[0, -1]] = cracked.force
        curvature[[0, -1]] = (cracked.force / section.EA + cracked.top) / section.d
    force[0, -1] = curvature[0, -1] = 0
    deflection = _deflection(blocks, x) - _deflection(_solved(beam, end, 0)[0], x)

    rows = min(len(x), MOST_ROWS // (2 * x.shape[1]))
    kept = np.linspace(0, len(x) - 1, rows).round().astype(int)

    def both_halves(values: Array, sign: int = 1, offset: float = 0) -> Array:
        half = _along(values[kept])
        return np.append(half, offset + sign * half[::-1])

    slip = both_halves(blocks.slip, -1)
    return Profile(
        both_halves(x, -1, beam.L),
        both_halves(force / section.A_f),
        slip,
        beam.bond.at(slip)[0],
        both_halves(curvature),
        both_halves(deflection),
    )


def crack_widths(beam: Beam, end: Failure, F: float) -> tuple[Array, Array]:
    """Each crack's position, and its width at the level of the bars.

    The concrete's stretch beyond its cracking strain is counted in, as well as the slip.
    """
    blocks, cracks = _solved(beam, end, F)
    if not cracks:
        return np.zeros(0), np.zeros(0)
    smeared = blocks.opening - np.diff(blocks.slip, axis=0)
    half = len(smeared) // 2
    outer_side = blocks.slip[-1] + smeared[half:].sum(axis=0)
    inner_side = -blocks.slip[0] + smeared[:half].sum(axis=0)
    widths = np.maximum(outer_side + np.append(outer_side[0], inner_side[:-1]), 0)
    x = beam.sites[:cracks]
    return np.append(x[::-1], beam.L - x[1:]), np.append(widths[::-1], widths[1:])


def _solved(beam: Beam, end: Failure, F: float) -> tuple[Blocks, int]:
    loads = np.array([F], dtype=float)
    cracks = cracks_at(beam, end, loads)
    solved = beam.solve(loads, cracks)
    if np.isnan(solved.deflection[0]):
        raise NoSolutionError(NOT_CONVERGED)
    return solved.blocks, int(cracks[0])


def _along(values: Array) -> Array:
    """One list, from the support to midspan."""
    return values[:, ::-1].T.ravel()


def _at_nodes(cells: Array) -> Array:
    return np.vstack([cells[0], middles(cells), cells[-1]])


def _deflection(blocks: Blocks, at: Array) -> Array:
    lengths = _along(np.diff(blocks.x, axis=0))
    turns = _along(blocks.curvature) * lengths
    slopes = turns.sum() - np.cumsum(turns) + turns / 2
    x, deflection = (np.append(0, np.cumsum(each)) for each in (lengths, slopes * lengths))
    return np.asarray(np.interp(at, x, deflection))
