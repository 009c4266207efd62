"""Shear strengthening, against published beams and a separate scalar calculation."""

import io
import math
import random

import numpy as np
import openpyxl
import pytest
from beams import DEMIR, block, without
from shear_by_hand import by_hand

from xlfrp import calculate
from xlfrp.core.errors import InputError, NoSolutionError
from xlfrp.functions.design import FRP_VF_ACI, FRP_VF_CNR, FRP_VRD
from xlfrp.headless import recalculate
from xlfrp.headless.findings import examine

# A beam that passes every check under either code, with no warning.
SOUND = {
    "b": 300, "h": 600, "d": 550, "f_c": 30, "A_sw": 100, "s_w": 250, "f_yw": 400,
    "fibre": "carbon", "system": "sheet", "exposure": "interior", "scheme": "U",
    "t_f": 0.165, "E_f": 230000, "f_fu": 3800, "w_f": 100, "s_f": 200,
    "V_Ed": 100, "V_lim": 70, "f_pull": 2,
}  # fmt: skip


def random_beams(count, seed):
    pick = random.Random(seed)
    for _ in range(count):
        code, h, b = pick.choice(["ACI", "CNR"]), pick.uniform(200, 1600), pick.uniform(120, 600)
        alpha_f, w_f = pick.choice([90, 45, pick.uniform(20, 90)]), pick.uniform(40, 260)
        strips, h_f = pick.random() < 0.6, pick.choice([0, 0.2 * h])
        E_f = pick.uniform(20e3, 300e3)
        yield {
            "code": code, "factors": pick.choice(["design", "design", "none"]),
            "b": b, "h": h, "d": 0.9 * h, "h_f": h_f, "b_eff": 3 * b if h_f else 0,
            "f_c": pick.uniform(12, 90), "theta": pick.uniform(22, 45),
            "A_sw": pick.choice([0, 57, 157, 600]), "s_w": pick.uniform(60, 400),
            "f_yw": pick.uniform(240, 600),
            "scheme": pick.choice(["U", "wrap"] * 2 + ["none"] + ["side"] * 2 * (code == "ACI")),
            "fibre": pick.choice(["carbon", "glass", "aramid"]),
            "system": pick.choice(["plate", "sheet"]),
            "exposure": pick.choice(["interior", "exterior", "aggressive"]),
            "E_f": E_f, "f_fu": E_f * pick.uniform(0.004, 0.02),
            "t_f": pick.choice([0.11, 0.33, 1.2]), "n_f": pick.randint(1, 6),
            "alpha_f": alpha_f, "r_c": pick.uniform(10, 90),
            "w_f": w_f if strips else None, "s_f": w_f * pick.uniform(1, 5) if strips else None,
        }  # fmt: skip


def together(beams):
    return calculate("shear", **{name: [beam[name] for beam in beams] for name in beams[0]})


def loaded(count, seed):
    """Strengthened beams whose V_Ed lies around their resistance."""
    pick = random.Random(seed)
    beams = [beam for beam in random_beams(count, seed) if beam["scheme"] != "none"]
    return [beam | {"V_Ed": 1 + by_hand(beam)[1] * pick.uniform(0.6, 1.3)} for beam in beams]


def passes(beam):
    _, V_Rd, spaced = by_hand(beam)
    return spaced and V_Rd >= beam["V_Ed"] * (1 - 1e-12)


@pytest.mark.parametrize(("scheme", "V_f"), [("U", 41.21), ("side", 28.52), ("wrap", 56.17)])
def test_demir_under_aci_needs_no_stirrups_or_code(scheme, V_f):
    inputs = without(DEMIR, "A_sw", "s_w", "f_yw", "b", "h", "d", "system") | {"scheme": scheme}
    assert FRP_VF_ACI(block(inputs), "d_fv", 275) == pytest.approx(V_f, abs=0.005)


@pytest.mark.parametrize(
    ("change", "V_Rd_f"), [({}, 25.63), ({"scheme": "wrap", "r_c": 20}, 34.68)]
)
def test_demir_under_cnr(change, V_Rd_f):
    inputs = without(DEMIR, "A_sw", "s_w", "f_yw") | {"f_cm": 16, "f_ct": 1.9} | change
    assert FRP_VF_CNR(block(inputs)) == pytest.approx(V_Rd_f, abs=0.005)


