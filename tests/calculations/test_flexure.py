"""The TR55 procedure, against the lecture's beam and hand calculations on variations of it."""

import math

import pytest
from beams import LECTURE, LECTURE_EXPECTED, without
from structuralcodes.codes import ec2_2004

import xlfrp

NO_LOADS = without(LECTURE, "g", "q", "g_0", "q_0")
NO_STIRRUPS = without(LECTURE, "A_sw", "s_w", "f_yw")
CANTILEVER = LECTURE | {"support": "cantilever", "L": 4500}
POINTS = {"g": 10, "q": 20, "P": 60, "a": 3000, "g_0": 8, "q_0": 0, "P_0": 20}

# Changes to the lecture's beam that fail each check.
FAILING = {
    "unstrengthened": {"g": 40, "q": 20},
    "bending": {"n_strips": 2},
    "debonding": {"t_f": 6, "n_strips": 1, "b_strip": 30},
    "ductility": {"A_s": 5500, "q": 62},
    "anchorage": {"l_min": 2500},
    "pull_off": {"f_pull": 1.4},
    "tau_end": {"tau_lim": 0.1, "l_min": 2400},
    "tau_yield": {"tau_lim": 0.3},
    "concrete_stress": {"k_conc": 0.45},
    "steel_stress": {"k_steel": 0.7},
    "frp_stress": {"k_frp": 0.1},
    "shear": {"s_w": 200},
}


def flexure(inputs=LECTURE, **changes):
    return xlfrp.calculate("flexure", **(inputs | changes))


def assert_values(result, **expected):
    assert {symbol: result[symbol] for symbol in expected} == pytest.approx(expected, rel=2e-3)


def test_lecture_beam():
    result = flexure()
    assert_values(result, **LECTURE_EXPECTED)
    assert (result["mode"], result["n_strips_req"]) == ("crushing", 3)
    assert (result["verdict"], result.message()) == ("OK", "")


def test_lecture_beam_at_other_strain_limits():
    assert_values(flexure(eps_lim=0.006), A_f_req=183.8, M_Rd=707.1)
    assert_values(flexure(eps_lim=0.01), A_f_req=128.8)
    assert flexure(eps_lim=0.006)["mode"] == "FRP strain"


def test_anchorage_calculation_needs_no_service_load_or_stirrups():
    result = xlfrp.calculate("anchorage", **without(NO_LOADS, "A_sw", "s_w"), M_Ed=698.6)
    assert_values(result, T_k_max=97.49, l_t_max=129.2, l_anch=500, x_cut=2724, L_frp=5125)
    assert result["verdict"] == "OK"


def test_every_check_has_a_failing_case():
    assert {check.name for check in flexure(f_pull=2).checks()} == set(FAILING)


@pytest.mark.parametrize("name", FAILING)
def test_each_check_can_fail(name):
    result = flexure(**FAILING[name])
    assert name in [check.name for check in result.checks() if not check.ok]
    assert result[f"u_{name}"] > 1
    assert result["verdict"] == "FAIL"


def test_a_thick_plate_fails_debonding_though_it_passes_bending():
    result = flexure(**FAILING["debonding"])
    assert_values(result, eps_deb=0.41 * math.sqrt(40 / (200_000 * 6)))
    assert result["u_bending"] < 1 < result["u_debonding"]


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        ("no factors", LECTURE | {"factors": "none"}),
        ("concrete class", LECTURE | {"f_c": 95}),
        ("concrete class", LECTURE | {"f_c": 10, "g": 15, "q": 6}),
        ("rupture strain", LECTURE | {"eps_fu": 0.03}),
        ("no stirrups", NO_STIRRUPS | {"g": 15, "q": 6}),
        ("no room", LECTURE | {"t_f": 0.2}),
        ("no room", LECTURE | {"n_strips": 1, "b_strip": 200}),
        ("yield before bonding", LECTURE | {"M_0": 660}),
        ("service moment", LECTURE | {"M_Ed": 69.86}),
        ("service moment", LECTURE | {"M_ser": 0}),
        ("permanent load", LECTURE | {"g_0": 25}),
        ("actions out of step", LECTURE | {"M_Ed": 736, "V_Ed": 330}),
        ("shape of the diagram", LECTURE | {"V_Ed": 400, "s_w": 100}),
        ("design shear", LECTURE | {"V_Ed": 31}),
        ("flange in hogging", CANTILEVER | {"b_eff": 900, "h_f": 150}),
        ("stirrup spacing", LECTURE | {"s_w": 500, "A_sw": 400}),
    ],
)
def test_a_warning_keeps_the_value_but_never_the_ok(name, inputs):
    result = flexure(inputs)
    assert f"Warning ({name})" in result.message()
    assert result["M_Rd"] > 0
    assert result["verdict"] == ("WARNING" if result["u_max"] <= 1 else "FAIL")


