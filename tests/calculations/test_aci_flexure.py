"""ACI flexure and anchorage: the guide's example, a brute-force solver, and hand calculations."""

import math

import aci_oracle
import numpy as np
import pytest
from beams import ACI_EXAMPLE, ACI_EXAMPLE_EXPECTED, without
from random_beams import CARBON_SHEET, pick, random_beams

import xlfrp

BEAM = ACI_EXAMPLE | {"A_sw": 142, "s_w": 200, "f_yw": 414, "end_wraps": "yes"}
GROOVED = without(BEAM, "n_f", "t_f", "b_f") | {
    "system": "nsm", "d_b": 10, "n_strips": 3, "h_groove": 20,
    "E_f": 130000, "f_fu": 1900, "eps_fu": 0.014,
}  # fmt: skip
M_CR = 0.62 * math.sqrt(34.47) * 304.8 * 609.6**2 / 6e6
SPAN_MOMENT = 7.315**2 / 8

FAILING = {
    "unstrengthened": {"g": 35},
    "bending": {"q": 32},
    "concrete_stress": {"k_conc": 0.55},
    "steel_stress": {"k_steel": 0.65},
    "frp_stress": {"k_frp": 0.06},
    "shear": {"s_w": 270},
    "anchorage": {"a_l": 250},
    "pull_off": {"f_pull": 1.3},
}
WARNINGS = {
    "weak concrete": BEAM | {"f_c": 16, "q": 15},
    "end wraps": without(BEAM, "end_wraps"),
    "no stirrups": without(BEAM, "A_sw", "s_w", "f_yw"),
    "stirrup spacing": BEAM | {"A_sw": 400, "s_w": 300},
    "yield before bonding": BEAM | {"M_0": 420},
    "no room": GROOVED | {"d_b": 3, "q": 45},
    "no factors": BEAM | {"factors": "none"},
    "groove": without(GROOVED, "h_groove"),
}
REFUSALS = {
    "wider than the soffit": BEAM | {"b_f": 320},
    "not both": GROOVED | {"t_f": 2},
    "does not fit in the cover": without(GROOVED, "h_groove") | {"d_b": 20, "d": 595},
    "reaches the steel": GROOVED | {"h_groove": 70},
    "deeper than its groove": GROOVED | {"h_groove": 8},
    "does not fit in grooves": GROOVED | {"n_strips": 31},
    "contradicts": GROOVED | {"A_f": 400},
}


def flexure(inputs=BEAM, **changes):
    return xlfrp.calculate("flexure", **(inputs | changes))


def assert_values(result, **expected):
    assert {symbol: result[symbol] for symbol in expected} == pytest.approx(expected, rel=2e-3)


def test_the_guides_example():
    result = flexure()
    assert_values(result, **ACI_EXAMPLE_EXPECTED)
    assert (result["mode"], result["verdict"], result.message()) == ("FRP strain", "OK", "")


def test_resistance_agrees_with_a_scan_for_every_equilibrium():
    beams = random_beams(600, 1)
    result = flexure(beams | CARBON_SHEET, code="ACI")
    solved = [aci_oracle.solve(**pick(beams, index)) for index in range(600)]
    assert {0, 1, 2} <= {equilibria for _, equilibria in solved}
    for symbol in solved[0][0]:
        assert result[symbol] == pytest.approx([values[symbol] for values, _ in solved], rel=1e-6)


def test_service_stresses_follow_the_guides_formulas():
    m = random_beams(300, 4) | {"b_eff": 0, "h_f": 0, "A_s2": 0, "d_2": 0}
    result = flexure(m | CARBON_SHEET, code="ACI", M_ser=1.5 * m["M_0"])
    b, h, d, E_f, eps_0 = m["b"], m["h"], m["d"], m["E_f"], result["eps_0"]
    steel, frp = 200e3 * m["A_s"], E_f * m["n_f"] * m["t_f"] * m["b_f"]
    concrete, bars = 4700 * np.sqrt(m["f_c"]) * b, steel + frp
    x = (np.sqrt(bars**2 + 2 * concrete * (steel * d + frp * h)) - bars) / concrete
    stiffness = steel * (d - x / 3) * (d - x) + frp * (h - x / 3) * (h - x)
    curvature = (1.5e6 * m["M_0"] + eps_0 * frp * (h - x / 3)) / stiffness
    assert result["sigma_s"] == pytest.approx(200e3 * curvature * (d - x))
    assert result["sigma_f"] == pytest.approx(E_f * (curvature * (h - x) - eps_0))
    assert result["sigma_c"] == pytest.approx(concrete / b * curvature * x)


@pytest.mark.parametrize(("support", "L"), [("simple", 7000), ("cantilever", 3500)])
def test_cut_off_covers_the_envelope_of_both_combinations(support, L):
    highest = np.array([[10], [12], [500], [3500]])
    g, q, P, a = highest * np.random.default_rng(5).uniform(0.02, 1, (4, 200))
    result = flexure(support=support, L=L, g=g, q=q, P=P, a=a)
    x = np.arange(3501.0)[:, None]
    if support == "simple":
        uniform, point = x * (L - x) / 2e6, np.minimum(x, a) / 1e3
    else:
        uniform, point = (L - x) ** 2 / 2e6, np.maximum(a - x, 0) / 1e3
    dead = g * uniform + P * point
    moment = np.maximum(1.4 * dead, 1.2 * dead + 1.6 * q * uniform)
    assert result["M_Ed"] == pytest.approx(moment.max(axis=0))
    bare = x < result["x_cut"] if support == "simple" else x > result["x_cut"]
    assert (moment[bare] <= M_CR * (1 + 1e-9)).all()


