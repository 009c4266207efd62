"""FRP bars, against hand calculations and strain compatibility."""

import numpy as np
import pytest
from beams import without
from examples.bars import ACTIONS, BEAM
from scipy.optimize import brentq

import xlfrp
from xlfrp.core.errors import InputError, NoSolutionError

SECTION = {"b": 300, "d": 540, "f_c": 35, "E_f": 55_000, "f_fu": 900}
GLASS = SECTION | {"fibre": "glass", "exposure": "interior"}


def bars(inputs=BEAM, **changes):
    return xlfrp.calculate("bars", **inputs | changes)


def near(value):
    return pytest.approx(value, rel=2e-3)


@pytest.mark.parametrize(
    ("symbol", "by_hand"),
    [
        # A_f = 1520.5, f_fd = 720, β1 = 0.8, E_f ε_cu = 165, ρ = 0.009386
        ("rho_fb", 0.006163),  # 0.68 · 35/720 · 165/885
        ("f_f", 569.6),  # √(165²/4 + 23.8 · 165/0.009386) − 82.5
        ("M_Rd", 276.7),  # 0.65 · 866.1 kN · (540 − 97.04/2)
        ("A_f_min", 545.8),  # 2.4256 · 300 · 540/720
        # E_c = 27806, ρn = 0.018566, k = 0.17502
        ("V_c", 67.10),  # 0.4 · 5.916 · 300 · 94.51
        ("V_Rd", 113.9),  # 0.75 · (67.10 + 157 · 200 · 540/200)
        ("I_cr", 681.3e6),  # 300 · 94.51³/3 + 3007.6 · 445.49²
        # M_ser = 98.31, M_sus = 71.84
        ("sigma_f_sus", 92.91),  # 71.84e6/(1520.5 · 508.50)
        ("M_cr", 66.02),  # 3.668 · 18e6
        ("I_eff", 1328.5e6),  # r = 0.6716, γ = 1.2365
        ("delta", 8.386),  # 5 · 26 · 5500⁴/(384 E_c I_eff)
        ("delta_lt", 15.74),  # 8.386 · (1 + 1.2 · 19/26)
        ("delta_after", 14.47),  # less 5 · 16 · 5500⁴/(384 E_c I_g), since g does not crack it
        ("w_k", 0.4927),  # 2 · 127.15/55000 · 1.1347 · 1.4 · √(60² + 30²)
        ("l_d", 1205.6),  # 22 · (1160.0 − 340)/(13.6 + 30/22)
    ],
)
def test_a_beam_by_hand(symbol, by_hand):
    assert bars()[symbol] == near(by_hand)


def test_rupture_by_hand():
    result = bars(GLASS, A_f=600)
    # c_b = 540 · 165/885 = 100.68
    assert (result["mode"], result["phi"]) == ("FRP rupture", 0.55)
    assert result["M_n"] == near(600 * 720 * (540 - 0.4 * 100.68) / 1e6)
    assert bars(GLASS, A_f=1.2 * 998.4)["phi"] == near(0.6)


@pytest.mark.parametrize("A_f", [1000, 2500, 8000])
def test_crushing_agrees_with_strain_compatibility(A_f):
    x = brentq(lambda x: 0.68 * 35 * 300 * x - A_f * 165 * (540 - x) / x, 1, 540)
    result = bars(SECTION, A_f=A_f, factors="none")
    assert result["mode"] == "concrete crushing"
    assert result["M_Rd"] == pytest.approx(0.68 * 35 * 300 * x * (540 - 0.4 * x) / 1e6)


def test_the_area_required_is_the_least_on_both_sides_of_balance():
    areas = np.linspace(50, 6000, 400)
    M_Rd = bars(GLASS, A_f=areas)["M_Rd"]
    assert (np.diff(M_Rd) > 0).all()
    required = bars(GLASS, M_Ed=M_Rd)
    assert required["A_f_bend"] == pytest.approx(areas)
    assert (bars(GLASS, A_f=required["A_f_req"])["M_Rd"] >= M_Rd).all()
    assert bars(GLASS, M_Ed=0)["A_f_req"] == near(545.8)
    with pytest.raises(NoSolutionError, match="No area"):
        bars(GLASS, M_Ed=2000)["A_f_req"]


@pytest.mark.parametrize(("exposure", "C_E"), [("interior", 0.8), ("aggressive", 0.7)])
def test_exposure(exposure, C_E):
    assert bars(exposure=exposure)["C_E"] == C_E


def test_stirrups_are_limited_by_their_bend_and_by_the_cap():
    assert bars(E_fv=140_000)["f_fv"] == near(0.45 * 0.8 * 750)
    heavy = bars(A_fv=2000)
    assert heavy["V_Rd"] == near(0.75 * (67.10 + 0.66 * 5.916 * 162))
    assert (heavy["s_max"], heavy["governing"]) == (135, "spacing")


def test_a_beam_needs_stirrups_where_a_slab_does_not():
    light = {"A_fv": 0, "g": 6, "q": 3}
    assert "needs stirrups" in bars(**light).message()
    assert bars(**light, h=250, d=190, L=2500).message() == ""


def test_a_flange_is_a_wide_rectangle_until_the_block_leaves_it():
    flanged = GLASS | {"b_eff": 900, "h_f": 100}
    assert bars(flanged, A_f=3500)["M_Rd"] == pytest.approx(bars(GLASS, b=900, A_f=3500)["M_Rd"])
    for symbol, changes in (
        ("M_Rd", {"A_f": 8000}),
        ("M_Rd", {"A_f": 600, "h_f": 50}),
        ("A_f_req", {"M_Ed": 1100}),
    ):
        with pytest.raises(NoSolutionError, match="below the flange"):
            bars(flanged, **changes)[symbol]


def test_a_cantilever_has_top_bars():
    result = bars(support="cantilever", L=2000)
    assert result["l_d"] == near(22 * (1.5 * 1160.0 - 340) / (13.6 + 30 / 22))
    assert result["delta"] == near(26 * 2000**4 / (8 * 27806 * 5400e6))


def test_moments_give_what_their_loads_do():
    moments = ACTIONS | {"M_ser": 98.31, "M_sus": 71.84, "M_perm": 60.5, "K": 5 / 48}
    assert bars(without(BEAM, "g", "q") | moments)["delta_after"] == near(14.47)
    assert bars(t=393)["delta_lt"] == near(8.386 * (1 + 0.6 * 1.4 * 19 / 26))


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"A_s": 400}, "no rule for steel"),
        ({"A_sw": 100}, "steel stirrups"),
        ({"code": "TR55"}, "not TR55"),
        ({"A_f": 0}, "no bars"),
        ({"A_f": 2000}, "contradicts n_bars"),
        ({"cover": 70}, "do not fit"),
        ({"n_bars": 12}, "do not fit"),
        ({"d": 500}, "give s_bar"),
        ({"M_ser": 120}, "M_sus is missing"),
        ({"M_sus": 80}, "K is missing"),
        ({"t": 10}, "before the loading"),
    ],
)
def test_bad_input_is_named(changes, cause):
    with pytest.raises(InputError, match=cause):
        bars(**changes)["verdict"]


@pytest.mark.parametrize(
    "changes", [{"A_s2": 200}, {"M_Ed": 200}, {"M_Ed": 50}, {"k_bend": 2}, {"s_bar": 40}]
)
def test_doubtful_input_is_not_ok(changes):
    assert (bars()["verdict"], bars(**changes)["verdict"]) == ("OK", "WARNING")
