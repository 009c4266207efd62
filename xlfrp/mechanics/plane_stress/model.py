"""The finite elements of a beam: half of a simple span, by symmetry, or a whole cantilever."""

from typing import Any

import numpy as np
from scipy import sparse

from xlfrp.mechanics.plane_stress import reinforcement
from xlfrp.mechanics.plane_stress.beam import Beam, Laminate
from xlfrp.mechanics.plane_stress.concrete import SmearedCracks
from xlfrp.mechanics.plane_stress.grid import Array, Grid, divided
from xlfrp.mechanics.plane_stress.laws import Steel
from xlfrp.mechanics.plane_stress.reinforcement import Bonded
from xlfrp.mechanics.plane_stress.structure import Part, Structure


class Model:
    def __init__(self, beam: Beam) -> None:
        self.beam = beam
        self.grid = grid = _grid(beam)
        widths = beam.b + beam.b_out * (grid.points[1] < beam.h_f)
        cracks = SmearedCracks(beam.concrete, grid.sizes)
        self.concrete = Part(grid.strains(), np.tile(widths * grid.areas, 3), cracks)
        self.bars = [reinforcement.along_the_beam(grid, bars) for bars in beam.bars]
        self.stirrups = beam.stirrups and reinforcement.stirrups(grid, beam, beam.stirrups)
        self.frp: dict[str, Bonded] = {}
        self._dofs = grid.dofs
        if beam.soffit:
            self._bond(
                "soffit", reinforcement.soffit_lines(grid, beam, beam.soffit), beam.soffit.frp
            )
        if beam.web:
            self._bond("web", list(reinforcement.web_lines(grid, beam, beam.web)), beam.web.frp)
        self.structure = self._structure()
        self.uniform, self.pattern = self._loads()
        # Away from the supports' level, the concrete's own shrinkage would count as deflection.
        end = np.array(
            [[min(grid.xs[-1], beam.L)], [beam.h / 2 if beam.is_cantilever else beam.bars[0].depth]]
        )
        self._gauge = self._padded(self._down * grid.movement(end, (0, 1)).toarray()[0])

    @property
    def deflection(self) -> float:
        """At midspan or the tip."""
        return float(self._gauge @ self.structure.u)

    def bond_the_frp(self) -> None:
        for frp in self.frp.values():
            frp.fibres.law.bond(frp.fibres.B @ self.structure.u)

    @property
    def _down(self) -> int:
        # The tension face is at the depth h, so a cantilever is modelled upside down.
        return -1 if self.beam.is_cantilever else 1

    def _bond(self, name: str, lines: list[reinforcement.Line], frp: Laminate) -> None:
        sound = self.beam.bars[0].depth if name == "soffit" else None
        self.frp[name] = reinforcement.bond(self.grid, lines, frp, self._dofs, sound)
        self._dofs = self.frp[name].bond.B.shape[1]

    def _structure(self) -> Structure:
        beam, grid = self.beam, self.grid
        parts: list[Part[Any]] = [self.concrete, *(bars.part for bars in self.bars)]
        parts += [self.stirrups.part] if self.stirrups else []
        parts += [part for frp in self.frp.values() for part in frp[:3] if part.B.shape[0]]
        if beam.is_cantilever:
            wall = np.flatnonzero(grid.nodes[0] == 0)
            held = np.concatenate([2 * wall, 2 * wall + 1])
        else:
            held = 2 * np.flatnonzero(grid.nodes[0] == grid.xs[-1])
            # The bearing presses evenly and turns freely: only its mean deflection is held.
            bearing = grid.mean_deflection(-beam.plate / 2, beam.plate / 2, beam.h)
            spring = Steel(1e3 * beam.concrete.E * beam.b)
            parts.append(Part(sparse.csr_array([bearing]), np.ones(1), spring))
        for part in parts:
            part.B.resize((part.B.shape[0], self._dofs))
        return Structure(parts, held, beam.h / 200)

    def _loads(self) -> tuple[Array, Array]:
        """Those of 1 N/mm, and of a total added load of 1 N."""
        beam, end = self.beam, self.grid.xs[-1]
        face = beam.h if beam.is_cantilever else 0.0
        loaded = min(end, beam.L)
        uniform = loaded * self.grid.mean_deflection(0, loaded, face)
        pattern = uniform / beam.L
        if beam.a:
            plate = (beam.a - beam.plate / 2, min(beam.a + beam.plate / 2, end))
            pattern = self.grid.mean_deflection(*plate, face) / (1 if beam.is_cantilever else 2)
        return self._padded(self._down * uniform), self._padded(self._down * pattern)

    def _padded(self, vector: Array) -> Array:
        return np.pad(vector, (0, self._dofs - len(vector)))


def _grid(beam: Beam) -> Grid:
    size = beam.h / beam.elements
    overhang = max(beam.h / 2, beam.plate)
    tip = max(beam.L, beam.a + beam.plate / 2)
    ends = (0.0, tip) if beam.is_cantilever else (-overhang, 0.0, beam.L / 2)
    flange = (beam.h_f,) if beam.b_out else ()
    return Grid(divided(size, *ends), divided(size, 0.0, *flange, beam.h))
