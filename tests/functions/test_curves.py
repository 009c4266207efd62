"""The functions of a load-deflection curve, against curves worked by hand."""

import pytest

from xlfrp.core.cells import CellError
from xlfrp.core.errors import InputError
from xlfrp.core.points import read_points
from xlfrp.functions import CATALOGUE

PLASTIC = [(0, 0), (100, 10), (100, 40)]
# It hardens to 120 and falls through 0.85·120 = 102 at 54.5.
HARDENING = [(0, 0), (100, 10), (120, 50), (80, 60)]


def of(what, points, *options):
    loads, deflections = ([[cell] for cell in column] for column in zip(*points, strict=True))
    return CATALOGUE[f"FRP_CURVE_{what}"](loads, deflections, *options)


@pytest.mark.parametrize("method", [None, "secant", "energy", "knee"])
def test_every_method_finds_the_corner_of_an_elastic_plastic_curve(method):
    found = [of(what, PLASTIC, method) for what in ("YIELD_LOAD", "YIELD_DEFLECTION", "DUCTILITY")]
    assert found == pytest.approx([100, 10, 4])


@pytest.mark.parametrize(
    ("method", "load", "deflection"),
    # 90 is reached at 9, and 9/0.75 = 12. The area to the peak is 4900, and 2·(50 - 4900/120).
    [("secant", 101, 12), ("energy", 104.1667, 18.3333), ("knee", 100, 10)],
)
def test_a_hardening_curve(method, load, deflection):
    assert of("YIELD_LOAD", HARDENING, method) == pytest.approx(load, rel=1e-5)
    assert of("YIELD_DEFLECTION", HARDENING, method) == pytest.approx(deflection, rel=1e-5)
    assert of("DUCTILITY", HARDENING, method) == pytest.approx(54.5 / deflection, rel=1e-5)


def test_stiffness_and_energy():
    assert of("STIFFNESS", HARDENING) == pytest.approx(10)
    assert of("STIFFNESS", HARDENING, 1) == pytest.approx(120 / 50)
    assert of("ENERGY", HARDENING) == pytest.approx(500 + 4400 + 1000)


def test_unloading_gives_energy_back_and_is_no_failure():
    unloaded = [*PLASTIC, (0, 30)]
    assert (of("ENERGY", unloaded), of("DUCTILITY", unloaded)) == pytest.approx((3000, 4))


def test_a_drop_at_a_crack_is_no_failure():
    assert of("DUCTILITY", [(0, 0), (50, 5), (20, 5), (60, 6), *PLASTIC[1:]]) == pytest.approx(4)


def test_a_curve_as_pasted():
    pasted = [("Load [kN]", "Deflection [mm]"), ("100", "10,0"), (100, 40), (None, None), ("", "")]
    assert of("ENERGY", pasted) == pytest.approx(3500)


def test_a_deflection_from_self_weight_is_not_counted():
    offset = [(load, deflection + 2) for load, deflection in PLASTIC]
    found = [of(what, offset) for what in ("STIFFNESS", "YIELD_DEFLECTION", "DUCTILITY")]
    assert found == pytest.approx([10, 12, 4])


@pytest.mark.parametrize(
    ("points", "reason"),
    [
        ([*PLASTIC, (90, None)], "Row 4 of the curve"),
        ([*PLASTIC, (CellError("#N/A"), 50)], "holds the error #N/A"),
        ([*PLASTIC, ("broke", 50)], "Row 4 of the curve"),
        ([(0, 0), (100, -10)], "magnitudes"),
        ([("Deflection", "Load"), *PLASTIC], "swapped"),
        ([(None, None)] * 2, "empty"),
    ],
)
def test_a_bad_curve_is_an_error(points, reason):
    assert reason in of("ENERGY", points).reason


def test_an_input_curve_takes_its_units_from_its_headings():
    columns = (("slip", "mm"), ("stress", "MPa"))
    points = read_points("curve", columns, [["s [in]", "τ [ksi]"], [0, 0], [0.1, 1]])
    assert (points.x[1], points.y[1]) == pytest.approx((2.54, 6.894757))
    with pytest.raises(InputError, match="two columns"):
        read_points("curve", columns, 5.0)
