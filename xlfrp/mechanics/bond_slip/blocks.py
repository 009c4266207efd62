"""Forces, slips and curvatures in blocks of concrete, each ending at a crack or a bar's end.

The concrete takes only the tension that bond has passed to it. So a section's stresses are a mix
of the cracked and the bonded state, in the proportion that gives the bars their force. Both
states carry the moment, and therefore so does the mix.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from xlfrp.mechanics.bond_slip.bond import Array, Bond
from xlfrp.mechanics.bond_slip.section import Section
from xlfrp.mechanics.bond_slip.slip import Chain, solve


class Blocks(NamedTuple):
    """A row for each node or cell, and a column for each block."""

    x: Array  # at the nodes
    slip: Array  # at the nodes
    force: Array  # in the cells
    curvature: Array  # in the cells
    opening: Array  # in the cells: the bars' stretch, less the concrete's elastic stretch
    pulled_out: NDArray[np.bool]


def nodes(start: Array, end: Array, cells: int) -> Array:
    """Closer together at the ends, where the force changes fastest."""
    shares = (1 - np.cos(np.linspace(0, np.pi, cells + 1))) / 2
    return start + np.outer(shares, end - start)


def middles(x: Array) -> Array:
    return (x[1:] + x[:-1]) / 2


def solve_blocks(
    section: Section, bond: Bond, perimeter: float, x: Array, M: Array, ends: tuple[Array, Array]
) -> Blocks:
    """`M` is the moment in each cell, and `ends` the force in the bars at the two ends."""
    M = np.maximum(M, 1e-12 * section.M_cr)
    cracked, bonded = section.cracked(M), section.bonded(M)
    relief = np.maximum(cracked.force - bonded.force, 1e-3 * cracked.force)
    least = cracked.force - relief
    lengths = np.diff(x, axis=0)
    # At a crack the concrete is unstrained, so there s' is the whole strain of the bars.
    springs = section.EA * relief / cracked.force / lengths
    surface = perimeter * np.diff(np.vstack([x[0], middles(x), x[-1]]), axis=0)
    loads = np.diff(np.vstack([ends[0], least, ends[1]]), axis=0)
    slip, pulled_out = solve(Chain(springs, surface, loads, cracked.force.max(axis=0)), bond)

    gained = np.diff(slip, axis=0)
    force = least + springs * gained
    share = np.clip((cracked.force - force) / relief, 0, 1)
    strain = force / section.EA
    top = cracked.top + share * (bonded.top - cracked.top)
    concrete = np.clip(strain - gained / lengths, 0, section.cracking_strain)
    opening = (strain - concrete) * lengths
    return Blocks(x, slip, force, (strain + top) / section.d, opening, pulled_out)
