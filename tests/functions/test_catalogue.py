import pytest
from beams import LECTURE, LECTURE_EXPECTED, block, without

from xlfrp.core.cells import CellError
from xlfrp.functions import CATALOGUE, solving
from xlfrp.functions.general import FRP_CHECK, FRP_MESSAGE, FRP_REPORT, FRP_VALUE
from xlfrp.functions.help import FRP_HELP
from xlfrp.mechanics import ultimate

BEAM = block(LECTURE)
SECTION = "code b h d A_s f_y f_c fibre system E_f eps_fu M_0"
# What each function returns for the lecture's beam, and all that it needs for that.
RESULTS = {
    "FRP_MRD": (740.6, f"{SECTION} A_f"),
    "FRP_X": (204.3, f"{SECTION} A_f"),
    "FRP_Z": (551.0, f"{SECTION} A_f"),
    "FRP_AF_REQ": (135.6, f"{SECTION} M_Ed"),
    "FRP_ANCHORAGE": (500, "code fibre E_f t_f f_c"),
}


def is_error(cell, code="#VALUE!"):
    # A fault in xlfrp is reported as an error too, and must not pass for a refusal.
    return isinstance(cell, CellError) and cell.code == code and "xlfrp itself" not in cell.reason


@pytest.mark.parametrize("name", RESULTS)
def test_each_function_asks_for_what_it_uses_and_no_more(name):
    expected, needed = RESULTS[name]
    assert CATALOGUE[name](BEAM) == pytest.approx(expected, rel=2e-3)
    known = LECTURE | {"M_0": 205.03, "M_Ed": 698.625, "A_f": 198}
    inputs = {symbol: known[symbol] for symbol in needed.split()}
    assert CATALOGUE[name](block(inputs), "E_c", 31000) == pytest.approx(expected, rel=2e-3)
    for symbol in inputs:
        cell = CATALOGUE[name](block(without(inputs, symbol)), "E_c", 31000)
        assert is_error(cell), symbol
        assert f"{symbol} is missing" in cell.reason


def test_value_and_report_give_every_step():
    heading, *rows = FRP_REPORT("Flexure", BEAM)
    reported = {row[0]: row[heading.index("Value")] for row in rows}
    for symbol, expected in LECTURE_EXPECTED.items():
        assert FRP_VALUE("flexure", symbol, BEAM) == pytest.approx(expected, rel=2e-3), symbol
        assert reported[symbol] == pytest.approx(expected, rel=2e-3), symbol
    assert (reported["gamma_c"], reported["verdict"]) == (1.5, "OK")
    assert FRP_MESSAGE("flexure", BEAM) == ""


def test_a_report_keeps_what_it_can_and_shows_errors_for_the_rest():
    rows = FRP_REPORT("flexure", block(without(LECTURE, "s_w")))
    reported = {row[0]: row[4] for row in rows}
    assert reported["M_Rd"] == pytest.approx(740.6, rel=2e-3)
    assert is_error(reported["V_Rd_s"])
    assert is_error(reported["verdict"])


def test_cells_are_plain_python_values():
    cells = [cell for row in FRP_REPORT("flexure", BEAM) for cell in row]
    for symbol in ("M_Rd", "verdict", "mode", "b", "fibre"):
        cells += FRP_VALUE("flexure", symbol, BEAM, "b", [[350], [360]])[0]
    assert {type(cell) for cell in cells} == {str, float}


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("FRP_MRD", []),
        ("FRP_VALUE", ["flexure"]),
        ("FRP_VALUE", ["flexure", BEAM]),
        ("FRP_VALUE", ["bending", "M_Rd", BEAM]),
        ("FRP_VALUE", ["flexure", "M_R", BEAM]),
        ("FRP_VALUE", ["flexure", "state", BEAM]),
        ("FRP_VALUE", ["flexure", "f_pull", BEAM]),
        ("FRP_VALUE", ["flexure", CellError("#REF!"), BEAM]),
        ("FRP_REPORT", ["flexure", BEAM, "b", [[350], [400]]]),
        ("FRP_REPORT", ["flexure", BEAM, "d", 800]),
        ("FRP_CHECK", [1, 2, 3]),
        ("FRP_CHECK", [[[1], [2]], [[1], [2], [3]]]),
        ("FRP_HELP", ["FRP_MDR"]),
    ],
)
def test_a_wrong_call_is_a_real_error(name, arguments):
    assert is_error(CATALOGUE[name](*arguments))


@pytest.mark.parametrize(
    ("demand", "resistance", "verdict"),
    [(1, 2, "OK"), (2, 2, "OK"), (1.1 * 3, 3.3, "OK"), (0, 0, "OK"), (-1, 2, "OK"),
     (2.000001, 2, "FAIL"), (-3, 2, "FAIL"), (1e-9, 0, "FAIL")],
)  # fmt: skip
def test_check(demand, resistance, verdict):
    assert FRP_CHECK(demand, resistance) == verdict


@pytest.mark.parametrize("bad", [None, "", "740", "error", True, float("nan"), float("inf")])
def test_check_needs_two_numbers(bad):
    assert is_error(FRP_CHECK(bad, 740))
    assert is_error(FRP_CHECK(0, bad))


def test_check_on_ranges_fails_cell_by_cell():
    (passed,), (failed,), (negative,), (error,) = FRP_CHECK(
        2, [[3], [1], [-3], [CellError("#NUM!")]]
    )
    assert (passed, failed) == ("OK", "FAIL")
    assert is_error(negative)
    assert is_error(error, "#NUM!")


def test_help_covers_every_function():
    assert [signature.partition("(")[0] for signature, _ in FRP_HELP()] == list(CATALOGUE)
    for name, function in CATALOGUE.items():
        assert 0 < len(function.summary) <= 255  # the most that Excel shows
        assert all(row[0] and row[3] for row in FRP_HELP(name.lower()))


def test_many_cells_cost_one_solve(monkeypatch):
    solves, root = [], ultimate.root
    monkeypatch.setattr(ultimate, "root", lambda *args: solves.append(args) or root(*args))
    solving._solve.cache_clear()
    for name in ("FRP_MRD", "FRP_X", "FRP_Z") * 3:
        CATALOGUE[name](block(LECTURE))
    assert len(solves) == 2  # without the FRP, and with it
    FRP_REPORT("flexure", block(LECTURE))
    for_the_report = len(solves)
    for symbol in LECTURE_EXPECTED:
        FRP_VALUE("flexure", symbol, block(LECTURE))
    FRP_MESSAGE("flexure", block(LECTURE))
    assert len(solves) == for_the_report
