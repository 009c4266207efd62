"""A simple span at given loads, with given cracks open. By symmetry only half is solved."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from xlfrp.mechanics.bond_slip.blocks import Blocks, middles, nodes, solve_blocks
from xlfrp.mechanics.bond_slip.bond import Array, Bond
from xlfrp.mechanics.bond_slip.section import Section

Counts: TypeAlias = NDArray[np.intp]


class Solved(NamedTuple):
    blocks: Blocks  # for one state, from midspan to the support
    deflection: Array  # of each state, at midspan; NaN where it has no solution
    pulled_out: NDArray[np.bool]


@dataclass(frozen=True)
class Beam:
    section: Section
    bond: Bond
    perimeter: float
    L: float
    a: float  # 0 for a uniform load
    g: float
    spacing: float
    cells: int = 64  # in each block

    @cached_property
    def sites(self) -> Array:
        """Where cracks can open, from midspan outwards."""
        count = max(1, int(np.ceil(self.L / 2 / self.spacing - 0.01)))
        return self.L / 2 - self.spacing * np.arange(count, dtype=float)

    @cached_property
    def cracking_loads(self) -> Array:
        """The added load that opens each crack; negative where self-weight already has."""
        return np.maximum.accumulate(self.load_for(self.section.M_cr, self.sites))

    def moment(self, F: Array | float, x: Array) -> Array:
        return self.g * x * (self.L - x) / 2 + F * self._lever(x)

    def load_for(self, M: float, x: Array) -> Array:
        return (M - self.moment(0, x)) / self._lever(x)

    def cracks_at(self, F: Array) -> Counts:
        """How many cracks have opened below each load, in half the span."""
        return np.searchsorted(self.cracking_loads, F)

    def solve(self, F: Array, cracks: Counts) -> Solved:
        """Solve each state: an added load, and the number of cracks open."""
        counts = np.maximum(cracks, 1)
        first = np.cumsum(counts) - counts
        state = np.repeat(np.arange(len(F)), counts)
        place = np.arange(len(state)) - first[state]
        outermost = place == counts[state] - 1
        # States at one load share most of their blocks, so each block is solved only once.
        wanted = np.column_stack([F[state], place, outermost, cracks[state] > 0])
        distinct, copies = np.unique(wanted, axis=0, return_inverse=True)
        load, place, outermost, cracked = distinct.T
        end = self.sites[place.astype(int)]
        start = np.where(outermost, 0, end - self.spacing)
        M_end, section = self.moment(load, end), self.section
        ends = (
            section.cracked(self.moment(load, start)).force,
            np.where(cracked, section.cracked(M_end).force, section.bonded(M_end).force),
        )
        x = nodes(start, end, self.cells)
        M = self.moment(load, middles(x))
        blocks = solve_blocks(section, self.bond, self.perimeter, x, M, ends)
        work = (blocks.curvature * middles(x) * np.diff(x, axis=0)).sum(axis=0)
        pulled_out = np.logical_or.reduceat(blocks.pulled_out[copies], first)
        return Solved(blocks, np.add.reduceat(work[copies], first), pulled_out)

    def _lever(self, x: Array) -> Array:
        """The moment from a unit of added load."""
        return np.minimum(x, self.a) / 2 if self.a else x * (self.L - x) / (2 * self.L)
