"""The load-deflection template, as `xlfrp check` calculates it. It holds Kišiček's beam."""

import pytest


def test_the_beam_and_a_pasted_test(check_template):
    pasted = {"Curves!D4": 100, "Curves!E4": 10, "Curves!D5": 100, "Curves!E5": 40}
    report = check_template("load-deflection", **pasted)
    values = report["values"]
    assert values["M_fail_bond_slip"] == pytest.approx(53.7, rel=0.01)
    assert values["mode_bond_slip"] == values["mode_layered"] == "concrete crushing"
    assert (values["ductility_test"], values["energy_test"]) == pytest.approx((4, 3500))
    assert report["results"]["F_u_layered"]["unit"] == "kN"


def test_a_steel_beam_leaves_out_bond_slip(check_template):
    frp = dict.fromkeys(("A_f", "d_b", "E_f", "f_fu"), "")
    report = check_template("load-deflection", **frp, A_s=600, f_y=500, F_at=80)
    assert (report["verdict"], report["values"]["F_u_bond_slip"]) == ("OK", "n/a")
    # 300 kN on a lever arm of about 228 mm, 0.9 m from each support.
    assert report["values"]["F_u_layered"] == pytest.approx(2 * 300 * 0.228 / 0.9, rel=0.03)
