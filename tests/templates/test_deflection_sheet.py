"""The deflection template, as `xlfrp check` calculates it. It holds a Skopje beam."""

import pytest
from beams import LECTURE


@pytest.mark.parametrize(
    ("P", "expected"),
    [
        (11.6, {"delta_branson": 4.01, "delta_branson4": 4.58, "delta_ec2": 3.75}),
        (
            4.0,
            {"delta_branson": 0.489, "delta_lt_branson4": 1.236, "delta": 0.447, "delta_lt": 1.41},
        ),
        (4.0, {"sigma_s2_t0": -12.3, "sigma_s2_t": -100.5, "sigma_s_t0": 11.9, "sigma_s_t": -26.3}),
        (7.8, {"delta_branson": 1.95, "delta_lt_branson": 4.93, "delta_lt_branson4": 5.90}),
        (7.8, {"delta_branson4": 2.33, "delta_ec2": 1.83, "delta_lt_ec2": 4.39}),
    ],
)
def test_the_skopje_beams(check_template, P, expected):
    values = check_template("deflection", P=P)["values"]
    assert {name: values[name] for name in expected} == pytest.approx(expected, rel=5e-3)


def test_a_stricter_limit_fails(check_template):
    assert check_template("deflection", span_total=1000)["verdict"] == "FAIL"


def test_the_longest_working_fits(check_template):
    symbols = ("b", "h", "d", "A_s", "f_y", "L", "g", "q", "g_0", "q_0", "E_f", "t_f")
    changes = {"b_f": 330, "P_0": 0, "b_eff": 900, "h_f": 120, "d_s": 25, "RH": 60}
    cleared = dict.fromkeys(("E_c", "f_ct", "phi_creep", "eps_cs"), "")
    report = check_template("deflection", **{s: LECTURE[s] for s in symbols} | changes | cleared)
    assert report["errors"] == []
    assert "verdict" in report["values"]