def test_a_warning_concerns_only_what_follows_from_its_cause():
    result = flexure(NO_STIRRUPS, f_c=95)
    assert len(result.warnings()) == len(result.warnings(symbol="verdict")) == 2
    assert len(result.warnings(symbol="V_Rd0")) == 2
    assert ["concrete class" in text for text in result.warnings(symbol="M_Rd")] == [True]
    assert result.warnings(symbol="M_Ed") == []


def test_an_area_that_cannot_fit_warns_on_the_resistance():
    result = flexure(without(LECTURE, "n_strips", "b_strip"), A_f=400)
    assert "too wide" in result.warnings(symbol="M_Rd")[0]


def test_saying_there_are_no_stirrups_raises_no_warning():
    assert flexure(NO_STIRRUPS, A_sw=0, g=15, q=6)["verdict"] == "OK"


def test_no_factors_overrides_those_given():
    result = flexure(factors="none", gamma_c=1.5, gamma_Q=1.5)
    assert_values(result, f_cd=40, f_yd=460, E_fd=200_000, M_Ed=48 * 9**2 / 8)


@pytest.mark.parametrize(
    ("fibre", "system", "strain", "modulus", "share"),
    [
        ("carbon", "sheet", 1.4 * 1.4, 1.1, 0.65),
        ("aramid", "plate", 1.5 * 1.1, 1.1, 0.40),
        ("glass", "sheet", 3.5 * 1.4, 1.8, 0.45),
    ],
)
def test_partial_factors(fibre, system, strain, modulus, share):
    result = flexure(fibre=fibre, system=system)
    assert_values(result, eps_fd=0.013 / strain, E_fd=200_000 / modulus, k_frp=share)


@pytest.mark.parametrize("f_c", [20, 50, 55, 90])
def test_concrete_defaults_agree_with_structuralcodes(f_c):
    result = flexure(without(LECTURE, "E_c", "f_ct"), f_c=f_c)
    assert_values(result, E_c=ec2_2004.Ecm(ec2_2004.fcm(f_c)), f_ct=ec2_2004.fctm(f_c))


def test_a_narrow_thick_plate_is_cut_off_where_bond_can_anchor_it():
    # k_b = 1.06*sqrt(1.7143/1.25); T = 0.5*1.2413*100*sqrt(181818*2*3.2); l = 0.7*sqrt(113636).
    # A_f 200 barely moves the section: M = 66.95*7.208e9/(1000*11.73*200*426.2).
    result = flexure(t_f=2, n_strips=1, b_strip=100)
    x_cut = 4500 * (1 - math.sqrt(1 - 482.6 / 698.6))
    assert_values(result, k_b=1.2413, T_k_max=66.95, l_t_max=236.0, M_cut=482.6, x_cut=x_cut)


def test_cantilever():
    # Half the span gives the lecture's moments. 69*(4.5 - x)^2/2 = 589.8 at x = 0.3653 m.
    # The lecture's shears of 176.8 and 72.6 kN give interface shears of 0.0736 and 0.328.
    V_end, V_add = 69 * (4.5 - 1.1515), (69 - 28.125) * 4.5
    result = flexure(CANTILEVER)
    assert_values(result, M_Ed=698.6, V_Ed=310.5, M_0=205.0, M_Rd=740.6, x_cut=365.3)
    assert_values(result, L_frp=365.3 + 500 + 286.2, l_free=4134.7)
    assert_values(result, tau_end=0.0736 * V_end / 176.8, tau_yield=0.328 * V_add / 72.6)


def test_point_loads():
    # w_Ed 43.5, P_Ed 81. Short of the load, 276.75*x - 21.75*x^2 = 589.8 at x = 2.7071 m.
    result = flexure(**POINTS)
    assert_values(result, M_Ed=440.44 + 243, V_Ed=276.75, M_ser=303.75 + 180, M_0=81 + 60)
    assert_values(result, x_cut=2707.1, V_end=276.75 - 43.5 * (2.7071 - 0.7862))
    assert_values(result, V_add=(43.5 - 10.8) * (4.5 - 2.7071) + 81 - 27)


def test_cut_off_between_the_point_loads():
    # 195.75*x - 21.75*x^2 + 243 = 589.8 at x = 2.4252 m; the strip's end is past the load too.
    result = flexure(**POINTS | {"P": 180, "a": 1000})
    assert_values(result, M_Ed=683.44, x_cut=2425.2, V_end=43.5 * (4.5 - 1.639))


def test_cantilever_with_a_point_load():
    # 21.75*(4.5 - x)^2 + 81*(3 - x) = 589.8 at x = 0.3479 m.
    result = flexure(CANTILEVER | POINTS)
    assert_values(result, M_Ed=683.44, V_Ed=276.75, x_cut=347.9, V_add=276.75 - 48.6 - 27)


def test_moments_in_place_of_loads():
    result = flexure(NO_LOADS, M_Ed=698.625, V_Ed=310.5, M_0=205.03, M_ser=486)
    # All the load at bonding now counts as permanent: 1.35*20.25 in place of 28.125 kN/m.
    tau_yield = 0.3284 * (69 - 27.3375) / (69 - 28.125)
    assert_values(result, **LECTURE_EXPECTED | {"tau_yield": tau_yield})
    assert result["verdict"] == "OK"


