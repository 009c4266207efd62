import math

import numpy as np
import pytest

from xlfrp.mechanics.concrete import ParabolaRectangle
from xlfrp.mechanics.roots import root
from xlfrp.mechanics.section import Section
from xlfrp.mechanics.ultimate import first_failure

C40 = ParabolaRectangle(f=22.667, eps_c2=0.002, eps_cu=0.0035, n=2)


@pytest.mark.parametrize(
    ("residual", "expected"),
    [
        (lambda x: x**2 - 2, math.sqrt(2)),
        (lambda x: x**25 - 1, 1),
        (lambda x: np.cbrt(x - 0.7), 0.7),
        (lambda x: np.maximum(x - 2.9, 0) - 1e-3, 2.901),
        (lambda x: x, 0),
        (lambda x: x - 3, 3),
    ],
)
def test_root(residual, expected):
    assert root(residual, 0.0, 3.0) == pytest.approx(expected, abs=1e-9)


def test_root_of_a_jump_is_on_its_positive_side():
    assert 1 <= root(lambda x: np.where(x < 1, -1.0, 5.0), 0.0, 3.0) < 1 + 1e-12


@pytest.mark.parametrize(
    "residual",
    [lambda x: x + 1, lambda x: x - 5, lambda x: 1 - x, lambda x: x - 1 if x in (0, 3) else np.nan],
    ids=["above", "below", "falling", "undefined inside"],
)
def test_no_bracket_gives_nan_not_an_end(residual):
    assert np.isnan(root(residual, 0.0, 3.0))


def test_each_member_gets_the_root_it_would_get_alone():
    cubes = np.array([0.001, 8, 26.9, 30, np.nan])
    with np.errstate(all="ignore"):
        together = root(lambda x: x * x * x - cubes, 0.0, 3.0)
    alone = [root(lambda x, cube=cube: x * x * x - cube, 0.0, 3.0) for cube in cubes]
    np.testing.assert_array_equal(together, alone)
    np.testing.assert_allclose(together, [0.1, 2, 26.9 ** (1 / 3), np.nan, np.nan])


@pytest.mark.parametrize("e", [0.2, 1, 2, 2.6, 3.5])
def test_stress_block_gives_the_textbook_coefficients(e):
    if e <= 2:
        fullness, centre = e * (6 - e) / 12, (8 - e) / (4 * (6 - e))
    else:
        fullness, centre = (3 * e - 2) / (3 * e), (e * (3 * e - 4) + 2) / (2 * e * (3 * e - 2))
    force, moment = C40.compression(100, 100 / (e / 1000), 0)
    assert (force / (100 * C40.f), moment / (100 * force)) == pytest.approx((fullness, centre))


@pytest.mark.parametrize("cover", [0, 20, 70, 150])
def test_stress_block_with_any_exponent_equals_a_sum_of_layers(cover):
    y = (np.arange(100_000) + 0.5) / 1000
    stress = 40 * (1 - np.maximum(1 - (100 - y) / 35_000 / 0.0023, 0) ** 1.59) * (y > cover)
    found = ParabolaRectangle(40, 0.0023, 0.0029, 1.59).compression(100, 35_000, cover)
    assert found == pytest.approx((stress.sum() / 1000, stress @ y / 1000), rel=1e-6)


def test_over_reinforced_section_crushes_with_elastic_steel():
    # 0.8095*22.667*200*x^2 = 6000*700*(450 - x) at x = 345.6.
    state = first_failure(Section(b=200, h=500, d=450, A_s=6000, f_y=400, E_s=200_000), C40)
    assert (state.x, state.F_s) == pytest.approx((345.6, 1268.4e3), rel=1e-3)
