"""The bond-slip calculation and its tables."""

from itertools import chain

import numpy as np
import pytest
from beams import without
from examples.bond_slip import KISICEK, STRONG, WEAK

import xlfrp
from xlfrp.core.cells import CellError
from xlfrp.core.errors import InputError, NoSolutionError
from xlfrp.functions.bond_slip import FRP_BOND_SLIP, FRP_BOND_SLIP_CRACKS, FRP_BOND_SLIP_PROFILE
from xlfrp.mechanics.bond_slip import slip

AT_20_KNM = 2 * 20 / 0.9


def beam(**changes):
    return xlfrp.calculate("bond-slip", **(KISICEK | changes))


def cells(function, inputs=KISICEK, **changes):
    return function(*chain(*(inputs | changes).items()))


def columns(function, inputs=KISICEK, **changes):
    table = cells(function, inputs, **changes)
    assert not isinstance(table, CellError), table
    return np.array(table[1:]).T


@pytest.mark.parametrize("curve", [WEAK, STRONG])
def test_the_figures_of_kisiceks_beam(curve):
    result = beam(bond_curve=curve)
    assert result["mode"] == "concrete crushing"
    assert result["M_fail"] == pytest.approx(53.7, rel=0.01)
    strain = columns(FRP_BOND_SLIP_PROFILE, bond_curve=curve, F_at=result["F_u"])[1].max() / 41600
    assert strain == pytest.approx(0.0145, rel=0.01)
    x, stress, _, _, curvature, _ = columns(FRP_BOND_SLIP_PROFILE, bond_curve=curve, F_at=AT_20_KNM)
    assert stress[x == 1350] == pytest.approx(217.9, rel=0.001)
    assert curvature[x == 1350] == pytest.approx(2.458e-5, rel=0.001)


def test_weak_bond_deflects_more_while_cracks_form_and_the_gap_fades():
    loads = np.array([21, 25, 30, 110])
    weak, strong = (beam(bond_curve=curve, F_at=loads)["delta_at"] for curve in (WEAK, STRONG))
    gap = weak / strong - 1
    assert (gap[:3] > 0.01).all()
    assert 0 <= gap[3] < 0.005


def test_an_uncracked_beam_is_elastic():
    n_A = 387 * 41600 / 33282
    x = (56000 * 140 + n_A * 250) / (56000 + n_A)
    I = 200 * 280**3 / 12 + 56000 * (x - 140) ** 2 + n_A * (250 - x) ** 2
    result = beam(F_at=10, g=1.4)
    by_hand = 5e3 * 900 * (3 * 2700**2 - 4 * 900**2) / (24 * 33282 * I)
    assert result["delta_at"] == pytest.approx(by_hand, rel=0.002)
    assert result["F_cr"] == pytest.approx((3.21 * I / (280 - x) - 1.4 * 2700**2 / 8) / 450e3)
    assert cells(FRP_BOND_SLIP_CRACKS, F_at=10) == (("x [mm]", "width [mm]"),)
    uniform = xlfrp.calculate("bond-slip", **without(KISICEK, "a"), F_at=10)["delta_at"]
    assert uniform == pytest.approx(5 * 10e3 * 2700**3 / (384 * 33282 * I), rel=0.003)


def test_the_load_drops_at_each_crack_only_under_displacement_control():
    load, deflection = columns(FRP_BOND_SLIP)
    assert len(load) == 50
    assert (np.diff(load) >= 0).all()
    assert (load[-1], deflection[-1]) == pytest.approx((beam()["F_u"], beam()["delta_u"]))
    load, deflection = columns(FRP_BOND_SLIP, control="displacement")
    drops = np.diff(load) < 0
    cracks = len(columns(FRP_BOND_SLIP_CRACKS, F_at=load[-1])[0])
    assert drops.sum() == (cracks + 1) / 2
    assert np.diff(deflection)[drops] == pytest.approx(0, abs=1e-4)
    assert (np.diff(deflection) > -1e-4).all()


