"""The elements and their laws, against closed forms."""

import numpy as np
import pytest
from scipy import sparse

from xlfrp.mechanics.plane_stress import reinforcement
from xlfrp.mechanics.plane_stress.beam import Bars, Beam, Concrete, Laminate
from xlfrp.mechanics.plane_stress.concrete import SmearedCracks
from xlfrp.mechanics.plane_stress.grid import Grid, divided
from xlfrp.mechanics.plane_stress.laws import Steel
from xlfrp.mechanics.plane_stress.model import Model
from xlfrp.mechanics.plane_stress.structure import Part, Structure

E, NU = 30000, 0.2
CONCRETE = Concrete(E, 30, 3, 0.1, 40, NU)
ELASTIC = Concrete(E, 1e5, 1e4, 1e9, 1e12, NU)


def plate(grid, concrete, strength=1.0):
    return Part(
        grid.strains(), np.tile(grid.areas, 3), SmearedCracks(concrete, grid.sizes, strength)
    )


def test_patch():
    grid = Grid(np.array([0, 13, 50, 61, 100.0]), np.array([0, 7, 30, 40.0]))
    (x, y), part = grid.nodes, plate(grid, CONCRETE)
    exact = 1e-6 * np.column_stack([3 + 20 * x + 15 * y, -2 + 10 * x - 30 * y]).ravel()
    on_edge = np.repeat((x % 100 == 0) | (y % 40 == 0), 2)
    # Stiff springs hold the edge to the linear field, and the inside is free.
    springs = Part(
        sparse.eye_array(grid.dofs, format="csr")[on_edge], np.ones(on_edge.sum()), Steel(1e12)
    )
    structure = Structure([part, springs], np.array([], dtype=int), 1.0)
    assert structure.load(1e12 * exact * on_edge, 1.0)
    assert structure.u == pytest.approx(exact, abs=1e-9)
    stresses = E * 1e-6 * np.array([(20 - NU * 30) / 0.96, (NU * 20 - 30) / 0.96, 25 / 2.4])
    assert part.stress(structure.u) == pytest.approx(np.repeat(stresses, len(grid.areas)), rel=1e-5)


@pytest.mark.parametrize("is_cantilever", [False, True])
@pytest.mark.parametrize("uniform", [False, True])
def test_an_elastic_beam_with_shear_deformation(is_cantilever, uniform):
    b, h, F = 200, 400, 1e4
    L, a = (2000, 1800) if is_cantilever else (4000, 1400)
    no_bars = (Bars(1e-6, 360, 200_000, 500),)
    model = Model(Beam(L, 0 if uniform else a, is_cantilever, b, h, ELASTIC, no_bars, 130, 12))
    assert model.structure.load(F * model.pattern, F)
    EI, GA = E * b * h**3 / 12, E / 2.4 * b * h * 5 / 6
    bending, shear = {
        (False, True): (5 * L**3 / 384, L / 8),
        (False, False): (a * (3 * L**2 - 4 * a**2) / 48, a / 2),
        (True, True): (L**3 / 8, L / 2),
        (True, False): (a**2 * (3 * L - a) / 6, a),
    }[is_cantilever, uniform]
    assert model.deflection == pytest.approx(F * (bending / EI + shear / GA), rel=0.02)


def pulled(structure, pattern, steps):
    """The force at each movement, and the work done."""
    forces = [0.0]
    for step in np.diff(steps):
        assert structure.move(0 * pattern, pattern, step)
        forces.append(structure.factor)
    return np.array(forces), np.trapezoid(forces, steps)


@pytest.mark.parametrize("size", [40, 20, 10])
def test_a_crack_dissipates_the_fracture_energy(size):
    grid = Grid(divided(size, 0, 200), divided(size, 0, 40))
    weak = np.where(grid.column == len(grid.xs) // 2, 0.95, 1)
    x, y = grid.nodes
    held = np.append(2 * np.flatnonzero(x == 0), 2 * np.flatnonzero(y == 20 * (size < 40)) + 1)
    structure = Structure([plate(grid, CONCRETE, weak)], held, 0.1)
    # The far end is pulled through a stiff bar, which keeps it straight.
    end = 2 * np.flatnonzero(x == 200)
    ties = sparse.eye_array(grid.dofs, format="csr")
    straight = Part(ties[end[1:]] - ties[end[:-1]], np.ones(len(end) - 1), Steel(1e9))
    structure.parts = [*structure.parts, straight]
    pattern = np.zeros(grid.dofs)
    pattern[end[0]] = 1
    forces, work = pulled(structure, pattern, np.append(0, np.geomspace(0.005, 0.3, 120)))
    assert forces.max() == pytest.approx(0.95 * 3 * 40, rel=0.03)
    assert work == pytest.approx(CONCRETE.G_f * 40, rel=0.03)


def test_a_long_bond_carries_the_force_that_its_fracture_energy_gives():
    grid = Grid(divided(5, 0, 400), np.array([0, 50.0]))
    frp = Laminate(E=165_000, f_u=3000, thickness=1.2, tau=5, slip_peak=0.06, G_bond=0.5)
    line = reinforcement.Line(np.array([grid.xs, 0 * grid.xs]), 50)
    bonded = reinforcement.bond(grid, [line], frp, grid.dofs, None)
    bonded.fibres.law.bond(np.zeros(1))
    structure = Structure([bonded.fibres, bonded.bond], np.arange(grid.dofs), 0.1)
    pattern = np.zeros(len(structure.u))
    pattern[-1] = 1
    forces, _ = pulled(structure, pattern, np.linspace(0, 0.4, 21))
    assert forces.max() == pytest.approx(50 * np.sqrt(2 * 0.5 * 165_000 * 1.2), rel=0.01)


def test_a_fixed_crack_keeps_its_share_of_the_shear_stiffness():
    law = SmearedCracks(CONCRETE._replace(retention=0.1), np.full((2, 1), 25.0))
    law.commit(np.array([0.01, 0, 0]))
    assert law.stress(np.array([0.01, 0, 1e-4]))[2] == pytest.approx(0.1 * E / 2.4 * 1e-4)


def test_cracks_weaken_the_concrete_along_them():
    law = SmearedCracks(CONCRETE._replace(nu=0.0), np.full((2, 1), 25.0))
    peak = 5 * 30 / (3 * E)
    assert law.stress(np.array([0, -peak, 0]))[1] == pytest.approx(-30)
    law.commit(np.array([2.37 * peak, 0, 0]))
    assert law.stress(np.array([2.37 * peak, -peak, 0]))[1] == pytest.approx(-30 / 1.54)
