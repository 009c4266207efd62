"""Deflection, against the Skopje beams, closed forms and a separate scalar calculation."""

import random

import numpy as np
import pytest
from beams import SKOPJE, block, without
from service_by_hand import deflections, random_beam

from xlfrp import calculate
from xlfrp.core.errors import InputError
from xlfrp.functions.service import FRP_DEFLECTION, FRP_DEFLECTION_LT, FRP_ICR, FRP_IG, FRP_MCR

METHODS = ("branson", "branson4", "bischoff", "aci318", "ec2", "hsc")
UNIFORM = without(SKOPJE, "a") | {"g": 10, "method": "ec2"}
BARS = without(UNIFORM, "A_s", "A_s2", "d_2", "E_s", "f_y") | {"A_f": 900, "E_f": 50000}
BONDED = UNIFORM | {"A_f": 50, "E_f": 170000, "g_0": 5}
E_I_G = 30483 * 150 * 280**3 / 12


def deflection(beam, **changes):
    return calculate("deflection", **beam | changes)


# Recalculated independently: series A at once, then B and C at once and after a year.
@pytest.mark.parametrize(
    ("method", "expected"),
    [
        ("branson", (4.01, 0.489, 1.236, 1.95, 4.93)),
        ("branson4", (4.58, 0.489, 1.236, 2.33, 5.90)),
        ("ec2", (3.75, 0.447, 1.41, 1.83, 4.39)),
    ],
)
def test_skopje_deflections(method, expected):
    result = deflection(SKOPJE, method=method, P=np.array([11.6, 4.0, 7.8]))
    (A, B, C), (_, B_year, C_year) = result["delta"], result["delta_lt"]
    assert (A, B, B_year, C, C_year) == pytest.approx(expected, rel=0.02)


@pytest.mark.parametrize("kind", ["steel", "bonded", "bars"])
@pytest.mark.parametrize("method", METHODS)
def test_random_beams_agree_with_the_scalar_calculation(method, kind):
    pick = random.Random(f"{method} {kind}")
    # Under ec2, xlfrp gives both stages of a strengthened beam the same mean zeta.
    tolerance = 5e-3 if (method, kind) == ("ec2", "bonded") else 5e-4
    for _ in range(8):
        beam = random_beam(pick, kind) | {"method": method}
        if method != "ec2" and pick.random() < 0.3:
            beam["long_term"] = "xi"
        result = deflection(beam)
        found = result["delta"], result["delta_lt"]
        assert found == pytest.approx(deflections(beam), rel=tolerance), beam


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    ("loads", "times_EI"),
    [
        ({"g": 0.5}, 5 * 0.5 * 2800**4 / 384),
        ({"g": 0, "P": 1, "a": 900}, 1000 * 900 * (3 * 2800**2 - 4 * 900**2) / 24),
        ({"g": 0, "P": 0.5, "a": 1400}, 1000 * 2800**3 / 48),
        ({"g": 0.2, "support": "cantilever"}, 0.2 * 2800**4 / 8),
        ({"g": 0, "P": 1, "a": 900, "support": "cantilever"}, 1000 * 900**2 * 7500 / 6),
        ({"g": 0, "P": 0.5, "a": 2800, "support": "cantilever"}, 500 * 2800**3 / 3),
    ],
)
def test_uncracked_deflections_are_the_closed_forms(method, loads, times_EI):
    result = deflection(UNIFORM | loads, method=method, eps_cs=0)
    n = 200100 / 30483
    areas, depths = np.array([150 * 280, n * 226.2, n * 100.5]), np.array([140, 250, 30])
    with_bars = E_I_G + 30483 * areas @ (depths - np.average(depths, weights=areas)) ** 2
    stiffness = {"ec2": with_bars, "hsc": E_I_G / 2}.get(method, E_I_G)
    assert result["cracking"] == "uncracked"
    assert result["delta"] == pytest.approx(times_EI / stiffness, rel=1e-9)


@pytest.mark.parametrize("beam", [UNIFORM, BARS, BONDED], ids=["steel", "bars", "bonded"])
@pytest.mark.parametrize("method", METHODS)
def test_I_eff_falls_from_uncracked_towards_cracked(method, beam):
    result = deflection(beam, method=method, g=np.geomspace(0.01, 100, 300))
    I_eff, uncracked = result["I_eff"], result["I_I" if method == "ec2" else "I_g"]
    assert np.all((result["I_cr"] <= I_eff) & (I_eff <= uncracked * (1 + 1e-12)))
    assert np.all(np.diff(I_eff) <= 1e-3)
    assert I_eff[0] == pytest.approx(np.max(uncracked))


def test_K_and_a_moment_serve_other_end_conditions():
    result = deflection(without(UNIFORM, "g"), method="branson", K=1 / 16, M_ser=4, M_sus=3)
    at_once = 4e6 * 2800**2 / 16 / E_I_G
    assert result["delta"] == pytest.approx(at_once)
    multiplier = 2.08 * (1 - 0.6 * 100.5 / 226.2)
    assert result["delta_lt"] == pytest.approx(at_once * (1 + 0.75 * multiplier))


