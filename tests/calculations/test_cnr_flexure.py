"""CNR flexure and anchorage, against hand calculations and structuralcodes."""

import math

import pytest
from beams import LECTURE, without
from oracle import bending_resistance

import xlfrp

BEAM = LECTURE | {"code": "CNR", "exposure": "interior", "q": 24}
PLATE = {
    "code": "CNR", "system": "plate", "E_f": 170000, "t_f": 1.4, "b_f": 100, "b": 300,
    "f_cm": 28, "f_ct": 2.2, "k_q": 1.25,
}  # fmt: skip
# BEAM covers over half its soffit, so k_b = 1.
F_FDD = math.sqrt(2 * 200000 * 0.023 * math.sqrt(48 * 3.2) / 0.6) / 1.2
F_FDD2 = F_FDD * math.sqrt(0.10 / 0.023)

FAILING = {
    "unstrengthened": {"g": 40},
    "bending": {"q": 30},
    "anchorage": {"a_l": 3000},
    "pull_off": {"f_pull": 1.4},
    "concrete_stress": {"k_conc": 0.4},
    "steel_stress": {"k_steel": 0.6},
    "frp_stress": {"k_frp": 0.05},
    "shear": {"s_w": 250},
}


def flexure(inputs=BEAM, **changes):
    return xlfrp.calculate("flexure", **(inputs | changes))


def assert_values(result, **expected):
    assert {symbol: result[symbol] for symbol in expected} == pytest.approx(expected, rel=2e-3)


@pytest.mark.parametrize("calculation", ["flexure", "anchorage"])
def test_bond_of_a_plate_needs_no_beam(calculation):
    result = xlfrp.calculate(calculation, **PLATE)
    assert_values(result, G_Fd=0.2018, l_ed=241.2, f_fdd=184.5, f_fdd2=480.9)


def test_bond_with_a_sheet_a_confidence_factor_or_a_short_length():
    assert_values(flexure(PLATE, system="sheet"), G_Fd=0.2018 * 37 / 23, f_fdd2=480.9)
    assert_values(flexure(PLATE, conf_factor=1.21), f_fdd=184.5 / 1.1, f_fdd2=480.9 / 1.1)
    assert_values(flexure(PLATE, l_b=120.6), f_fdd_short=0.75 * 184.5, l_anch=120.6)
    assert_values(flexure(PLATE, l_b=400), f_fdd_short=184.5)
    assert_values(flexure(PLATE, t_f=0.2), l_ed=200)


@pytest.mark.parametrize(("b_f", "k_b"), [(30, 1.183), (75, 1.183), (100, 1.118), (240, 1)])
def test_width_factor(b_f, k_b):
    assert_values(flexure(PLATE, b_f=b_f), k_b=k_b)


def test_resistance_at_the_debonding_strain_agrees_with_structuralcodes():
    section = {name: BEAM[name] for name in ("b", "h", "d", "A_s", "f_y", "f_c")}
    section |= {"b_eff": 0, "h_f": 0, "A_s2": 0, "d_2": 0}
    frp = {"A_f": 198, "E_fd": 200000, "eps_fd": F_FDD2 / 200000, "eps_0": 8.475e-4}
    result = flexure()
    assert_values(result, M_Rd=bending_resistance(**section, **frp), M_Rd0=589.8)
    assert_values(result, M_Ed=(1.3 * 20 + 1.5 * 24) * 81 / 8, sigma_f_lim=0.8 * 0.95 * 2500)
    assert (result["mode"], result["verdict"], result.message()) == ("FRP strain", "OK", "")


def test_rupture_can_govern_and_factors_can_be_removed():
    assert_values(flexure(eps_fu=0.004, exposure="exterior"), eps_fd=0.85 * 0.004 / 1.1)
    assert_values(flexure(factors="none"), f_fdd2=1.2 * F_FDD2, M_Ed=44 * 81 / 8)


def test_cut_off_is_where_the_stress_falls_to_what_bond_can_anchor():
    n = 200000 / 15500
    area = n * (2592 + 198)
    x = (math.sqrt(area**2 + 700 * n * (2592 * 636 + 198 * 700)) - area) / 350
    I = 350 * x**3 / 3 + n * (2592 * (636 - x) ** 2 + 198 * (700 - x) ** 2)
    M = F_FDD * I / (n * (700 - x)) / 1e6
    share = math.sqrt(1 - M / 627.75)
    past = 200 + 0.45 * 636
    assert_values(flexure(), M_cut=M, x_cut=4500 * (1 - share), L_frp=9000 * share + 2 * past)
    cantilever = flexure(support="cantilever", L=4500)
    assert_values(cantilever, L_frp=4500 * (1 - math.sqrt(M / 627.75)) + past)


def test_every_check_has_a_failing_case():
    assert {check.name for check in flexure(f_pull=2).checks()} == set(FAILING)


@pytest.mark.parametrize("name", FAILING)
def test_each_check_can_fail(name):
    result = flexure(**FAILING[name])
    assert result[f"u_{name}"] > 1
    assert result["verdict"] == "FAIL"


@pytest.mark.parametrize(
    ("name", "changes"),
    [("point loads", {"k_q": 1.25, "P": 5, "P_0": 0, "a": 3000}), ("no room", {"q": 32}),
     ("concrete class", {"f_c": 95})],
)  # fmt: skip
def test_warnings(name, changes):
    result = flexure(**changes)
    assert f"Warning ({name})" in result.message()
    assert result["verdict"] != "OK"


def test_refusals():
    with pytest.raises(xlfrp.InputError, match="not offered under CNR"):
        flexure(system="nsm")["M_Rd"]
    with pytest.raises(xlfrp.InputError, match="exposure"):
        flexure(without(BEAM, "exposure"))["M_Rd"]
