"""Numbers, units and symbols as people type them in Python."""

import csv
from decimal import Decimal

import numpy as np
import pytest
from beams import LECTURE, without

import xlfrp
from xlfrp.core.numbers import parse_quantity
from xlfrp.core.symbols import SYMBOLS
from xlfrp.core.units import convert
from xlfrp.core.values import read_value
from xlfrp.core.words import figure


def flexure(**changes):
    return xlfrp.calculate("flexure", **(LECTURE | changes))


@pytest.mark.parametrize(
    ("text", "number", "unit"),
    [
        (" 350\u00a0", 350, ""), ("\ufeff0,6", 0.6, ""), (",6", 0.6, ""), ("0,600", 0.6, ""),
        ("12,5", 12.5, ""), ("1234,567", 1234.567, ""), ("1.200", 1.2, ""),
        ("200 000", 2e5, ""), ("200\u202f000", 2e5, ""), ("200'000", 2e5, ""),
        ("1,200.5", 1200.5, ""), ("1.200,5", 1200.5, ""), ("1,200,000", 1.2e6, ""),
        ("2E5", 2e5, ""), ("1,3e-2", 0.013, ""), ("−5", -5, ""),
        ("200GPa", 200, "GPa"), ("1,3 %", 1.3, "%"), ("22°", 22, "°"), ('14"', 14, '"'),
    ],
)  # fmt: skip
def test_numbers_as_typed(text, number, unit):
    assert parse_quantity(text) == (number, unit)


@pytest.mark.parametrize(
    "text",
    ["C40", "3 50", "35O", "1,2,3", "1.2.3", "3x110", "2*175", "300+50", "300-400", "1/2", "350*",
     "350?", "<350", "9 ft 6 in", "nan", "inf", "1e999", "350 kN", "3_50", "20²", "#N/A"],
)  # fmt: skip
def test_text_that_is_not_plainly_a_width_is_refused(text):
    with pytest.raises(xlfrp.InputError, match=r"^b\b"):
        flexure(b=text)


@pytest.mark.parametrize("text", ["1,200", " 1,200 mm", "-1,200"])
def test_a_comma_before_three_digits_is_ambiguous(text):
    with pytest.raises(xlfrp.InputError, match=r"ambiguous: write 1200 or 1\.2"):
        flexure(b=text)


@pytest.mark.parametrize(
    ("unit", "default", "size"),
    [
        ("M", "mm", 1000), ("cm", "mm", 10), ("in.", "mm", 25.4), ("ft", "mm", 304.8),
        ("cm2", "mm²", 100), ("in^2", "mm²", 645.16), ("in4", "mm⁴", 416231.4),
        ("N/mm²", "MPa", 1), ("kN/mm2", "MPa", 1000), ("gpa", "MPa", 1000),
        ("psi", "MPa", 0.006894757), ("ksi", "MPa", 6.894757),
        ("kips", "kN", 4.448222), ("lbf", "kN", 0.004448222), ("kN·m", "kNm", 1),
        ("kip-ft", "kNm", 1.355818), ("kip-in", "kNm", 0.1129848), ("lb-ft", "kNm", 0.001355818),
        ("N/mm", "kN/m", 1), ("klf", "kN/m", 14.59390), ("plf", "kN/m", 0.01459390),
        ("%", "", 0.01), ("‰", "", 0.001), ("µε", "", 1e-6), ("-", "", 1), ("rad", "deg", 57.29578),
    ],
)  # fmt: skip
def test_units(unit, default, size):
    assert convert(1.0, unit, default) == pytest.approx(size, rel=1e-6)


