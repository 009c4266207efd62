"""FRP_IEFF."""

import numpy as np
import pytest

from xlfrp.functions.service import FRP_IEFF

# By hand, at twice the cracking moment, with I_g = 100 and I_cr = 20.
AT_TWICE = {
    "branson": 30, "branson4": 25, "bischoff": 20 / 0.728, "aci318": 20 / (1 - 0.8 / 9),
    "ec2": 25, "hsc": 30,
}  # fmt: skip


@pytest.mark.parametrize(("method", "expected"), [*AT_TWICE.items(), (None, 30)])
def test_by_hand(method, expected):
    assert FRP_IEFF(20, 10, 100, 20, method) == pytest.approx(expected)


@pytest.mark.parametrize("method", AT_TWICE)
@pytest.mark.parametrize("I_cr", [1, 20, 99])
def test_it_falls_from_I_g_to_I_cr(method, I_cr):
    moments = [[M] for M in (0, 6, 10, *np.geomspace(10.001, 1e5, 100).tolist())]
    I_eff = np.ravel(FRP_IEFF(moments, 10, 100, I_cr, method))
    assert np.all((I_cr - 1e-12 <= I_eff) & (I_eff <= 100))
    assert np.all(np.diff(I_eff) <= 1e-9)
    assert I_eff[[0, 1, -1]] == pytest.approx([100, 100, I_cr])


@pytest.mark.parametrize("method", AT_TWICE)
def test_heavy_steel_cannot_lift_it_above_I_g(method):
    assert FRP_IEFF(20, 10, 100, 120, method) == 100


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ((20, 10, 20, 100), "check their order"),
        ((None, 10, 100, 20), "M_a is empty"),
        ((-20, 10, 100, 20), "M_a"),
        ((20, 0, 100, 20), "M_cr is 0"),
        ((20, 10, 100, 20, "guess"), "bischoff"),
    ],
)
def test_refusals(arguments, words):
    assert words in FRP_IEFF(*arguments).reason