def test_demir_without_frp():
    inputs = {name: DEMIR[name] for name in ("b", "h", "d", "f_c", "A_sw", "s_w", "f_yw")}
    assert FRP_VRD(block(inputs), "code", "ACI", "factors", "none") == pytest.approx(52.9, abs=0.05)


@pytest.mark.parametrize("code", ["ACI", "CNR"])
def test_a_beam_that_describes_no_frp_needs_no_scheme(code):
    bare = {name: SOUND[name] for name in ("b", "h", "d", "f_c", "A_sw", "s_w", "f_yw")}
    result = calculate("shear", code=code, **bare, V_Ed=[50, 500])
    assert list(result["verdict"]) == ["OK", "FAIL"]
    assert list(result["V_Rd"]) == list(result["V_Rd0"])


def test_strips_under_aci():
    result = calculate(
        "shear", code="ACI", f_c=20.7, d_fv=406, w_f=254, s_f=304.8, t_f=0.1651, E_f=227530,
        eps_fu=0.017, fibre="carbon", exposure="interior", scheme="U",
    )  # fmt: skip
    assert (result["L_e"], result["V_f"]) == pytest.approx((51.76, 80.81), abs=0.005)


def test_ten_thousand_beams_agree_with_the_hand_calculation():
    beams = list(random_beams(10_000, seed=1))
    result = together(beams)
    share = np.where([beam["code"] == "ACI" for beam in beams], result["V_f"], result["V_Rd_f"])
    expected = np.array([by_hand(beam)[:2] for beam in beams])
    assert (share >= 0).all()
    assert (result["V_Rd"] >= 0).all()
    np.testing.assert_allclose(np.c_[share, result["V_Rd"]], expected, rtol=1e-9, atol=1e-9)


def test_arrays_equal_scalars():
    beams = loaded(50, seed=2)
    many = together(beams)
    for member, beam in enumerate(beams):
        one = calculate("shear", **beam)
        assert one.message() == many.message(member)
        for symbol in ("V_Rd", "n_f_req", "s_f_req"):
            expected = math.nan if one.error(symbol) else one[symbol]
            assert many[symbol][member] == pytest.approx(expected, nan_ok=True)


def test_plies_required_are_the_fewest_that_pass():
    beams = loaded(600, seed=3)
    expected = [
        0
        if by_hand(beam | {"scheme": "none"})[1] >= beam["V_Ed"]
        else next((n for n in range(1, 21) if passes(beam | {"n_f": n})), math.nan)
        for beam in beams
    ]
    np.testing.assert_array_equal(together(beams)["n_f_req"], expected)
    again = [beam | {"n_f": n} for beam, n in zip(beams, expected, strict=True) if n > 0]
    result = together(again)
    assert (np.fmax(result["u_shear"], result["u_spacing"]) <= 1).all()


def test_spacing_required_is_the_widest_that_passes():
    beams, again = [beam for beam in loaded(600, seed=4) if beam["w_f"]], []
    for beam, s_f in zip(beams, together(beams)["s_f_req"], strict=True):
        touching = beam["w_f"] / math.sin(math.radians(beam["alpha_f"]))
        trials = touching * np.geomspace(1, 5, 80)
        widest = max((s for s in trials if passes(beam | {"s_f": s})), default=math.nan)
        if math.isnan(s_f):
            assert math.isnan(widest)
        else:
            assert passes(beam | {"s_f": s_f})
            assert s_f >= widest * (1 - 1e-9)
            again.append(beam | {"s_f": s_f})
    result = together(again)
    assert (np.fmax(result["u_shear"], result["u_spacing"]) <= 1 + 1e-14).all()


@pytest.mark.parametrize("code", ["ACI", "CNR"])
def test_a_sound_beam_is_ok(code):
    result = calculate("shear", code=code, **SOUND)
    assert (result["verdict"], result.message()) == ("OK", "")
    assert all(step.source for step in result.steps())


@pytest.mark.parametrize(
    ("code", "change", "check"),
    [
        ("ACI", {"V_Ed": 300}, "shear"),
        ("ACI", {"s_f": 280}, "spacing"),
        ("ACI", {"n_f": 6, "scheme": "wrap"}, "spacing"),  # a high share halves the limit
        ("ACI", {"V_lim": 190}, "unstrengthened"),
        ("ACI", {"f_pull": 1.3}, "pull_off"),
        ("CNR", {"V_Ed": 300}, "shear"),
        ("CNR", {"w_f": 60, "V_Ed": 50}, "spacing"),
        ("CNR", {"f_pull": 1.45}, "pull_off"),
    ],
)
def test_each_check_can_fail_alone(code, change, check):
    result = calculate("shear", code=code, **SOUND | change)
    assert [each.name for each in result.checks() if not each.ok] == [check]
    assert (result["verdict"], result["governing"]) == ("FAIL", check)


