"""Ranges as a worksheet hands them over, laid out well and badly."""

import csv

import pytest
from beams import LECTURE, block, without

from xlfrp.core.cells import CellError
from xlfrp.functions.design import FRP_AF_REQ, FRP_MRD
from xlfrp.functions.general import FRP_MESSAGE, FRP_REPORT, FRP_VALUE
from xlfrp.functions.help import FRP_HELP

BEAM = block(LECTURE)
NA = CellError("#N/A")
# M_Rd of the lecture's beam, and of the same with eps_lim = 0.006.
USUAL, LIMITED = pytest.approx(740.6, rel=1e-4), pytest.approx(707.1, rel=1e-4)


def assert_refused(cell, words, code="#VALUE!"):
    assert isinstance(cell, CellError), cell
    assert cell.code == code
    assert words in cell.reason


@pytest.mark.parametrize(
    "inputs",
    [
        ["eps_lim", 0.006],
        [[["eps_lim"]], [[0.006]]],
        [" EPS\u00a0LIM ", "0,6 %"],
        ["ε_lim [‰]", 6],
        ["eps_lim", 0.01, "eps_lim", 0.006],
        ["eps_lim", "nonsense", "eps_lim", 0.006],
        ["eps_lim", 0.006, "eps_lim", None, None, ""],
        [[["eps_lim", 0.006]]],
        [[["eps_lim", "6", "‰"]]],
        [[["eps_lim [‰]", 6, "mm/m"]]],
        [[["eps_lim", "0.6 %", "‰"]]],
        [[["Symbol", "Value", "Unit"], ["eps_lim", 0.006, "-"]]],
        [[["Limits", None], [None, None], [None, 5], ["b", ""], ["eps_lim", 0.006]]],
        [[["L", None, "m"], ["eps_lim", 0.006, None]]],
        [[["support", "simple", None, "a"], ["eps_lim", 0.006, None, "note"]]],
    ],
    ids=str,
)
def test_blocks_and_pairs_override_what_came_before(inputs):
    assert FRP_MRD(BEAM, *inputs) == LIMITED


@pytest.mark.parametrize(
    "inputs",
    [
        [[["eps_lim"], [0.006], [0.008]]],
        [[["Epsilon_lim (‰)"], ["6"], ["8,0"]]],
        [[["ε_lim", None], [0.006, "note"], [0.008, None]]],
        [[["eps_lim", "Remark"], [0.006, "thin"], [None, "as it is"]]],
        [[["Beam", "eps_lim"], ["A", 0.006], ["B", 0.008]]],
        [[["Beam", "eps_lim"], ["D", 0.006], ["L", "-"]]],
        [[["Beam", "eps_lim"], ["D2", 0.006], ["M0", None]]],
        [[[None, "Level", "eps_lim", "M_Rd"], [1, 2, 0.006, 700], [2, NA, 0.008, NA]]],
        ["eps_lim", [[0.006], [None]]],
        ["eps_lim", [[0.006, 0.008]]],
        ["eps_lim", 0.006, [["Beam", "eps_lim"], ["A", None], ["B", 0.008]]],
        [[["eps_lim"], [0.006], [0.01]], "eps_lim", [[None], [0.008]]],
    ],
    ids=str,
)
def test_a_schedule_gives_a_column(inputs):
    assert FRP_MRD(BEAM, *inputs) == [[LIMITED], [USUAL]]


def test_a_schedule_of_one_member_needs_no_block():
    assert FRP_MRD([list(LECTURE), list(LECTURE.values())]) == [[USUAL]]


