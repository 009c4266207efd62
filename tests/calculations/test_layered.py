"""The layered beam, against closed forms, other solvers and finer versions of itself."""

from dataclasses import replace

import curvature_oracle
import numpy as np
import pytest
from examples.layered import BONDED, FRP_BARS, STEEL
from pytest import approx

import xlfrp
from xlfrp.core.errors import InputError, NoSolutionError
from xlfrp.functions.layered import FRP_LAYERED, FRP_LAYERED_HISTORY, FRP_LAYERED_PROFILE
from xlfrp.mechanics import ageing, fibre_section
from xlfrp.mechanics.layered import bending, sustained
from xlfrp.mechanics.layered.beam import analyse
from xlfrp.mechanics.layered.section import Bars, Concrete, Section, layers
from xlfrp.mechanics.layered.span import stations
from xlfrp.mechanics.stress_strain import ElasticPlastic, Popovics

BARS = ElasticPlastic(200_000, 500)
CREEP = {"phi_creep": 2, "eps_cs": 0.0003, "t": 365}
# Strong concrete is all but linear at low stress.
LINEAR = STEEL | {"f_c": 80, "E_c": 40_000, "f_ct": 4.5}


def layered(inputs, **changes):
    given = {name: value for name, value in (inputs | changes).items() if value is not None}
    return xlfrp.calculate("layered", **given)


def transformed(A_s=1257, d=450, b=300, h=500, n=5):
    y = (b * h * h / 2 + n * A_s * d) / (b * h + n * A_s)
    return y, b * h**3 / 12 + b * h * (y - h / 2) ** 2 + n * A_s * (d - y) ** 2


def beam_of(count=60, intervals=120, a=2000):
    concrete = Concrete(Popovics(30, 0.002, 2.0, 1, 1), 30_000, 2.9, 0.0027)
    section = Section(
        concrete, 0.0035, 500, *layers(300, 500, 0, 0, count), (Bars(BARS, 1257, 450),)
    )
    span = stations(6000, a, False, intervals)
    return analyse(section, span, span.moments(4, 0), span.moments(0, 0))


def a_year():
    def shape(duration):
        return (duration / (500 + duration)) ** 0.3

    return sustained.Ageing(28, 365, lambda age: 5 / age**0.2, shape, lambda age: age * 1e-6)


@pytest.mark.parametrize(
    ("changes", "lever", "flexibility"),
    [
        ({}, 1000, 2000 * (3 * 6000**2 - 4 * 2000**2) / 48),
        ({"a": 3000}, 1500, 6000**3 / 48),
        ({"a": None}, 750, 5 * 6000**3 / 384),
        ({"support": "cantilever"}, 2000, 2000**2 * (3 * 6000 - 2000) / 6),
        ({"support": "cantilever", "a": None}, 3000, 6000**3 / 8),
    ],
)
def test_an_uncracked_beam_is_elastic(changes, lever, flexibility):
    result, (y, I) = layered(LINEAR, F_at=10, **changes), transformed()
    assert result["delta_at"] == approx(1e4 * flexibility / (40_000 * I), rel=0.002)
    assert result["F_cr"] == approx(4.5 * I / (500 - y) / lever / 1000, rel=0.002)


def test_frp_bars_rupture_at_the_cracked_elastic_moment():
    result = layered(FRP_BARS, A_f=200, f_c=80, E_c=40_000, f_ct=2, f_fu=900)
    n_rho = 45 / 40 * 200 / (200 * 260)
    k = np.sqrt(2 * n_rho + n_rho**2) - n_rho
    assert result["mode"] == "FRP rupture"
    assert result["M_fail"] == approx(200 * 900 * 260 * (1 - k / 3) / 1e6, rel=0.01)


@pytest.mark.parametrize("M_0", [0, 150])
def test_a_plate_debonds_at_the_moment_that_the_aci_section_gives(M_0):
    inputs = BONDED | {"b_f": 100, "t_f": 2.4, "M_0": M_0, "E_c": 30_000}
    aci = xlfrp.calculate(
        "flexure", **inputs, code="ACI", factors="none", fibre="carbon", exposure="interior"
    )
    result = layered(inputs)
    assert result["mode"] == "FRP debonding"
    assert result["M_fail"] == approx(aci["M_Rd"], rel=0.02)  # ACI counts no tension


