import pytest

from xlfrp.core.errors import InputError
from xlfrp.headless import recalculate


@pytest.fixture
def book(workbook):
    cells = {"A1": "=FRP_MRD(Beam)", "A2": 9, "B2": "m", "A3": "Project", "A4": 2}
    return workbook(cells, {"span": "S!$A$2", "project": "S!$A$3"}, beam=True)


@pytest.mark.parametrize(
    ("name", "text", "cell", "expected"),
    [
        ("FCK", "32,5", "In!B7", 32.5),
        ("E_f", "165 GPa", "In!B12", 165000),
        ("E_c", "33000 MPa", "In!B8", 33),
        ("eps_fu", "1.5 %", "In!B14", 0.015),
        ("M_Ed", "500", "In!B18", 500),
        ("f_ct", "", "In!B9", None),
        ("f_c", "forty", "In!B7", "forty"),
        ("SPAN", "7500 mm", "S!A2", 7.5),
        ("project", "12 High Street", "S!A3", "12 High Street"),
        ("project", "=1+1", "S!A3", "=1+1"),
        ("s!$Z$9", "1", "S!Z9", 1),
    ],
)
def test_sets_the_cell(book, name, text, cell, expected):
    assert recalculate(book, {name: text}).value(cell) == pytest.approx(expected)


def test_empty_input_reaches_the_function(book):
    assert recalculate(book, {"eps_lim": "0.006"}).value("S!A1") == pytest.approx(707.1, abs=0.05)


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"spam": "1"}, "did you mean span"),
        ({"fcu": "50"}, "Convert a cube strength"),
        ({"Beam": "1"}, "range"),
        ({"A_s": "1,200"}, "ambiguous"),
        ({"E_f": "200 mm"}, "cannot set E_f"),
        ({"S!A4": "3 m"}, "no unit beside"),
        ({"f_c": "30", "fck": "35"}, "both set"),
    ],
)
def test_refuses(book, settings, words):
    with pytest.raises(InputError, match=words):
        recalculate(book, settings)


def test_symbol_in_two_blocks_is_ambiguous(workbook):
    data = workbook({"A1": "b", "B1": 300, "C5": "=FRP_MRD(Beam,A1:B1)"}, beam=True)
    with pytest.raises(InputError, match="In!B2 or S!B1"):
        recalculate(data, {"b": "400"})


def test_unit_given_by_a_formula_is_followed(workbook):
    data = workbook({"A1": "=FRP_MRD(Beam)", "In!C2": '=IF(TRUE,"cm","mm")'}, beam=True)
    assert recalculate(data, {"b": "0.35 m"}).value("In!B2") == pytest.approx(35)
