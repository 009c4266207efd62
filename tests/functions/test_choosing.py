import openpyxl
import pytest
from beams import ACI_EXAMPLE, LECTURE, block, without
from openpyxl.workbook.defined_name import DefinedName

import xlfrp
from xlfrp.calculations import choosing
from xlfrp.calculations.products import GENERIC_PRODUCTS
from xlfrp.cli import main
from xlfrp.core.cells import CellError
from xlfrp.functions.choosing import FRP_CHOOSE, FRP_CHOOSE_MESSAGE, _choose

FRP = ("E_f", "f_fu", "eps_fu", "t_f", "n_f", "n_strips", "b_strip", "b_f")
BEAMS = {
    "TR55": LECTURE,
    "ACI": ACI_EXAMPLE | {"A_sw": 142, "s_w": 150, "f_yw": 414},
    "CNR": LECTURE | {"code": "CNR", "exposure": "interior", "q": 24},
}
BEAM = block(LECTURE)
PRICED = [
    [*row, price] for row, price in zip(GENERIC_PRODUCTS, ["price", 20, 31, 45, 9, 2], strict=True)
]
HEADINGS = ["name", "width", "thickness", "modulus", "strength"]
PLATE = ["P", 110, 0.6, 200000, 2500]


def choice(*arguments):
    table = FRP_CHOOSE(*arguments)
    assert not isinstance(table, CellError), table
    return {label: value for label, value, _ in table}


def refusal(*arguments, code="#VALUE!"):
    cell = FRP_CHOOSE(*arguments)
    assert cell == CellError(code, FRP_CHOOSE_MESSAGE(*arguments))
    return cell.reason