def test_a_later_pair_overrides_a_whole_column():
    assert FRP_MRD(BEAM, [["eps_lim"], [0.01], [NA]], "eps_lim", 0.006) == [[LIMITED]] * 2


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        (["d", 800], "d = 800 mm"),
        (["f_c", "C40"], 'f_c: "C40" is not a number'),
        (["A_s", "1,200"], "ambiguous"),
        (["n_f", True], "n_f"),
        (["M_0", False], "M_0"),
        (["M_0", float("nan")], "M_0"),
        (["M_0", NA], "M_0 holds the error #N/A"),
        (["n_f"], "no value after it"),
        ([2], "has no symbol"),
        ([None, 2], "has no symbol"),
        ([CellError("#REF!")], "#REF!"),
        (["nf2", 2], "is not a symbol"),
        (["n_f", [[1, 2], [3, 4]]], "one row or one column"),
        ([[["eps_limit", 0.006]]], "Did you mean eps_lim"),
        ([[[NA, 0.006]]], "#N/A"),
        ([[["g_0", 1, NA]]], "The unit of g_0"),
        ([[["g_0", 1, "kN/m²"]]], "does not fit"),
        ([[["g_0", "1*", "kip/ft"]]], "not a number"),
        ([[["g_0 [kN/m]", 1, "kip/ft"]]], "keep one"),
        ([[["b", 350, 400]]], "does not fit"),
        ([[["f_c", 40], ["fck", 30]]], "given twice"),
        ([[["eps_lim", None, 0.006]]], "column of units"),
        ([[["eps_lim", "-", "0,006"]]], "column of units"),
        ([[["Strain limit", "eps_lim", 0.006]]], "no members"),
        ([[["Strain limit", "eps_lim", 0.006], ["Plies", "n_f", 1]]], "eps_lim"),
        ([[["Beam", "B"], ["b_strip", 100], ["A_s", 2000]]], '"Beam" is not a symbol'),
        ([[[0.006], [0.008]]], "no symbols"),
        ([[["Strain limit"], [0.006], [0.008]]], "no symbols"),
        ([[["b", "h"]]], "no members"),
        ([[["b", NA, "h"], [350, 1, 700]]], "#N/A"),
        ([[["Beam", "g_0"], [None, "kip/ft"], ["B1", 1]]], "row of units"),
        ([[["f_c", "fck"], [40, 30]]], "given twice"),
        ([[["b", "eps_lin"], [350, 0.006]]], "looks like eps_lim"),
        ([[["b", "A_ss"], [350, 2000]]], "looks like A_s"),
        ([[["b", "t_ff"], [350, 0.3]]], "looks like t_f"),
        ([[["b", "M_0 kNm"], [350, 400]]], 'write "M_0 [kNm]"'),
        ([[["b", "d_f, cm"], [350, 65]]], 'write "d_f [cm]"'),
        ([[["b", "L in m"], [350, 12]]], 'write "L [m]"'),
        ([[["b", "h_mm"], [350, 650]]], 'write "h [mm]"'),
        ([[["b"], [350], [400]], [["h"], [700]]], "differ in their number"),
    ],
    ids=str,
)
def test_bad_input_is_an_error_that_says_why(inputs, words):
    found = FRP_MRD(BEAM, *inputs)
    for cell in [row[0] for row in found] if isinstance(found, list) else [found]:
        assert_refused(cell, words)
    assert words in str(FRP_MESSAGE("flexure", BEAM, *inputs))
    assert "'OK'" not in repr(FRP_VALUE("flexure", "verdict", BEAM, *inputs))


@pytest.mark.parametrize(
    ("row", "words"),
    [(["B", 800], "d = 800"), (["B", NA], "#N/A"), (["B", True], "d:"), ([None, " "], "empty")],
)
def test_a_bad_row_fails_alone(row, words):
    schedule = [["Beam", "d"], ["A", 636], row, ["C", 636]]
    (first,), (second,), (third,) = FRP_MRD(BEAM, schedule)
    assert (first, third) == (USUAL, USUAL)
    assert_refused(second, words)
    assert FRP_MESSAGE("flexure", BEAM, schedule) == [[""], [second.reason], [""]]


def test_true_does_not_find_the_result_remembered_for_one():
    assert FRP_MRD(BEAM, [["n_f", 1]]) == USUAL
    assert_refused(FRP_MRD(BEAM, [["n_f", True]]), "n_f")


def test_ignored_columns_are_listed():
    schedule = [["Mark", "b", "Cost [EUR]"], ["B1", 350, 12]]
    assert FRP_REPORT("flexure", BEAM, schedule)[-1][1] == "Columns ignored: Mark and Cost [EUR]"


@pytest.mark.parametrize("first", [0, 1, 2])
def test_the_block_from_help_works_once_filled_in(first):
    rows = [[name, LECTURE.get(name, ""), *rest] for name, _, *rest in FRP_HELP("FRP_MRD")]
    assert FRP_MRD("code", "TR55", rows[first:]) == USUAL


def test_the_three_outcomes():
    assert_refused(FRP_AF_REQ(block(without(LECTURE, "f_y"))), "f_y is missing")
    assert_refused(FRP_AF_REQ(BEAM, "M_Ed", 3000), "the most the section can carry", "#NUM!")
    assert FRP_AF_REQ(BEAM, "f_c", 95) > 0
    assert FRP_MESSAGE("flexure", BEAM, "f_c", 95).startswith("Warning (concrete class)")


def test_a_published_table_of_specimens_reads_as_a_schedule(shared):
    with (shared / "data" / "bonded-flexure.csv").open(encoding="utf-8") as file:
        table = list(csv.reader(file))
    cells = [cell for (cell,) in FRP_MRD(table, "code", "TR55", "factors", "none", "M_0", 0)]
    # One specimen is recorded with its FRP wider than its soffit.
    (refused,) = [cell for cell in cells if not isinstance(cell, float)]
    assert_refused(refused, "wider than the soffit")
    assert len(cells) == len(table) - 1