def test_bonding_under_load_leaves_the_beam_more_deflected():
    late, early = (layered(BONDED, M_0=M_0, F_at=150)["delta_at"] for M_0 in (150, 0))
    assert early < late < layered(STEEL, g=8, F_at=150)["delta_at"]


def test_with_no_tension_the_section_agrees_with_two_other_solvers():
    n = 0.8 + 80 / 17
    law = Popovics(80, 80 / (3320 * 80**0.5 + 6900) * n / (n - 1), n, 1, 0.67 + 80 / 62)
    steel = ((BARS, 4825, 540), (BARS, 628, 50))
    bars = tuple(Bars(*each) for each in steel)
    section = Section(Concrete(law, 36_600, 1e-4, 1e-3), 0.003, 600, *layers(300, 600, 0, 0), bars)
    M, kappa, _ = (each[0, 45::5] for each in bending.paths(section, np.zeros(1)))
    strips = (fibre_section.Strip(law, 300, 0),)
    exact = fibre_section.FibreSection(
        600, strips, tuple(fibre_section.Bar(*each) for each in steel)
    )
    assert approx(exact.bent_to(kappa)[1], rel=0.002) == M
    assert approx(curvature_oracle.peer_moments(kappa, mesh_size=0.001), rel=0.005) == M / 1e6


@pytest.mark.parametrize("eps_cs", [0, 0.0002])
def test_an_uncracked_beam_ages_as_the_age_adjusted_modulus_says(eps_cs):
    inputs = LINEAR | CREEP | {"eps_cs": eps_cs, "a": None, "g": 4, "F_at": 0}
    known = inputs | {"E_s": 200_000, "x": 500}
    names = ageing.elastic_section.__code__.co_varnames[
        : ageing.elastic_section.__code__.co_argcount
    ]
    section = ageing.elastic_section(*(known.get(name, 0) for name in names))
    creep = 1 + ageing.k_phi(section, 2, 0.8)
    expected = 5 * 4 * 6000**4 / 384 / (40_000 * transformed()[1]) * creep
    expected += ageing.kappa_cs(section, 2, 0.8, eps_cs) * 6000**2 / 8
    assert layered(inputs)["delta_lt"] == approx(expected, rel=0.02)


@pytest.mark.parametrize("a", [2000, 3000, 0])
def test_finer_layers_stations_and_steps_change_little(a):
    def results(beam, steps=40):
        at_once = beam.deflection(np.array([60, 100, 0.9 * beam.F_u]))
        return [beam.F_u, *at_once, sustained.history(beam, 60, a_year(), steps).deflection[-1]]

    usual = results(beam_of(a=a))
    assert results(beam_of(count=120, a=a)) == approx(usual, rel=0.01)
    assert results(beam_of(intervals=240, a=a)) == approx(usual, rel=0.01)
    assert results(beam_of(a=a), steps=80) == approx(usual, rel=0.005)
    # The peak is flat, so the deflection there is less sure than the load.
    beams = beam_of(a=a), beam_of(240, 240, a)
    coarse, fine = (beam.deflection(np.array([beam.F_u])) for beam in beams)
    assert coarse == approx(fine, rel=0.04)


def test_with_no_creep_or_shrinkage_nothing_moves():
    result = layered(BONDED, phi_creep=0, eps_cs=0, t=365)
    assert result["delta_lt"] == approx(result["delta_at"], rel=0.003)


def test_shrinkage_cracks_a_beam_that_was_whole_on_loading():
    whole = layered(STEEL | CREEP, eps_cs=0.0006, F_at=0.98 * layered(STEEL)["F_cr"])
    stronger = layered(STEEL | CREEP, eps_cs=0.0006, F_at=whole["F_at"], f_ct=5)
    assert whole["delta_at"] == approx(stronger["delta_at"], rel=0.001)
    assert whole["delta_lt"] > 1.05 * stronger["delta_lt"]