def test_given_actions_outrank_the_loads():
    result = flexure(M_Ed=730, V_Ed=372.6, M_0=0)
    # The diagram is scaled by 372.6/310.5 = 1.2, to cover the shear as well as the moment.
    x_cut = 4500 * (1 - math.sqrt(1 - 589.8 / (1.2 * 698.6)))
    assert_values(result, eps_0=0, x_cut=x_cut, V_end=1.2 * 69 * (4500 - x_cut + 786.2) / 1000)


@pytest.mark.parametrize("action", ["M_Ed", "V_Ed", "M_0", "M_ser"])
def test_an_action_with_no_loads_is_missing_not_zero(action):
    actions = {"M_Ed": 698, "V_Ed": 310, "M_0": 205, "M_ser": 486}
    result = flexure(without(NO_LOADS | actions, action))
    with pytest.raises(xlfrp.InputError, match=f"{action} is missing"):
        result["verdict"]


@pytest.mark.parametrize(
    ("flange", "x", "I"),
    [
        # n*A_s = 33445. 750*x^2 = 33445*(636 - x); I = 500*x^3 + 33445*(636 - x)^2.
        ({"b_eff": 1500, "h_f": 200}, 147.58, 9.586e9),
        # 175*x^2 + 20000*(x - 40) = 33445*(636 - x); I = (600*x^3 - 250*(x - 80)^3)/3 + the same.
        ({"b_eff": 600, "h_f": 80}, 233.88, 7.663e9),
        # 175*x^2 + 5187*(x - 50) = 33445*(636 - x); I = 350*x^3/3 + 5187*(x - 50)^2 + the same.
        ({"A_s2": 402, "d_2": 50}, 257.33, 7.007e9),
    ],
)
def test_cracked_section(flange, x, I):
    assert_values(flexure(**flange), x_cr0=x, I_cr0=I, eps_0=205.03e6 * (700 - x) / (15500 * I))


@pytest.mark.parametrize(
    "changes",
    [{}, {"theta": 45}, {"s_w": 30}, {"s_w": 900}, {"A_s": 300}, {"h": 220, "d": 180, "b": 400}],
)
def test_shear_agrees_with_structuralcodes(changes):
    beam = LECTURE | changes
    b, d, theta, axial = beam["b"], beam["d"], beam["theta"], (0, 1e5, 0.85 * 40 / 1.5)
    concrete = ec2_2004.VRdc(40, d, beam["A_s"], b, *axial) / 1e3
    stirrups = ec2_2004.VRds(100.5, beam["s_w"], 0.9 * d, theta, 460) / 1e3
    struts = ec2_2004.VRdmax(b, 0.9 * d, 40, theta, *axial) / 1e3
    assert_values(flexure(beam), V_Rd_c=concrete, V_Rd_s=stirrups, V_Rd_max=struts)
    assert_values(flexure(beam), V_Rd0=max(concrete, min(stirrups, struts)))


def test_a_beam_that_needs_no_frp():
    assert_values(flexure(q=10), A_f_req=0, n_strips_req=0, tau_yield=0)


def test_resistance_is_never_below_the_unstrengthened():
    result = flexure(n_strips=1, b_strip=10, eps_lim=0.001, M_0=0)
    assert_values(result, M_Rd=589.8, F_frp=0)
    assert result["mode"] == "unstrengthened"


def test_no_solution_says_what_the_section_can_carry():
    with pytest.raises(xlfrp.NoSolutionError, match=r"M_Ed = 3000 kNm.*can carry is \d+ kNm"):
        flexure(M_Ed=3000)["A_f_req"]
    assert flexure(M_Ed=3000)["verdict"] == "FAIL"


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"n_strips": 4}, "b_f = 440 mm is wider than the soffit"),
        ({"A_f": 250}, "A_f = 250 mm² contradicts"),
        ({"n_strips": None, "b_f": 0}, "no bond to check"),
        ({"d_f": 350, "A_s": 12000}, "d_f = 350 mm is above the neutral axis"),
        ({"P": 10, "a": 2000}, "give P_0"),
        ({"P": 10, "a": 5000}, "more than half the span"),
        ({"P": 10}, "give a"),
        ({"b_eff": 900}, "h_f is missing"),
        ({"h_f": 100}, "b_eff is missing"),
        ({"A_s2": 400_000, "d_2": 50}, "A_s2 = 400000 mm² is over a quarter"),
        ({"A_s2": 400}, "d_2 is missing"),
        ({"s_w": None}, "s_w is missing"),
        ({"q": None}, "M_Ed is missing"),
        ({"g_0": None}, "M_0 is missing"),
        ({"fibre": None}, "fibre is missing"),
        ({"code": None}, "code is missing"),
        ({"system": "nsm"}, "nsm is not offered"),
    ],
)
def test_an_incomplete_or_impossible_member_has_no_verdict(changes, message):
    with pytest.raises(xlfrp.InputError, match=rf"\b{message}"):
        flexure(**changes)["verdict"]
