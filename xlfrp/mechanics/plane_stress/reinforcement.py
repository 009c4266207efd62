"""Bars embedded in the mesh, and lines of FRP that slide over it on their own displacements."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from scipy import sparse

from xlfrp.mechanics.plane_stress.beam import Bars, Beam, Laminate, Soffit, Stirrups, Web
from xlfrp.mechanics.plane_stress.grid import Array, Grid
from xlfrp.mechanics.plane_stress.laws import Bond, Fibres, Steel
from xlfrp.mechanics.plane_stress.structure import Part


class Line(NamedTuple):
    points: Array  # x and y of each node
    size: float  # a bar's area, or the FRP's width
    anchored: tuple[bool, bool] = (False, False)


class Embedded(NamedTuple):
    part: Part[Steel | Fibres]
    segments: Array  # each with two ends, each with x and y


class Bonded(NamedTuple):
    fibres: Part[Fibres]
    bond: Part[Bond]
    anchors: Part[Steel]
    segments: Array


def along_the_beam(grid: Grid, bars: Bars) -> Embedded:
    line = Line(np.array([grid.xs, np.full_like(grid.xs, bars.depth)]), bars.area)
    law = Fibres(bars.E, bars.strength, True) if bars.brittle else Steel(bars.E, bars.strength)
    return _embed(grid, [line], law)


def stirrups(grid: Grid, beam: Beam, links: Stirrups) -> Embedded:
    """From the support onwards, between the tension bars and the same cover at the top."""
    d, end = beam.bars[0].depth, grid.xs[-1]
    ys = grid.crossings(grid.ys, min(beam.h - d, d / 4), d)
    lines = [
        # One on the plane of symmetry belongs to both halves.
        Line(
            np.array([np.full_like(ys, x), ys]),
            links.area / (1 + (x > end - 1e-6 and not beam.is_cantilever)),
        )
        for x in np.arange(0, end + 1e-6, links.spacing)
    ]
    return _embed(grid, lines, Steel(links.E, links.f_y))


def soffit_lines(grid: Grid, beam: Beam, soffit: Soffit) -> list[Line]:
    ends = (0.0, beam.L - soffit.gap) if beam.is_cantilever else (soffit.gap, beam.L / 2)
    xs = grid.crossings(grid.xs, *ends)
    points = np.array([xs, np.full_like(xs, soffit.depth)])
    return [Line(points, soffit.width, (beam.is_cantilever, not beam.is_cantilever))]


def web_lines(grid: Grid, beam: Beam, web: Web) -> Iterator[Line]:
    """On both faces, from the tension face. Inclined fibres lean across the shear cracks."""
    size, height, angle = beam.h / beam.elements, beam.h - web.top, np.radians(web.angle)
    lean = height / np.tan(angle) * (1 if beam.is_cantilever else -1)
    start, end = grid.xs[0], grid.xs[-1]
    covered = web.width / np.sin(angle) if web.width else size
    pitch = max(web.spacing, covered) if web.width else size
    count = int(np.ceil(covered / size - 1e-9))
    shares = np.linspace(0, 1, max(int(np.ceil(1.5 * height / np.sin(angle) / size)), 4) + 1)
    reach = abs(lean) + pitch
    for strip in pitch * np.arange(np.floor((start - reach) / pitch), (end + reach) / pitch):
        for foot in strip + covered * (np.arange(count) + 0.5) / count:
            points = np.array([foot + lean * shares, beam.h - height * shares])
            inside = (points[0] > start) & (points[0] < end)
            if inside.sum() > 1:
                anchored = (web.scheme != "side" and inside[0], web.scheme == "wrap" and inside[-1])
                yield Line(points[:, inside], 2 * covered / count * np.sin(angle), anchored)


def bond(
    grid: Grid, lines: Sequence[Line], frp: Laminate, first_dof: int, bars_depth: float | None
) -> Bonded:
    """The lines' nodes take the displacements from `first_dof` on. All lines are parallel.

    Smeared cracks leave no teeth of concrete in the cover, and the bond law already includes its
    failure. So with `bars_depth`, the FRP slides on the plane through the top face and the bars.
    """
    difference, lengths, segments = _segments(lines)
    count = difference.shape[1]
    points = np.hstack([line.points for line in lines])
    direction = (segments[0, 1] - segments[0, 0]) / lengths[0]
    if bars_depth is None:
        beneath = grid.movement(points, direction)
    else:
        share = points[1, 0] / bars_depth
        top, bars = (grid.movement(points * [[1], [k]], direction) for k in (0, 1 / share))
        beneath = top + share * (bars - top)
    skipped = first_dof - grid.dofs
    slip = sparse.hstack(
        [-beneath, sparse.csr_array((count, skipped)), sparse.eye_array(count)], format="csr"
    )
    stretch = sparse.hstack(
        [sparse.csr_array((len(lengths), first_dof)), difference / lengths[:, None]], format="csr"
    )
    widths = np.concatenate([np.full(line.points.shape[1], line.size) for line in lines])
    surface = widths * (lengths @ abs(difference)) / 2
    held = np.concatenate(
        [
            [line.anchored[0], *[False] * (line.points.shape[1] - 2), line.anchored[1]]
            for line in lines
        ]
    )
    area = frp.thickness * (abs(difference) @ widths) / 2
    return Bonded(
        Part(stretch, area * lengths, Fibres(frp.E, frp.f_u)),
        Part(slip, surface, Bond(frp)),
        # As stiff as a tenth of a millimetre of the FRP itself.
        Part(slip[held], frp.thickness * widths[held], Steel(10 * frp.E)),
        segments,
    )


def _embed(grid: Grid, lines: Sequence[Line], law: Steel | Fibres) -> Embedded:
    difference, lengths, segments = _segments(lines)
    points = np.hstack([line.points for line in lines])
    movement = grid.movement(points, (segments[0, 1] - segments[0, 0]) / lengths[0])
    areas = np.concatenate([np.full(line.points.shape[1] - 1, line.size) for line in lines])
    B = sparse.csr_array(difference / lengths[:, None]) @ movement
    return Embedded(Part(B, areas * lengths, law), segments)


def _segments(lines: Sequence[Line]) -> tuple[sparse.csr_array, Array, Array]:
    """The operator from nodes to the change along each segment, with their lengths and ends."""
    counts = [line.points.shape[1] for line in lines]
    changes = [sparse.diags_array([-1.0, 1.0], offsets=[0, 1], shape=(n - 1, n)) for n in counts]
    ends = [np.stack([line.points.T[:-1], line.points.T[1:]], axis=1) for line in lines]
    segments = np.concatenate(ends)
    lengths = np.linalg.norm(segments[:, 1] - segments[:, 0], axis=1)
    return sparse.csr_array(sparse.block_diag(changes)), lengths, segments
