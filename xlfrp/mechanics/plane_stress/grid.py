"""The mesh, and the linear operators from its displacements to strains and movements."""

from itertools import pairwise

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from skfem import Basis, ElementQuad1, MeshQuad

Array = NDArray[np.float64]
Flags = NDArray[np.bool]


class Grid:
    """Four-node rectangles between these lines. Node i moves by u[2i] along and u[2i + 1] down."""

    def __init__(self, xs: Array, ys: Array) -> None:
        self.xs, self.ys = xs, ys
        self._basis = Basis(MeshQuad.init_tensor(xs, ys), ElementQuad1(), intorder=2)
        self.nodes: Array = self._basis.mesh.p
        self.dofs = 2 * self.nodes.shape[1]
        self.points: Array = np.array(self._basis.global_coordinates()).reshape(2, -1)
        self.areas: Array = self._basis.dx.ravel()
        self.column = np.searchsorted(xs, self.points[0]) - 1
        self.row = np.searchsorted(ys, self.points[1]) - 1
        self.sizes = np.array([np.diff(xs)[self.column], np.diff(ys)[self.row]])

    def strains(self) -> sparse.csr_array:
        """ε_x at every integration point, then ε_y, then γ."""
        basis, count = self._basis, len(self.areas)
        rows = np.tile(np.arange(count), 4)
        nodes = np.repeat(basis.element_dofs, basis.dx.shape[1], axis=1).ravel()
        d_dx, d_dy = (
            sparse.csr_array(
                (np.ravel([shape[0].grad[axis] for shape in basis.basis]), (rows, nodes)),
                shape=(count, self.dofs // 2),
            )
            for axis in (0, 1)
        )
        along, down = [[1.0, 0.0]], [[0.0, 1.0]]
        shear = sparse.kron(d_dy, along) + sparse.kron(d_dx, down)
        return _tidy(sparse.vstack([sparse.kron(d_dx, along), sparse.kron(d_dy, down), shear]))

    def movement(self, points: Array, direction: Array | tuple[float, float]) -> sparse.csr_array:
        """The displacement of each point in one direction."""
        margin = 1e-9 * (self.xs[-1] - self.xs[0])
        inside = [
            np.clip(values, lines[0] + margin, lines[-1] - margin)
            for values, lines in zip(points, (self.xs, self.ys), strict=True)
        ]
        # The search for elements takes memory as the square of the points asked for at once.
        chunks = np.array_split(np.array(inside), 1 + points.shape[1] // 200, axis=1)
        shapes = sparse.vstack([self._basis.probes(chunk) for chunk in chunks])
        return _tidy(sparse.kron(shapes, [list(direction)]))

    def mean_deflection(self, start: float, end: float, y: float) -> Array:
        """Of a line at the depth y. It is also the load vector of a unit pressure's resultant."""
        x = self.crossings(self.xs, start, end)
        points = np.array([(x[1:] + x[:-1]) / 2, np.full(len(x) - 1, y)])
        return np.diff(x) / (end - start) @ self.movement(points, (0, 1))

    def by_element(self, values: Array) -> Array:
        """The mean of each element's integration points, in rows by depth."""
        total = np.zeros((len(self.ys) - 1, len(self.xs) - 1))
        np.add.at(total, (self.row, self.column), values / 4)
        return total

    @staticmethod
    def crossings(lines: Array, start: float, end: float) -> Array:
        """`start`, the lines that lie well between, and `end`."""
        margin = 0.02 * np.diff(lines).min()
        return np.concatenate(
            [[start], lines[(lines > start + margin) & (lines < end - margin)], [end]]
        )


def divided(size: float, *stops: float) -> Array:
    """Lines through these stops, about `size` apart."""
    parts = [
        np.linspace(start, end, max(round((end - start) / size), 1), endpoint=False)
        for start, end in pairwise(stops)
    ]
    return np.concatenate([*parts, stops[-1:]])


def _tidy(matrix: sparse.sparray) -> sparse.csr_array:
    tidy = sparse.csr_array(matrix)
    tidy.eliminate_zeros()
    return tidy
