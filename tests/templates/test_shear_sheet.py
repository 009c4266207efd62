"""The shear template, as `xlfrp check` calculates it."""

import pytest
from beams import DEMIR

CONTINUOUS = DEMIR | {"n_f": 1, "w_f": "", "s_f": "", "h_f": "", "theta": 45, "V_Ed": 50}


def near(value):
    return pytest.approx(value, rel=2e-3)


def values(report, *symbols):
    return [report["values"][symbol] for symbol in symbols]


@pytest.mark.parametrize(
    ("scheme", "aci", "cnr"),
    [
        ("U", near(41.21), near(25.63)),
        ("wrap", near(56.17), near(34.68)),
        ("side", near(28.52), "n/a"),
    ],
)
def test_demirs_beam_under_both_codes(check_template, scheme, aci, cnr):
    report = check_template("shear", **CONTINUOUS | {"scheme": scheme, "f_cm": 16, "f_ct": 1.9})
    assert values(report, "V_f", "V_Rd_f") == [aci, cnr]
    assert "weak concrete" in report["messages"][0]
    assert report["errors"] == []


def test_demirs_beam_with_no_frp(check_template):
    report = check_template("shear", **CONTINUOUS | {"scheme": "none", "factors": "none"})
    assert values(report, "V_n") == [near(52.9)]


def test_strips(check_template):
    strips = {"w_f": 254, "s_f": 304.8, "t_f": 0.1651, "n_f": 1, "E_f": 227530, "f_fu": 3790}
    report = check_template("shear", f_c=20.7, d_fv=406, h_f="", **strips)
    assert values(report, "L_e", "V_f") == [near(51.76), near(80.81)]


def test_only_the_chosen_code_gives_the_verdict(check_template):
    assert check_template("shear", scheme="side", n_f=3)["verdict"] == "OK"
    assert check_template("shear", scheme="side", n_f=3, code="CNR")["verdict"] == "ERROR"
    assert check_template("shear", n_f=1)["verdict"] == "FAIL"


def test_tr55_is_refused(check_template):
    assert "not offered under TR55" in check_template("shear", code="TR55")["messages"][0]
