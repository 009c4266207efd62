"""High-strength concrete, against hand calculations, quadrature and structuralcodes."""

import numpy as np
import pytest
from curvature_oracle import SECTION, STIRRUPS, mansur, peer_moments, thorenfeldt
from scipy.integrate import quad
from scipy.optimize import brentq

import xlfrp
from xlfrp.calculations.high_strength.laws import law
from xlfrp.core.errors import InputError, NoSolutionError
from xlfrp.functions import CATALOGUE
from xlfrp.templates.high_strength import EXAMPLE

SINGLY = {"b": 300, "h": 600, "d": 540, "A_s": 3000, "f_y": 500, "f_c": 80}
BLOCK = [[symbol, value] for symbol, value in EXAMPLE.items()]


def solve(base, **changes):
    return xlfrp.calculate("high-strength", **base | changes)


def near(value, rel=1e-3):
    return pytest.approx(value, rel=rel)


def test_the_workbook_gives_the_published_values_at_80_mpa(check_template):
    expected = {
        "E_Th": 36595, "eps_Th": 0.002671, "f_rising": 48.64, "f_falling": 45.33,
        "alpha_ibrahim": 0.75, "beta_ibrahim": 0.75, "alpha_ceb": 0.725, "alpha_ceb_block": 0.578,
        "f_r": 8.27, "E_c": 37793,
    }  # fmt: skip
    values = check_template("high-strength", f_c=80)["values"]
    assert {symbol: values[symbol] for symbol in expected} == near(expected, 5e-4)


def test_an_over_reinforced_section_fails_and_has_no_ductility(check_template):
    assert check_template("high-strength", A_s=6000)["exit_code"] == 1
    result = solve(SINGLY, A_s=16000, analysis="elastic")
    assert isinstance(result.error("mu_phi"), NoSolutionError)
    assert "before the steel yields" in result.message()
    assert result["verdict"] == "FAIL"


@pytest.mark.parametrize("hoop_stress", [0, 6])
@pytest.mark.parametrize("curve", ["mansur", "mansur-fibre"])
def test_mansurs_curves(curve, hoop_stress):
    strains = np.array([0, 0.001, 0.002, 0.003, 0.01])
    found = CATALOGUE["FRP_STRESS"]([strains.tolist()], 80, curve, hoop_stress)
    assert found[0] == near(mansur(strains, hoop_stress, curve != "mansur"), 1e-12)


@pytest.mark.parametrize("f_c", [40, 80, 130])
@pytest.mark.parametrize(("curve", "hoops"), [("thorenfeldt", 0), ("mansur", 0), ("mansur", 8)])
def test_the_integrals_agree_with_quadrature(curve, hoops, f_c):
    concrete = law(curve, f_c, hoops)
    for end in (0.001, 0.004, 0.03 if hoops else 0.005):
        exact = [
            quad(lambda e, n=n: concrete.stress(e) * e**n, 0, end, points=[concrete.eps_peak],
                 epsabs=0)[0]
            for n in (0, 1)
        ]  # fmt: skip
        assert concrete.integrals(end) == near(exact, 1e-4)


@pytest.mark.parametrize(
    ("name", "stress", "centroid"),
    [("aci", 0.85, 0.5), ("ibrahim", 0.75, 0.5), ("ceb_block", 0.578, 0.5),
     ("ceb", 0.725 * 17 / 21, 99 / 238)],
)  # fmt: skip
def test_each_block_by_hand(name, stress, centroid):
    depth = 1.5e6 / (stress * 80 * 300)
    assert solve(SINGLY)[f"M_n_{name}"] == near(1.5 * (540 - centroid * depth), 1e-9)


def test_a_curve_in_the_section_solver():
    area, moment = (quad(lambda e, n=n: thorenfeldt(e) * e**n, 0, 0.003)[0] for n in (0, 1))
    x = 1.5e6 / (300 * area / 0.003)
    assert solve(SINGLY)["M_n_thorenfeldt"] == near(1.5 * (540 - x * (1 - moment / area / 0.003)))


def test_design_resistance_and_limits_by_hand():
    result = solve(SINGLY, block="ceb-block", analysis="redistributed")
    force = 3000 * 500 / 1.15
    x = force / (0.578 * 80 / 1.5 * 300)
    assert (result["M_Rd"], result["xi_axis"]) == near((force * (540 - x / 2) / 1e6, x / 540))
    assert (result["rho_b"], result["k_rho"]) == near((0.04822, 0.4333))
    assert solve(SINGLY, block="aci")["M_Rd"] == near(0.9 * 1.5 * (540 - 73.53 / 2))
    assert "A hinge needs stirrups" in str(result.error("verdict"))


def test_cracking_with_restrained_shrinkage_by_hand():
    result = solve(SINGLY, eps_cs=4e-4, phi_creep=2)
    # The bars' force on the plain section closes the gap that free shrinkage would open.
    n = 200_000 / (37793 / 2.6)
    force = 200_000 * 3000 * 4e-4 / (1 + n * 3000 * (1 / 180_000 + 240**2 / 5.4e9))
    sigma_sh = force * (1 / 180_000 + 240 * 300 / 5.4e9)
    assert result["M_cr"] == near((8.267 - sigma_sh) * 18)