def test_the_tables_agree_with_the_steps_in_either_units():
    result = beam(g=1.4)
    profile = columns(FRP_BOND_SLIP_PROFILE, g=1.4)
    assert profile.shape[1] <= 400
    assert profile[5].max() == pytest.approx(result["delta_at"])
    assert columns(FRP_BOND_SLIP_CRACKS, g=1.4)[1].max() == pytest.approx(result["w_at"])
    assert cells(FRP_BOND_SLIP, units="US")[0] == ("load [kip]", "deflection [in]")
    assert columns(FRP_BOND_SLIP, units="US")[1] == pytest.approx(columns(FRP_BOND_SLIP)[1] / 25.4)


def test_the_bars_pull_out_when_the_shear_flow_exceeds_the_bond():
    # V/z = perimeter·τ, with z from 217.9 MPa under 20 kNm.
    z = 20e6 / (217.9 * 387)
    result = beam(tau_bond=1)
    assert result["mode"] == "bond failure"
    assert result["F_u"] == pytest.approx(2 * z * 4 * 387 / 12.7 / 1e3, rel=0.02)


def test_random_beams_reach_a_named_failure():
    random, modes = np.random.default_rng(7), set()
    for i in range(200):
        b, h, f_c, E_f, strain, rho, span, share, tau, peak, left = random.uniform(
            [120, 150, 20, 35e3, 0.008, 0.002, 6, 0.2, 0.5, 0.05, 0.1],
            [500, 700, 58, 160e3, 0.02, 0.02, 12, 0.5, 15, 1.5, 1.2],
        )
        inputs = {
            "b": b, "h": h, "d": 0.87 * h, "f_c": f_c, "E_f": E_f, "f_fu": E_f * strain,
            "A_f": rho * b * 0.87 * h, "d_b": random.uniform(8, 25), "L": span * h,
            "a": share * span * h * (i % 5 > 0), "g": 25e-6 * b * h * (i % 2),
        }  # fmt: skip
        if i % 3:
            inputs["bond_curve"] = [[peak / 5, 0.7 * tau], [peak, tau], [4 * peak, left * tau]]
        result = xlfrp.calculate("bond-slip", **inputs)
        assert result["delta_u"] > 0, inputs
        modes.add(result["mode"])
    assert modes >= {"concrete crushing", "FRP rupture", "bond failure"}


def test_members_in_an_array_stand_or_fail_alone():
    result = beam(a=np.array([900, 2000, 1350]), tau_bond=np.array([7, 7, 1]))
    assert list(result["mode"]) == ["concrete crushing", None, "bond failure"]
    assert result["delta_u"][0] == pytest.approx(beam(tau_bond=7)["delta_u"])


def test_a_load_past_the_peak_fails_and_has_no_deflection():
    result = beam(F_at=200)
    assert result["verdict"].startswith("FAIL")
    assert isinstance(result.error("delta_at"), NoSolutionError)
    assert cells(FRP_BOND_SLIP_PROFILE, F_at=200).code == "#NUM!"


def test_no_convergence_is_an_error(monkeypatch):
    monkeypatch.setattr(slip, "_MOST_STEPS", 2)
    with pytest.raises(NoSolutionError, match="did not converge"):
        beam()["F_u"]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"A_s": 400}, "FRP bars only"),
        ({"b_eff": 600, "h_f": 80}, "rectangle"),
        ({"support": "cantilever"}, "simple span"),
        ({"a": 1400}, "more than half"),
        ({"A_f": 0}, "no bars"),
        ({"s_crack": 20, "L": 9000}, "over 200 cracks"),
        ({"bond_curve": [[0.1, 5], [0.1, 6]]}, "slips must rise"),
        ({"bond_curve": [[0.1, 5], [0.2, -1]]}, "stresses must lie"),
        ({"bond_curve": [[0.1, 0], [0.2, 0]]}, "stresses must lie"),
        ({"bond_curve": [[0, 5], [0.2, 6]]}, "at no slip"),
    ],
)
def test_refusals(changes, message):
    with pytest.raises(InputError, match=message):
        beam(**changes)["F_u"]


def test_failure_under_self_weight_is_an_error():
    with pytest.raises(NoSolutionError, match="alone"):
        beam(g=100)["delta_u"]
