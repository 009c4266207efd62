"""The bond-slip model against its closed form and its limits."""

from dataclasses import replace

import numpy as np
import pytest
from examples.bond_slip import STRONG, WEAK

from xlfrp.mechanics.bond_slip import profile, response
from xlfrp.mechanics.bond_slip.beam import Beam
from xlfrp.mechanics.bond_slip.blocks import middles, nodes, solve_blocks
from xlfrp.mechanics.bond_slip.bond import Bond, idealised
from xlfrp.mechanics.bond_slip.section import Section

SECTION = Section(200, 280, 250, 387, 41600, 723.84, 35, 3.21, 33282, 20)
PERIMETER = 3 * np.pi * 12.7


def block(section, bond, M, length):
    x = nodes(np.zeros(1), np.array([length]), Beam.cells)
    force = section.cracked(np.array([M])).force
    return solve_blocks(section, bond, PERIMETER, x, np.full_like(x[1:], M), (force, force))


@pytest.mark.parametrize(("k", "length"), [(20, 90), (600, 90), (200, 300)])
def test_linear_bond_and_elastic_concrete(k, length):
    # A parabola this tall is the straight line E_c, and a moment this small softens nothing.
    E_c, M, EA = 33282, 1e5, 387 * 41600
    found = block(replace(SECTION, f_c=E_c / 850), Bond([10], [10 * k]), M, length)
    n_A = EA / E_c
    x_II = n_A / 200 * (np.sqrt(1 + 2 * 200 * 250 / n_A) - 1)
    N_II = M / (250 - x_II / 3)
    x_I = (56000 * 140 + n_A * 250) / (56000 + n_A)
    I = 200 * 280**3 / 12 + 56000 * (x_I - 140) ** 2 + n_A * (250 - x_I) ** 2
    N_I = n_A * M * (250 - x_I) / I
    rate = np.sqrt(k * PERIMETER / EA * N_II / (N_II - N_I))
    z, end = rate * (found.x - length / 2), np.cosh(rate * length / 2)
    slip = N_II / (EA * rate) * np.sinh(z) / end
    assert found.slip == pytest.approx(slip, abs=0.005 * slip.max())
    force = N_I + (N_II - N_I) * np.cosh(middles(z)) / end
    assert found.force == pytest.approx(force, abs=0.005 * N_II)


def test_without_bond_a_constant_moment_leaves_the_section_fully_cracked():
    found = [block(SECTION, idealised(tau, 0.25), 20e6, 90) for tau in (1, 0.1, 0.001)]
    least = [each.curvature.min() for each in found]
    assert least == sorted(least)
    assert found[-1].curvature == pytest.approx(2.458e-5, rel=0.001)
    assert found[-1].force / 387 == pytest.approx(217.9, rel=0.001)
    assert found[-1].opening.sum() == pytest.approx(90 * 217.9 / 41600, rel=0.001)


@pytest.mark.parametrize(
    "bond", [Bond(*np.transpose(WEAK)), Bond(*np.transpose(STRONG)), idealised(1, 0.25)]
)
@pytest.mark.parametrize("a", [0, 900, 1350])
def test_halving_the_grid_changes_little(bond, a):
    def results(cells):
        beam = Beam(SECTION, bond, PERIMETER, 2700, a, 1.4, 90, cells)
        end = response.failure(beam)
        widest = profile.crack_widths(beam, end, 0.6 * end.load)[1].max()
        return [end.load, widest, *response.curve(beam, end, 50, drops=False)[1]]

    assert results(Beam.cells) == pytest.approx(results(2 * Beam.cells), rel=0.01)