def test_without_factors_the_resistance_is_nominal():
    T = 1935.5 * 413.7
    M_n0 = T * (546.1 - T / (1.7 * 34.47 * 304.8)) / 1e6
    assert_values(flexure(factors="none"), M_Rd0=M_n0, M_Ed=273.3, phi=1, psi_f=1, C_E=1)


@pytest.mark.parametrize(
    ("fibre", "exposure", "C_E", "share"),
    [("carbon", "exterior", 0.85, 0.55), ("glass", "aggressive", 0.5, 0.2),
     ("aramid", "interior", 0.85, 0.3)],
)  # fmt: skip
def test_environment_reduces_rupture_strain_and_creep_limit(fibre, exposure, C_E, share):
    result = flexure(fibre=fibre, exposure=exposure, n_f=1)
    assert_values(result, eps_fd=0.9 * C_E * 0.015, sigma_f_lim=share * C_E * 620.5)


def test_strengthening_limit():
    M_lim = (1.1 * 14.594 + 0.75 * 26.269) * SPAN_MOMENT
    assert_values(flexure(), M_lim=M_lim)
    assert_values(flexure(k_live=1), M_lim=(1.1 * 14.594 + 26.269) * SPAN_MOMENT)
    assert_values(flexure(M_ser=150), M_lim=M_lim)
    assert_values(flexure(without(BEAM, "g", "q", "g_0"), M_ser=200, M_Ed=300), M_lim=220)


def test_dead_load_alone_can_govern():
    assert_values(flexure(g=30, q=2), M_Ed=42 * SPAN_MOMENT, V_Ed=42 * 7.315 / 2)


def test_cut_off_is_a_development_length_past_the_cracking_moment():
    x_cut = 7315 / 2 * (1 - math.sqrt(1 - M_CR / 398.3))
    result = xlfrp.calculate("anchorage", **without(BEAM, "A_sw", "g_0", "f_fu", "eps_fu"))
    assert_values(result, M_cr=M_CR, x_cut=x_cut, L_frp=7315 - 2 * (x_cut - 113.1))
    assert result["verdict"] == "OK"


def test_cut_off_covers_the_combination_that_does_not_govern_at_the_support():
    result = flexure(support="cantilever", L=5000, g=2, g_0=2, q=6, P=650, a=1000)
    assert_values(result, M_Ed=1.4 * (650 + 25))
    # Beyond the point load only 1.2 g + 1.6 q = 12 kN/m cracks the beam.
    free = math.sqrt(2 * M_CR / 12)
    assert_values(result, x_cut=5000 - 1000 * free, V_end=12 * (free - 0.1131))


def test_cut_off_of_a_simple_span_with_point_loads():
    result = flexure(g=0, g_0=0, q=0, P=100, a=2000)
    assert_values(result, M_Ed=280, x_cut=1000 * M_CR / 140, V_end=140)


def test_bars_and_strips_in_grooves():
    f_fd = 130000 * 0.7 * 0.95 * 0.014
    bars = flexure(GROOVED)
    assert_values(bars, A_f=235.6, d_f=599.6, eps_fd=0.00931, l_df=10 * f_fd / (4 * 6.9))
    strips = flexure(without(GROOVED, "d_b"), t_f=2, b_strip=16)
    assert_values(strips, A_f=96, l_df=32 * f_fd / (36 * 6.9))


@pytest.mark.parametrize(
    ("symbol", "needed"),
    [("l_df", "f_c E_f t_f n_f"), ("eps_fd", "f_c E_f t_f n_f eps_fu fibre exposure"),
     ("M_Rd0", "b h d A_s f_y f_c")],
)  # fmt: skip
def test_a_result_asks_only_for_what_it_uses(symbol, needed):
    result = flexure({name: BEAM[name] for name in needed.split()}, code="ACI")
    assert_values(result, **{symbol: ACI_EXAMPLE_EXPECTED[symbol]})


def test_every_check_has_a_failing_case():
    assert {check.name for check in flexure(f_pull=2).checks()} == set(FAILING)


@pytest.mark.parametrize("name", FAILING)
def test_each_check_can_fail(name):
    result = flexure(**FAILING[name])
    assert result[f"u_{name}"] > 1
    assert result["verdict"] == "FAIL"


@pytest.mark.parametrize("name", WARNINGS)
def test_warnings(name):
    result = flexure(WARNINGS[name])
    assert f"Warning ({name})" in result.message()
    assert result["verdict"] != "OK"


@pytest.mark.parametrize("words", REFUSALS)
def test_refusals(words):
    with pytest.raises(xlfrp.InputError, match=words):
        flexure(REFUSALS[words])["M_Rd"]


def test_a_moment_beyond_any_area_is_refused():
    with pytest.raises(xlfrp.NoSolutionError, match="No FRP area carries"):
        flexure(M_Ed=3000)["A_f_req"]