@pytest.mark.parametrize("confined", [False, True])
def test_the_curve_agrees_with_structuralcodes(confined):
    inputs = SECTION | (STIRRUPS if confined else {"curve": "thorenfeldt"})
    kappas = np.linspace(0, solve(inputs)["kappa_ult"], 21)[1:]
    peer = peer_moments(kappas, confined, mesh_size=0.0002 if confined else 0.001)
    assert solve(inputs, kappa=kappas)["M_kappa"][:-1] == near(peer[:-1], 0.005)


def test_the_landmarks_agree_with_thin_layers():
    result = solve(SECTION | STIRRUPS, L=8000)
    y = (np.arange(6000) + 0.5) / 10
    rho = 780 * 157 / (240 * 540 * 100)

    def axis(kappa):
        def force(x):
            strain, core = np.maximum(kappa * (x - y), 0), 240 * (y > 30)
            cover = (300 - core) * mansur(strain) * (strain < 0.004)
            steel = np.clip(2e5 * kappa * (x - np.array([540, 50])), -500, 500) @ [4825, 628]
            return (cover + core * mansur(strain, 500 * rho)).sum() / 10 + steel

        return brentq(force, 1, 540)

    first_yield, end = result["kappa_yield"], result["kappa_ult"]
    assert first_yield * (540 - axis(first_yield)) == near(0.0025)
    assert end * (axis(end) - 30) == near(0.004 + 0.9 * rho * 500 / 300)
    assert result["mu_delta"] == near(1 + 3 * (end / first_yield - 1) * 0.0675 * (1 - 0.03375))
    light = solve(SECTION | STIRRUPS, A_s=1500)
    assert (result["ends_by"], light["ends_by"]) == ("crushing", "steel rupture")


def test_arrays_equal_scalars_and_the_peak_is_the_greatest():
    uniform = np.random.default_rng(0).uniform
    varied = {"f_c": uniform(40, 130, 200), "A_s": uniform(800, 6000, 200)}
    varied["s_w"] = uniform(60, 300, 200)
    together = solve(EXAMPLE | varied)
    assert np.isfinite(together["mu_phi"]).all()
    for share in np.geomspace(0.02, 1, 25):
        moments = solve(EXAMPLE | varied, kappa=share * together["kappa_ult"])["M_kappa"]
        cracked = share * together["kappa_ult"] > together["kappa_cr"]
        assert (moments <= together["M_top"] * (1 + 1e-4))[cracked].all()
    for index in range(5):
        alone = solve(EXAMPLE | {name: values[index] for name, values in varied.items()})
        for symbol in ("M_Rd", "M_top", "M_ult", "mu_delta"):
            assert together[symbol][index] == near(alone[symbol], 1e-6)


def test_the_table_runs_from_nothing_to_failure_in_either_units():
    result, table = solve(EXAMPLE), CATALOGUE["FRP_MOMENT_CURVATURE"](BLOCK)
    assert len(table) == 60
    assert table[0] == (0, 0)
    for point in ("cr", "yield", "top", "ult"):
        assert near((result[f"kappa_{point}"], result[f"M_{point}"]), 1e-6) in table
    last = CATALOGUE["FRP_MOMENT_CURVATURE"](BLOCK, "units", "US")[-1]
    assert last == near((25.4 * table[-1][0], table[-1][1] / 1.35582))


def test_block_factors():
    blocks = [["aci", "ibrahim", "ceb-block"]]
    assert CATALOGUE["FRP_BLOCK_ALPHA"](80, blocks)[0] == near([0.85, 0.75, 0.578])
    assert CATALOGUE["FRP_BLOCK_BETA"](80, blocks)[0] == near([0.65, 0.75, 1])


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [((-0.001, 80, "mansur"), "negative"), ((None, 80, "mansur"), "empty"),
     ((0.001, 190, "mansur"), "no rising branch"), ((0.001, 80, "thorenfeldt", 5), "confinement")],
)  # fmt: skip
def test_a_stress_that_cannot_be_given_is_an_error(arguments, cause):
    assert cause in CATALOGUE["FRP_STRESS"](*arguments).reason


def test_what_is_out_of_scope_is_said():
    with pytest.raises(InputError, match="rectangular"):
        solve(EXAMPLE, b_eff=900, h_f=120)
    with pytest.raises(NoSolutionError, match="past failure"):
        solve(EXAMPLE, kappa=0.01)["M_kappa"]
    with pytest.raises(InputError, match="no core"):
        solve(EXAMPLE, c_core=70)["mu_phi"]
    assert "FRP is not counted" in solve(EXAMPLE, A_f=200).message()
    assert solve(EXAMPLE, RH=None)["verdict"] == "WARNING"