@pytest.mark.parametrize(
    ("symbol", "changes"),
    [
        ("f_c", {"FCK": 40}), ("f_c", {"F_c": " 40 N/mm² "}), ("b", {"b_w": Decimal(350)}),
        ("E_c", {"Ecm": "31 GPa"}), ("fibre", {"Fiber": "CFRP"}), ("code", {"code": "tr 55"}),
        ("eps_fu", {"ε_fu": "13‰"}), ("L", {"L [m]": 9}), ("t_f", {"t_f": np.array(0.6)}),
    ],
)  # fmt: skip
def test_other_spellings_give_the_same_beam(symbol, changes):
    result = xlfrp.calculate("flexure", **without(LECTURE, symbol), **changes)
    assert result["mrd"] == pytest.approx(740.6, rel=1e-4)
    assert result[symbol] == pytest.approx(LECTURE[symbol])


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"E_f": 200}, "E_f = 200 MPa is outside.*GPa"),
        ({"L": 9}, "L = 9 mm is outside.* m"),
        ({"eps_fu": 1.3}, "eps_fu = 1.3 is outside.*%"),
        ({"f_c": 5800}, "f_c = 5800 MPa is outside.*psi"),
        ({"M_Ed": 698e6}, "M_Ed = 6.98e8 kNm is outside.*Nmm"),
        ({"theta": 0.38}, "theta = 0.38 deg is outside"),
        ({"gamma_c": 0.67}, "gamma_c = 0.67 is outside"),
        ({"d": 800}, "d = 800 mm must be less than h = 700 mm"),
        ({"d": 63.6}, "d = 63.6 mm is under a quarter"),
        ({"A_s2": 400, "d_2": 650}, "d_2 = 650 mm must be less"),
        ({"A_s2": 400, "d_2": 0}, "d_2 = 0 mm is no depth"),
        ({"b_eff": 300, "h_f": 100}, "b_eff = 300 mm must be at least"),
        ({"b_eff": 900, "h_f": 0}, "make no flange"),
        ({"d_f": 900}, "d_f = 900 mm must lie"),
        ({"b_f": 220}, "b_f = 220 mm contradicts"),
        ({"M_Ed": -698}, "M_Ed = -698 kNm is negative"),
        ({"n_f": 1.5}, "n_f = 1.5 must be a whole number"),
        ({"n_f": True}, "n_f: True is not a number"),
        ({"n_f": np.True_}, "n_f: True is not a number"),
        ({"n_f": np.inf}, "n_f: inf is not a number"),
        ({"M_0": np.nan}, "M_0: nan is not a number"),
        ({"fibre": "steel"}, "choose carbon, glass or aramid"),
        ({"gama_c": 1.4}, "Did you mean gamma_c"),
        ({"f_cu": 50}, "Convert a cube strength"),
        ({"f_ck": 30}, "f_c is given twice"),
        ({"b": [350, 400], "h": [700, 750, 800]}, "b has 2, h has 3"),
        ({"b": []}, "no members"),
        ({"b": np.full((2, 2), 350)}, "2 dimensions"),
    ],
)
def test_refusals_name_the_symbol_and_value(changes, message):
    with pytest.raises(xlfrp.InputError, match=message):
        flexure(**changes)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    "n_f", [[1, "two"], [1, True], (1, 0), np.array([1, np.nan]), np.array([1, np.inf])], ids=str
)
def test_only_the_bad_member_fails(n_f):
    result = flexure(n_f=n_f)
    assert result["M_Rd"] == pytest.approx([740.6, np.nan], rel=1e-4, nan_ok=True)
    assert result["verdict"].tolist() == ["OK", None]
    assert result.error("M_Rd", 0) is None
    assert "n_f" in str(result.error("M_Rd", 1))


def test_a_masked_value_is_not_given():
    limits = np.ma.array([0.006, 0.006], mask=[False, True])
    assert flexure(eps_lim=limits)["M_Rd"] == pytest.approx([707.1, 740.6], rel=1e-4)


def test_changing_an_array_afterwards_does_not_change_the_result():
    depths = np.array([636.0])
    result = flexure(d=depths)
    depths[0] = 500
    assert result["M_Rd"] == pytest.approx([740.6], rel=1e-4)


@pytest.mark.parametrize("changes", [{}, {"b": [350, 400]}])
def test_an_unknown_step_raises(changes):
    with pytest.raises(xlfrp.InputError, match="Did you mean M_Rd"):
        flexure(**changes)["M_Rdd"]


@pytest.mark.parametrize(
    ("value", "text"),
    [(0.6, "0.6"), (740.564, "740.56"), (181818.18, "181818"), (6.77444e9, "6.7744e9"),
     (8.5e-5, "8.5e-5"), (9999.99, "10000"), (-0.0, "0")],
)  # fmt: skip
def test_figures(value, text):
    assert figure(value) == text


def test_ranges_admit_every_laboratory_specimen(shared):
    with (shared / "data" / "bonded-flexure.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    assert len(rows) > 250
    for row in rows:
        for header, text in row.items():
            name, _, unit = header.partition(" ")
            if name in SYMBOLS and text:
                assert read_value(SYMBOLS[name], text, unit) >= 0
