"""US customary units, in and out."""

import pytest
from beams import ACI_EXAMPLE, DEMIR, LECTURE, block, without

from xlfrp import calculate
from xlfrp.core.errors import InputError
from xlfrp.functions.design import FRP_MRD
from xlfrp.functions.general import FRP_MESSAGE, FRP_REPORT

# ACI 440.2R-17 example 16.3, in its own units.
INCHES = ACI_EXAMPLE | {
    "b": "12 in", "h": "24 in", "d": "21.5 in", "A_s": "3 in2", "f_y": "60 ksi",
    "E_s": "29000 ksi", "f_c": "5000 psi", "L": "24 ft", "g": "1 kip/ft", "g_0": "1 kip/ft",
    "q": "1.8 kip/ft", "t_f": "0.04 in", "b_f": "12 in", "E_f": "5360 ksi", "f_fu": "90 ksi",
    "A_sw": 0,
}  # fmt: skip

# Each metric unit, its US counterpart, and the size of that (NIST SP 811).
COUNTERPARTS = {
    "1/mm": ("1/in", 1 / 25.4), "days": ("days", 1),
    "mm": ("in", 25.4), "mm²": ("in²", 645.16), "mm⁴": ("in⁴", 416231.4), "MPa": ("ksi", 6.894757),
    "kN": ("kip", 4.448222), "kNm": ("kip-ft", 1.355818), "kN/m": ("kip/ft", 14.59390),
    "N/mm": ("kip/in", 175.1268), "": ("", 1), "deg": ("deg", 1),
}  # fmt: skip
KNM, KIP_FT = pytest.approx(442.3, rel=5e-4), pytest.approx(442.3 / 1.355818, rel=5e-4)
STRIPS = DEMIR | {"w_f": 60, "s_f": 120, "V_Ed": 40, "A_s": 402}


def mixed(result, member=0):
    return [text for text in result.warnings(member) if "mixed units" in text]


def test_the_aci_example_in_its_own_units():
    assert calculate("flexure", **INCHES)["M_Rd"] == KNM
    result = calculate("flexure", **INCHES, units="US", M_Ed="293.8 kip-ft")
    assert result["M_Rd"] == KIP_FT
    assert (result["x"], result["sigma_s"]) == pytest.approx((5.185, 40.36), rel=1e-3)
    assert not mixed(result)


@pytest.mark.parametrize(
    ("calculation", "inputs"),
    [
        ("flexure", ACI_EXAMPLE),
        ("flexure", LECTURE),
        ("flexure", LECTURE | {"code": "CNR", "exposure": "interior"}),
        ("anchorage", LECTURE),
        ("shear", STRIPS | {"code": "ACI"}),
        ("shear", STRIPS | {"code": "CNR"}),
    ],
)
def test_every_step_and_check_converts(calculation, inputs):
    metric, us = calculate(calculation, **inputs), calculate(calculation, **inputs, units="US")
    for before, after in zip(metric.steps(), us.steps(), strict=True):
        unit, size = COUNTERPARTS[before.unit]
        assert (after.unit, after.formula) == (unit, before.formula)
        assert after.numbers.startswith(before.numbers)
        if isinstance(before.value, float):
            assert after.value * size == pytest.approx(before.value, rel=1e-6)
            assert size == 1 or not before.numbers or after.numbers.endswith(before.unit)
    for before, after in zip(metric.checks(), us.checks(), strict=True):
        unit, size = COUNTERPARTS[before.unit]
        assert (after.unit, after.utilisation) == (unit, before.utilisation)
        assert (after.demand * size, after.limit * size) == pytest.approx(
            (before.demand, before.limit), rel=1e-6
        )


def test_the_report_and_messages_are_in_us_units():
    [row] = [row for row in FRP_REPORT("flexure", block(INCHES), "units", "US") if row[0] == "M_Rd"]
    assert row[4:6] == (KIP_FT, "kip-ft")
    message = FRP_MESSAGE("flexure", block(INCHES), "units", "US", "f_c", "2000 psi")
    assert "f_c = 2 ksi" in message


def test_a_schedule_with_units_in_its_headers_and_for_each_member():
    schedule = [["b [in]", "h [in]", "units"], [12, 24, "US"], [12, "609.6 mm", "SI"]]
    assert FRP_MRD(block(without(INCHES, "b", "h")), schedule) == [[KIP_FT], [KNM]]


@pytest.mark.parametrize("units", ["US", "SI", None])
def test_a_bare_number_among_us_units_is_metric_and_warned_of(units):
    result = calculate("flexure", **INCHES, M_Ed=300, units=units)
    assert result["M_Ed"] == pytest.approx(221.27 if units == "US" else 300, abs=0.01)
    assert "M_Ed in kNm" in mixed(result)[0]


def test_one_us_value_among_metric_ones_is_doubted_only_with_us_results():
    result = calculate("flexure", **ACI_EXAMPLE | {"E_f": "5360 ksi"}, units=["SI", "US"])
    assert list(result["M_Rd"]) == [KNM, KIP_FT]
    assert [bool(mixed(result, member)) for member in (0, 1)] == [False, True]


def test_only_the_member_that_is_left_with_a_bare_number_is_warned():
    schedule = [["M_Ed [kip-ft]", "units", "n_f"], [290, "US", 2], [None, "US", 2]]
    messages = FRP_MESSAGE("flexure", block(INCHES | {"M_Ed": 290}), schedule)
    assert ["mixed units" in text for [text] in messages] == [False, True]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"b": "1 in"}, "b = 1 in is outside 1.575 to 393.7 in"),
        ({"f_c": "5 psi"}, "f_c = 5 psi is outside 1160 to 290"),
        ({"g": "-1 kip/ft"}, "g = -1 kip/ft is negative"),
        ({"d": "25 in", "h": "2 ft"}, "d = 25 in must be less than h = 2 ft"),
        ({"d": [700, "25 in"]}, "d = 700 mm must be less than h = 24 in"),
    ],
)
def test_refusals_speak_the_unit_that_was_typed(change, words):
    with pytest.raises(InputError, match=words):
        calculate("flexure", **INCHES | change)["M_Rd"]
