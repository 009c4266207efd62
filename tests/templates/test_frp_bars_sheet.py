"""The FRP bars template, as `xlfrp check` calculates it."""

import pytest


def test_the_example_by_hand(check_template):
    values = check_template("frp-bars")["values"]
    found = [values[symbol] for symbol in ("M_Rd", "V_Rd", "delta", "w_k", "l_d")]
    assert found == pytest.approx([276.7, 113.9, 8.386, 0.4927, 1205.6], rel=2e-3)


def test_the_us_example_by_hand(check_template):
    # A_f = 2.405 in², f_f = 82.51 ksi, a = 3.891 in: 0.65 · 198.5 kip · 19.55 in
    assert check_template("frp-bars-us")["values"]["M_Rd"] == pytest.approx(210.2, rel=5e-3)


@pytest.mark.parametrize("change", [{"A_fv": 0}, {"l_embed": 600}, {"n_bars": 2}])
def test_a_weak_member_fails_without_errors(check_template, change):
    report = check_template("frp-bars", **change)
    assert (report["verdict"], report["errors"]) == ("FAIL", [])


def test_a_refused_point_on_the_chart_is_no_error_of_the_beam(check_template):
    # The block stays in this flange with the bars provided, but not with twice as many.
    report = check_template("frp-bars", b_eff=320, h_f=100)
    assert (report["errors"], report["verdict"]) == ([], "OK")