def random_beam(rng):
    b, h, f_c = rng.uniform(120, 500), rng.uniform(200, 900), rng.uniform(16, 90)
    L, area = h * rng.uniform(6, 20), b * h * 10 ** rng.uniform(-3, -1.4)
    beam = {"b": b, "h": h, "d": 0.88 * h, "f_c": f_c, "L": L, "g": b * h * 1e-6}
    beam |= [{}, {"a": L / 2}, {"a": L / 3}, {"support": "cantilever", "a": L / 2}][rng.integers(4)]
    beam |= [{}, {"b_eff": 3 * b, "h_f": h / 5}][rng.integers(2)]
    steel = {"A_s": area, "f_y": 500, "A_s2": area * rng.uniform(0.2, 0.5), "d_2": 0.1 * h}
    plate = {"E_f": 165_000, "f_fu": 2800, "t_f": 1.2, "b_f": b / 2, "M_0": area * h * 2e-4}
    return beam | [steel, steel | plate, {"A_f": area, "E_f": 50_000, "f_fu": 900}][rng.integers(3)]


@pytest.mark.parametrize("seed", range(60))
def test_a_random_beam_rises_to_a_named_failure(seed):
    inputs = random_beam(np.random.default_rng(seed))
    result, curve = layered(inputs), np.array(FRP_LAYERED(list(inputs.items()))[1:])
    assert result["mode"]
    assert (np.diff(curve, axis=0) >= 0).all()
    assert curve[-1] == approx([result["F_u"], result["delta_u"]])
    if seed < 8:
        aged = layered(inputs, RH=60, t=1000, F_at=0.4 * result["F_u"])
        assert aged["delta_lt"] > aged["delta_at"]


def test_each_member_of_an_array_stands_alone():
    result = layered(STEEL | CREEP, g=[4, 400, 4, 4], F_at=[50, 50, 900, 50], a=[2000] * 3 + [4000])
    assert result["delta_lt"][0] == layered(STEEL | CREEP, g=4, F_at=50)["delta_lt"]
    assert np.isnan(result["delta_lt"][1:]).all()
    assert "fails under g" in str(result.error("mode", 1))
    assert "more than the beam can carry" in str(result.error("delta_at", 2))
    assert "half the span" in str(result.error("F_u", 3))
    assert list(result["verdict"]) == ["OK", None, "FAIL", None]


@pytest.mark.parametrize(
    ("inputs", "symbol", "error", "words"),
    [
        (BONDED | {"M_0": 400}, "F_u", NoSolutionError, "before its FRP is bonded"),
        (BONDED | CREEP | {"F_at": 300}, "delta_lt", NoSolutionError, "FRP debonding while"),
        (STEEL | CREEP | {"t": 28}, "delta_lt", InputError, "no time"),
        (STEEL | {"t": 365}, "delta_lt", InputError, "RH"),
        (FRP_BARS | {"A_s2": 100, "d_2": 30}, "F_u", InputError, "top steel"),
    ],
)
def test_refusals(inputs, symbol, error, words):
    with pytest.raises(error, match=words):
        layered(inputs)[symbol]


def test_no_convergence_is_an_error(monkeypatch):
    monkeypatch.setattr(sustained, "ITERATIONS", 1)
    assert "did not converge" in str(layered(STEEL | CREEP).error("delta_lt"))
    section = replace(beam_of().section, h=np.nan)
    with pytest.raises(NoSolutionError, match="did not converge"):
        analyse(section, stations(6000, 0, False), np.zeros(121), np.zeros(121))


def test_the_tables_agree_with_the_steps_in_either_units():
    inputs = STEEL | CREEP | {"F_at": 100, "n_points": 20}
    block, result = list(inputs.items()), layered(inputs)
    curve = FRP_LAYERED(block)
    assert (len(curve), *curve[:2]) == (21, ("load [kN]", "deflection [mm]"), (0, 0))
    midspan = FRP_LAYERED_PROFILE(block)[21]
    assert (*midspan[:2], midspan[-1]) == approx((3000, 100, result["delta_at"]))
    history = FRP_LAYERED_HISTORY(block, "units", "US")
    assert history[0] == ("age [days]", "deflection [in]")
    assert history[1] == approx((28, result["delta_at"] / 25.4))
    assert history[-1] == approx((365, result["delta_lt"] / 25.4))
    assert "give RH" in FRP_LAYERED_HISTORY(list(STEEL.items())).reason