@pytest.mark.parametrize("method", METHODS)
def test_moments_stand_for_the_loads_that_cause_them(method):
    expected = deflection(UNIFORM, method=method, g=6, q=4, psi_2=0.5)["delta_lt"]
    alone = deflection(without(UNIFORM, "g"), method=method, M_ser=9.8, M_sus=7.84)
    mixed = deflection(UNIFORM, method=method, g=0, q=10, psi_2=0, M_sus=7.84)
    assert (alone["delta_lt"], mixed["delta_lt"]) == pytest.approx((expected, expected))


@pytest.mark.parametrize(("months", "xi"), [(3, 1.0), (6, 1.2), (12, 1.4), (60, 2), (600, 2)])
def test_xi_follows_the_duration(months, xi):
    result = deflection(UNIFORM, method="aci318", long_term="xi", t=28 + months * 365 / 12)
    assert result["lambda_t"] == pytest.approx(xi / (1 + 50 * 100.5 / (150 * 250)))


def test_frp_bonded_under_the_whole_load_stiffens_nothing():
    assert deflection(BONDED, g_0=10)["delta_lt"] == pytest.approx(deflection(UNIFORM)["delta_lt"])


@pytest.mark.parametrize(("check", "ratio"), [("total", 250), ("after", 500)])
def test_each_limit_can_be_set_and_can_fail(check, ratio):
    result = deflection(UNIFORM)
    demand = result["delta_lt"] - (result["delta"] if check == "after" else 0)
    assert result["verdict"] == "OK"
    assert result[f"u_{check}"] == pytest.approx(demand * ratio / 2800)
    assert deflection(UNIFORM | {f"span_{check}": 2000})["verdict"] == "FAIL"


@pytest.mark.parametrize(
    ("name", "beam"),
    [
        ("yield", UNIFORM | {"g": 30}),
        ("yield", without(UNIFORM, "f_y") | {"g": 30}),
        ("nonlinear creep", UNIFORM | {"f_c": 15}),
        ("humidity", without(UNIFORM, "phi_creep") | {"RH": 30}),
        ("concrete class", without(UNIFORM, "E_c") | {"f_c": 110}),
        ("FRP bars", BARS | {"method": "branson"}),
        ("service moment", BONDED | {"g_0": 16}),
        ("sustained moment", UNIFORM | {"M_sus": 2}),
        ("actions out of step", UNIFORM | {"M_ser": 15}),
        ("flange in hogging", UNIFORM | {"support": "cantilever", "b_eff": 600, "h_f": 80}),
    ],
)
def test_warnings(name, beam):
    result = deflection(beam)
    assert f"Warning ({name})" in " ".join(result.warnings())
    assert result["verdict"] != "OK"


@pytest.mark.parametrize(
    ("words", "beam"),
    [
        ("method is missing", without(UNIFORM, "method")),
        ("K serves only", UNIFORM | {"K": 0.06}),
        ("before loading", UNIFORM | {"t": 20}),
        ("must lie between", UNIFORM | {"t_at": 400}),
        ("M_sus = 12 kNm is more", UNIFORM | {"M_sus": 12}),
        ("M_perm = 30 kNm is more", UNIFORM | {"M_perm": 30}),
        ("phi_creep is missing", without(UNIFORM, "phi_creep")),
        ("A_s is missing", without(BONDED, "A_s")),
        ("g_0", without(BONDED, "g_0")),
    ],
)
def test_refusals(words, beam):
    with pytest.raises(InputError, match=words):
        deflection(beam)["verdict"]


def test_section_properties_ask_only_for_what_they_use():
    shape = {"b": 150, "h": 280}
    assert FRP_IG(block(shape)) == pytest.approx(274.4e6)
    assert FRP_MCR(block(shape | {"f_ct": 3})) == pytest.approx(5.88)
    # n·A_s = 1875 mm² puts the axis at 100 mm: 150·100²/2 = 1875·400.
    steel = {"h": 550, "d": 500, "A_s": 187.5, "E_c": 20000}
    assert FRP_ICR(block(shape | steel)) == pytest.approx(150 * 100**3 / 3 + 1875 * 400**2)


@pytest.mark.parametrize("method", METHODS[:-1])
def test_only_the_long_term_needs_creep(method):
    beam = without(UNIFORM, "phi_creep", "eps_cs", "t", "t_0", "f_c") | {"method": method}
    assert FRP_DEFLECTION(block(beam)) == pytest.approx(deflection(UNIFORM | beam)["delta"])
    assert "phi_creep is missing" in FRP_DEFLECTION_LT(block(beam)).reason


@pytest.mark.parametrize("method", METHODS)
def test_the_finishes_see_all_that_follows_the_permanent_load(method):
    before = deflection(UNIFORM, method=method, g=5)["delta"]
    result = deflection(UNIFORM, method=method, g=5, q=6)
    assert result["delta_after"] == pytest.approx(result["delta_lt"] - before)