@pytest.mark.parametrize(
    ("code", "change", "symbol", "warning"),
    [
        ("ACI", {"f_c": 16}, "V_f", "weak concrete"),
        ("ACI", {"factors": "none"}, "V_f", "no factors"),
        ("ACI", {"A_sw": None, "s_w": None, "f_yw": None}, "V_Rd", "no stirrups"),
        ("ACI", {"s_w": 400, "V_Ed": 150}, "V_Rd", "stirrup spacing"),
        ("ACI", {"s_w": 400, "V_Ed": None}, "V_Rd", "wide stirrups"),
        ("ACI", {"V_Ed": 200, "V_lim": None}, "u_shear", "strengthening limit"),
        ("ACI", {"s_f": 900}, "V_f", "strip spacing"),
        ("ACI", {"alpha_f": 45, "s_f": 110}, "V_f", "overlap"),
        ("ACI", {"b_eff": 900, "h_f": 150, "d_fv": 500}, "V_f", "FRP in the flange"),
        ("CNR", {"s_f": 900}, "V_Rd", "strip spacing"),
        ("CNR", {"s_w": 450}, "V_Rd", "stirrup spacing"),
        ("CNR", {"w_f": 40, "s_f": 100}, "u_spacing", "strip width"),
        ("CNR", {"d_fv": 200}, "V_Rd_f", "part of the web"),
    ],
)
def test_warnings(code, change, symbol, warning):
    [text] = calculate("shear", code=code, **SOUND | change).warnings(symbol=symbol)
    assert text.startswith(f"Warning ({warning})")


@pytest.mark.parametrize(
    ("change", "symbol", "error", "words"),
    [
        ({"code": "TR55"}, "V_Rd", InputError, "not offered under TR55"),
        ({"code": "CNR", "scheme": "side"}, "V_Rd", InputError, "no rule for scheme = side"),
        ({"code": "CNR", "scheme": "wrap"}, "V_Rd", InputError, "r_c is missing"),
        ({"system": "nsm"}, "V_Rd", InputError, "nsm is not offered"),
        ({"scheme": None}, "V_Rd", InputError, "scheme is missing"),
        ({"s_f": None}, "V_Rd", InputError, "s_f is missing"),
        ({"s_w": None}, "V_Rd", InputError, "s_w is missing"),
        ({"b_eff": 900}, "V_Rd", InputError, "h_f is missing"),
        ({"s_f": 90}, "V_Rd", InputError, "between centres"),
        ({"d_fv": 560}, "V_Rd", InputError, "at most d"),
        ({"V_Ed": 900}, "n_f_req", NoSolutionError, "the most is"),
        ({"V_Ed": 900}, "s_f_req", NoSolutionError, "the most is"),
        ({"V_Ed": 200, "s_f": 300}, "n_f_req", NoSolutionError, "close the strips up"),
    ],
)
def test_refusals(change, symbol, error, words):
    with pytest.raises(error, match=words):
        calculate("shear", **{"code": "ACI"} | SOUND | change)[symbol]


def test_a_warning_reaches_the_check_of_a_home_made_sheet():
    book, file = openpyxl.Workbook(), io.BytesIO()
    for row in block(DEMIR):
        book.active.append(row)
    book.active["D1"] = f"=FRP_CHECK(30,FRP_VF_ACI(A1:B{len(DEMIR)}))"
    book.save(file)
    findings = examine(recalculate(file.getvalue()))
    assert findings.verdict == "WARNING"
    assert "f_c = 16 MPa is under" in str(findings)


@pytest.mark.parametrize("code", ["ACI", "CNR"])
def test_a_design_shear_far_below_the_loads_is_not_ok(code):
    beam = DEMIR | {"code": code, "f_c": 25, "s_w": 100, "L": 2000, "g": 10, "q": 12}
    assert calculate("shear", **beam, V_Ed=25)["verdict"] == "OK"
    assert calculate("shear", **beam, V_Ed=2.5)["verdict"] == "WARNING"
