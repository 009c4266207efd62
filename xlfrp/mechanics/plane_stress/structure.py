"""Parts that share displacements, and the search for their equilibrium."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Generic, TypeVar

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.linalg import splu

from xlfrp.mechanics.plane_stress.grid import Array
from xlfrp.mechanics.plane_stress.laws import Law

MOST_ITERATIONS = 600
TOLERANCE = 2e-3  # the unbalanced forces' norm, as a share of the greatest load so far
_ITERATIONS_PER_MATRIX = 15

_Law = TypeVar("_Law", bound=Law, covariant=True)


@dataclass
class Part(Generic[_Law]):
    B: sparse.csr_array  # from displacements to strains
    volumes: Array
    law: _Law

    def stress(self, u: Array) -> Array:
        return self.law.stress(self.B @ u)

    def forces(self, u: Array) -> Array:
        return self._gather @ self.stress(u)

    def stiffness(self, u: Array) -> sparse.sparray:
        return self._gather @ (sparse.csr_array(self.law.stiffness(self.B @ u)) @ self.B)

    @cached_property
    def _gather(self) -> sparse.csr_array:
        return sparse.csr_array(self.B.T @ sparse.diags_array(self.volumes))


class Structure:
    """Its state changes only by a step that has converged."""

    def __init__(self, parts: Sequence[Part[Law]], held: NDArray[np.intp], reach: float) -> None:
        """No iteration moves a node by more than `reach`, or it could leap to a wrecked state."""
        self._reach = reach
        self.parts = parts
        self.u: Array = np.zeros(parts[0].B.shape[1])
        self.factor = 0.0  # on the pattern, in the last step that moved it
        self._free = np.setdiff1d(np.arange(len(self.u)), held)
        self._scale = 0.0

    def load(self, forces: Array, scale: float) -> bool:
        """Find equilibrium with these forces. `scale` is their size, for the tolerance."""
        self._scale = max(self._scale, scale)
        return self._settle(forces, None, 0.0)

    def move(self, forces: Array, pattern: Array, by: float) -> bool:
        """Add whatever multiple of `pattern` moves its own point of action by this much."""
        return self._settle(forces, pattern, by)

    def _settle(self, forces: Array, pattern: Array | None, by: float) -> bool:
        """Descend the step's potential by L-BFGS, started from the secant stiffness.

        Unlike Newton's method, that passes through a sudden crack to the stable state beyond it.
        """
        matrix = _Matrix(self._stiffness(self.u), self._free, pattern)
        u = self.u + matrix.moved(by)
        pull = forces - self._forces(u)
        memory: list[tuple[Array, Array]] = []
        for iteration in range(1, MOST_ITERATIONS + 1):
            factor, unbalanced = matrix.balance(pull)
            size = abs(factor * pattern.sum()) if pattern is not None else 0.0
            if np.linalg.norm(unbalanced) <= TOLERANCE * max(self._scale, size):
                self._scale, self.factor = max(self._scale, size), factor
                self._commit(u)
                return True
            if iteration % _ITERATIONS_PER_MATRIX == 0:
                matrix, memory = _Matrix(self._stiffness(u), self._free, pattern), []
            step, after = self._search(forces, u, _direction(matrix, memory, pull), pull)
            if step @ (pull - after) > 0:
                memory.append((step, pull - after))
            u, pull = u + step, after
        return False

    def _search(self, forces: Array, u: Array, step: Array, pull: Array) -> tuple[Array, Array]:
        """Lengthen a step while it still runs steeply downhill, or cut it back if it overshoots."""
        room = self._reach / float(np.abs(step).max())
        step, longest = step * min(room, 1.0), min(room, 16.0)
        first = before = float(pull @ step)
        short, length = 0.0, 1.0
        after = forces - self._forces(u + step)
        while after @ step > 0.7 * first and 2.5 * length <= longest:
            short, before, length = length, float(after @ step), 2.5 * length
            after = forces - self._forces(u + length * step)
        for _ in range(3):
            if (slope := float(after @ step)) > -0.7 * first:
                break
            length = short + (length - short) * max(before / (before - slope), 0.2)
            after = forces - self._forces(u + length * step)
        return length * step, after

    def _forces(self, u: Array) -> Array:
        return np.sum([part.forces(u) for part in self.parts], axis=0)

    def _stiffness(self, u: Array) -> sparse.sparray:
        first, *others = (part.stiffness(u) for part in self.parts)
        return sum(others, first)

    def _commit(self, u: Array) -> None:
        self.u = u
        for part in self.parts:
            part.law.commit(part.B @ u)


class _Matrix:
    """A factorised stiffness. With a pattern, its solutions leave that pattern's point still."""

    def __init__(self, K: sparse.sparray, free: NDArray[np.intp], pattern: Array | None) -> None:
        self._free, self._pattern = free, pattern
        self._factors = splu(
            sparse.csc_array(K[free][:, free]),
            permc_spec="MMD_AT_PLUS_A",
            diag_pivot_thresh=0,
            options={"SymmetricMode": True},
        )
        self._shape = np.zeros(K.shape[0])
        if pattern is not None:
            shape = self._solve(pattern)
            self._shape = shape / (pattern @ shape)

    def moved(self, by: float) -> Array:
        return by * self._shape

    def balance(self, pull: Array) -> tuple[float, Array]:
        """The multiple of the pattern that best balances these forces, and what it leaves."""
        if self._pattern is None:
            return 0.0, pull[self._free]
        factor = -float(self._shape @ pull)
        return factor, (pull + factor * self._pattern)[self._free]

    def solve(self, forces: Array) -> Array:
        u = self._solve(forces)
        return u if self._pattern is None else u - self._shape * (self._pattern @ u)

    def _solve(self, forces: Array) -> Array:
        u = np.zeros_like(forces)
        u[self._free] = self._factors.solve(forces[self._free])
        return u


def _direction(matrix: _Matrix, memory: Sequence[tuple[Array, Array]], pull: Array) -> Array:
    shares = []
    for step, change in reversed(memory):
        shares.append((step @ pull) / (step @ change))
        pull = pull - shares[-1] * change
    direction = matrix.solve(pull)
    for (step, change), share in zip(memory, reversed(shares), strict=True):
        direction = direction + step * (share - (change @ direction) / (step @ change))
    return direction
