"""The flexure template, as `xlfrp check` calculates it."""

import openpyxl
import pytest
from beams import ACI_EXAMPLE, ACI_EXAMPLE_EXPECTED, LECTURE, LECTURE_EXPECTED

import xlfrp
from xlfrp.headless import recalculate
from xlfrp.headless.findings import examine

POINTS = {"g": 10, "q": 20, "P": 60, "a": 3000, "g_0": 8, "q_0": 0, "P_0": 20}
ACTIONS = ("M_Ed", "V_Ed", "M_ser", "M_0")


def assert_values(report, **expected):
    assert {name: report["values"][name] for name in expected} == pytest.approx(expected, rel=2e-3)


def test_the_lecture_beam(check_template):
    report = check_template("flexure")
    assert_values(report, **LECTURE_EXPECTED)
    assert (report["verdict"], report["exit_code"], report["messages"]) == ("OK", 0, [])


def test_other_strain_limits(check_template):
    assert_values(check_template("flexure", eps_lim=0.006), A_f_req=183.8, M_Rd=707.1)
    assert_values(check_template("flexure", eps_lim=0.01), A_f_req=128.8)


def test_one_strip_too_few_fails(check_template):
    report = check_template("flexure", n_strips=2)
    assert (report["verdict"], report["exit_code"]) == ("FAIL", 1)
    statuses = {check["name"]: check["status"] for check in report["checks"]}
    assert statuses["check_verdict"] == statuses["Bending"] == "FAIL"


@pytest.mark.parametrize(("symbol", "value"), [("d", 800), ("f_c", "strong"), ("g", "heavy")])
def test_bad_input_gives_errors_and_nothing_reads_ok(check_template, symbol, value):
    report = check_template("flexure", **{symbol: value})
    assert (report["verdict"], report["exit_code"]) == ("ERROR", 1)
    assert {check["status"] for check in report["checks"]} <= {"#VALUE!", "n/a"}
    assert report["values"]["M_Rd"] is None
    assert report["messages"][0].startswith(symbol)


def test_a_warning_keeps_the_verdict_from_ok(check_template):
    report = check_template("flexure", factors="none")
    assert (report["verdict"], report["exit_code"]) == ("WARNING", 1)
    assert "OK" not in [c["status"] for c in report["checks"] if c["name"] == "check_verdict"]


def test_moments_from_a_model_replace_the_arithmetic(check_template):
    report = check_template("flexure", M_Ed=650)
    assert_values(report, u_bending=650 / 740.6)
    assert report["verdict"] == "OK"


@pytest.mark.parametrize(
    "changes",
    [
        POINTS,
        POINTS | {"support": "cantilever", "L": 4500},
        {"factors": "none"},
        {"g": "20,5"},
        {"code": "CNR"},
        {"code": "ACI"},
        POINTS | {"code": "ACI", "q": 1},
    ],
)
def test_the_load_arithmetic_is_that_of_the_calculation(check_template, changes):
    result = xlfrp.calculate("flexure", **LECTURE | changes)
    assert_values(check_template("flexure", **changes), **{name: result[name] for name in ACTIONS})


@pytest.mark.parametrize("code", ["TR55", "ACI", "CNR"])
def test_the_sheet_has_room_for_every_check_and_step(check_template, code):
    extras = POINTS | {"b_eff": 600, "h_f": 80, "A_s2": 402, "d_2": 50, "f_pull": 2, "f_c": 95}
    extras |= {"code": code, "exposure": "interior"}
    report = check_template("flexure", **extras, E_c="", f_ct="")
    checks = xlfrp.calculate("flexure", **LECTURE | extras | {"E_c": None, "f_ct": None}).checks()
    shown = [check["utilisation"] for check in report["checks"] if check["utilisation"] is not None]
    assert sorted(shown) == pytest.approx(sorted(check.utilisation for check in checks))
    assert "verdict" in report["values"]


def test_inputs_are_validated_and_the_charts_are_native(workbooks):
    sheet = openpyxl.load_workbook(workbooks / "flexure.xlsx")["Flexure"]
    validated = {str(each.sqref) for each in sheet.data_validations.dataValidation}
    unlocked = {cell.coordinate for cell in sheet["C"][9:] if not cell.protection.locked}
    assert validated == unlocked
    assert len(sheet._charts) == 2


def test_the_aci_example(check_template):
    cleared = dict.fromkeys(("E_c", "f_ct", "n_strips", "b_strip", "q_0"), "")
    report = check_template("flexure", **cleared | ACI_EXAMPLE)
    assert_values(report, **ACI_EXAMPLE_EXPECTED)


def test_the_aci_example_in_us_units(check_template):
    report = check_template("flexure-us")
    size = {"kip-ft": 1.355818, "in": 25.4, "ksi": 6.894757, "": 1}
    results = {name: report["results"][name] for name in ACI_EXAMPLE_EXPECTED}
    metric = {name: result["value"] * size[result["unit"]] for name, result in results.items()}
    assert metric == pytest.approx(ACI_EXAMPLE_EXPECTED, rel=2e-3)
    assert report["results"]["M_Rd"]["unit"] == "kip-ft"


def test_the_cnr_bond_figures(check_template):
    plate = {"E_f": 170000, "t_f": 1.4, "n_strips": 1, "b_strip": 100, "b": 300, "k_q": 1.25}
    report = check_template("flexure", code="CNR", f_c=20, f_cm=28, f_ct=2.2, **plate)
    assert_values(report, G_Fd=0.2018, l_ed=241.2, f_fdd=184.5, f_fdd2=480.9)


def test_the_products_sheet_advises_without_deciding(workbooks):
    data = (workbooks / "flexure.xlsx").read_bytes()
    assert "Carbon" in recalculate(data).value("chosen_product")
    unpriced = recalculate(data, {"goal": "cheapest"})
    assert "price" in unpriced.value("choice_message")
    assert (unpriced.value("chosen_product"), examine(unpriced).verdict) == ("", "OK")