def brute_force(beam):
    """The volume, cost and utilisation of each layout that passes, one solve at a time."""
    passing = {}
    for name, fibre, system, b_strip, t_f, E_f, f_fu, price in PRICED[1:]:
        frp = {"fibre": fibre, "system": system, "E_f": E_f, "f_fu": f_fu}
        frp |= {"b_strip": b_strip, "t_f": t_f}
        for n_f in range(1, {"plate": 2, "sheet": 5}[system] + 1):
            for n in range(1, int(beam["b"] // b_strip) + 1):
                result = xlfrp.calculate(
                    "flexure", **without(beam, *FRP) | frp, n_f=n_f, n_strips=n
                )
                if all(check.ok for check in result.checks()):
                    length = n * n_f * result["L_frp"]
                    amounts = (length * b_strip * t_f, length / 1000 * price, result["u_max"])
                    passing[name, n, n_f] = amounts
    return passing


@pytest.mark.parametrize("code", BEAMS)
def test_the_choice_is_the_best_of_all_layouts(code):
    passing = brute_force(BEAMS[code])
    for index, goal in enumerate(["lightest", "cheapest"]):
        found = choice(PRICED, goal, block(BEAMS[code]))
        amounts = (found["A_f"] * found["L_frp"], found["cost"], found["u_max"])
        assert amounts == pytest.approx(passing[found["product"], found["n_strips"], found["n_f"]])
        assert amounts[index] == pytest.approx(min(each[index] for each in passing.values()))


def test_the_rows_keep_their_order():
    found = choice(GENERIC_PRODUCTS, None, BEAM)
    rows = "product n_strips b_strip n_f t_f A_f L_frp cost u_max governing verdict message"
    assert list(found) == rows.split()
    assert (found["cost"], found["verdict"], found["message"]) == ("", "OK", "")


def test_the_beams_own_frp_is_replaced():
    stale = ["eps_fu", 0.001, "b_f", 999, "A_f", 1, "d_b", 8, "E_f", "junk", "system", "nsm"]
    clean = block(without(LECTURE, *FRP, "fibre", "system"))
    assert choice(PRICED, "", BEAM, *stale) == choice(PRICED, "", clean)


def test_symbols_units_blank_rows_and_a_schedule_of_one():
    table = [
        ["Product", "b_strip [cm]", "T_f", "Modulus (GPa)", "f_fu", "price [$/ft]", "notes"],
        [None] * 7,
        ["P", 11, "0,6", 200, "2.5 GPa", 3.048, "in stock"],
    ]
    plain = choice([[*HEADINGS, "price"], [*PLATE, 10]], "", BEAM)
    assert choice(table, "", [list(LECTURE), list(LECTURE.values())]) == pytest.approx(plain)


def test_us_units():
    metric, us = (FRP_CHOOSE(PRICED, "cheapest", BEAM, "units", each) for each in ("SI", "US"))
    for (_, value, unit), (_, us_value, us_unit) in zip(metric, us, strict=True):
        assert us_unit == unit.replace("mm", "in")
        scale = {"mm": 25.4, "mm²": 25.4**2}.get(unit)
        assert us_value == pytest.approx(value / scale if scale else value)


def test_a_tie_goes_to_fewer_strips_and_then_the_earlier_row():
    table = [HEADINGS, ["narrow", 110, *PLATE[2:]], *([n, 330, *PLATE[2:]] for n in "BA")]
    assert choice([HEADINGS, table[1]], "", BEAM, "q", 29)["n_strips"] == 3
    assert choice(table, "", BEAM, "q", 29)["product"] == "B"


def test_warnings_and_products_too_wide_are_told():
    arguments = ([HEADINGS, PLATE, ["W", 600, *PLATE[2:]]], "", BEAM, "s_w", 500, "A_sw", 400)
    found = choice(*arguments)
    assert (found["verdict"], found["message"]) == ("WARNING", FRP_CHOOSE_MESSAGE(*arguments))
    assert "stirrup spacing" in found["message"]
    assert '"W" is wider' in found["message"]


@pytest.mark.parametrize("code", BEAMS)
def test_a_beam_that_needs_no_frp(code):
    found = choice(PRICED, "", block(BEAMS[code]), "q", 8)
    assert (found["product"], found["A_f"], found["verdict"]) == ("No FRP needed", 0, "OK")


def test_a_beam_strong_in_bending_alone_is_not_passed():
    assert "shear check" in refusal(PRICED, "", BEAM, "q", 8, "A_sw", 10, code="#NUM!")


def test_the_nearest_miss_is_named():
    table = [[*HEADINGS, "most plies"], ["thin", 110, 0.1, 200000, 2500, 1]]
    reason = refusal(table, "", BEAM, code="#NUM!")
    widest = xlfrp.calculate("flexure", **without(LECTURE, "eps_fu") | {"t_f": 0.1})
    assert f'"thin" with n_strips = 3 and n_f = 1, where the {widest["governing"]} check' in reason
    assert "No product fits" in refusal([HEADINGS, ["W", 600, *PLATE[2:]]], "", BEAM, code="#NUM!")


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (([HEADINGS, PLATE, ["Q", 50, 1.2, 165, 2800]], "", BEAM), '"Q": E_f = 165'),
        (([HEADINGS, PLATE, ["Q", 50, None, 165000, 2800]], "", BEAM), '"Q": give its thickness'),
        (([HEADINGS, ["Q", CellError("#N/A"), *PLATE[2:]]], "", BEAM), '"Q": b_strip holds'),
        (([HEADINGS, PLATE, [None, *PLATE[1:]]], "", BEAM), "Row 3"),
        (([HEADINGS, PLATE, PLATE], "", BEAM), "Two products"),
        (([PLATE, PLATE], "", BEAM), "no heading"),
        (([HEADINGS], "", BEAM), "a product in each row"),
        (([[*HEADINGS, "sytem"], [*PLATE, "sheet"]], "", BEAM), "looks like system"),
        (([[*HEADINGS, "n_f"], [*PLATE, 2]], "", BEAM), "no property"),
        (([[*HEADINGS, "price [€/m²]"], [*PLATE, 2]], "", BEAM), "/m or /ft"),
        (([[*HEADINGS, "price"], [*PLATE, 0]], "", BEAM), "price = 0"),
        (([HEADINGS, PLATE], "", BEAM, "system", "nsm"), "grooves"),
        (([HEADINGS, PLATE], "cheapest", BEAM), '"P" has none'),
        ((PRICED, "best", BEAM), "lightest or cheapest"),
        ((PRICED, BEAM), "goal"),
        ((PRICED, "", BEAM, "q", [[20], [28]]), "one member"),
        ((PRICED, "", block(without(LECTURE, "s_w"))), "s_w is missing"),
        (([HEADINGS, PLATE], "", block(without(LECTURE, "fibre"))), "fibre is missing"),
    ],
)
def test_bad_input_is_named(arguments, words):
    assert words in refusal(*arguments)


def test_many_cells_cost_one_solve(monkeypatch):
    solves, solve = [], choosing.solve
    monkeypatch.setattr(choosing, "solve", lambda *args: solves.append(args) or solve(*args))
    _choose.cache_clear()
    for function in (FRP_CHOOSE, FRP_CHOOSE_MESSAGE) * 3:
        function(PRICED, "", block(LECTURE))
    assert len(solves) == 2  # the beam as it stands, and all the layouts


@pytest.mark.parametrize("goal", ['"lightest"', "Z1", ""])
def test_in_a_workbook(tmp_path, goal):
    book = openpyxl.Workbook()
    sheet = book.active
    for row in [*PRICED, *BEAM]:
        sheet.append(row)
    call = f"FRP_CHOOSE(A1:H6,{goal},A7:B{sheet.max_row})"
    sheet["J1"], sheet["J2"] = f"=INDEX({call},1,2)", f"=INDEX({call},11,2)"
    book.defined_names.add(DefinedName("check_frp", attr_text="Sheet!$J$2"))
    book.save(tmp_path / "in.xlsx")
    assert main(["check", str(tmp_path / "in.xlsx"), "--out", str(tmp_path / "out.xlsx")]) == 0
    stored = openpyxl.load_workbook(tmp_path / "out.xlsx", data_only=True).active
    assert stored["J1"].value == choice(PRICED, "", BEAM)["product"]
