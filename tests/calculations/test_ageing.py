"""Creep and shrinkage against structuralcodes, and the age-adjusted analysis against statics."""

import random

import numpy as np
import pytest
from beams import SKOPJE, without
from service_by_hand import Section, random_beam
from structuralcodes.codes import ec2_2004 as ec2

from xlfrp import calculate

BEAM = SKOPJE | {"method": "ec2", "P": 7.8}
DRYING = without(BEAM, "phi_creep", "eps_cs")


def by_structuralcodes(f_c, RH, h_0, cement, t_0, t_s, t):
    f_cm = f_c + 8
    humidity = ec2.phi_RH(h_0, f_cm, RH, ec2.alpha_1(f_cm), ec2.alpha_2(f_cm))
    age = ec2.beta_t0(ec2.t0_adj(t_0, ec2.alpha_cement(cement)))
    share = ec2.beta_c(t_0, t, ec2.beta_H(h_0, f_cm, RH, ec2.alpha_3(f_cm)))
    basic = ec2.eps_cd_0(ec2.alpha_ds1(cement), ec2.alpha_ds2(cement), f_cm, ec2.beta_RH(RH))
    drying = ec2.eps_cd(ec2.beta_ds(t, t_s, h_0), ec2.k_h(h_0), basic)
    autogenous = ec2.eps_ca(ec2.beta_as(t), ec2.eps_ca_inf(f_c))
    creep = ec2.phi(ec2.phi_0(humidity, ec2.beta_fcm(f_cm), age), share)
    return float(creep), float(ec2.eps_cs(drying, autogenous))


def test_creep_and_shrinkage_agree_with_structuralcodes():
    pick = random.Random(1)
    for _ in range(100):
        u = pick.uniform
        inputs = {"f_c": u(12, 90), "RH": u(40, 99), "h_0": u(50, 800), "t_s": u(1, 28)}
        inputs |= {"cement": pick.choice("SNR"), "t_0": u(1, 90), "t": 10 ** u(2, 4.5)}
        t_at = u(inputs["t_0"], inputs["t"])
        result = calculate("deflection", **DRYING | inputs, t_at=t_at)
        now, then = by_structuralcodes(**inputs), by_structuralcodes(**inputs | {"t": t_at})
        assert (result["phi_creep"], result["eps_cs"]) == pytest.approx(now, rel=1e-3)
        assert (result["phi_at"], result["eps_at"]) == pytest.approx(then, rel=1e-3)


def test_shrinkage_reverses_the_bottom_steel_of_the_uncracked_skopje_beam():
    result = calculate("deflection", **BEAM | {"P": 4.0})
    found = [result[name] for name in ("sigma_s2_t0", "sigma_s2_t", "sigma_s_t0", "sigma_s_t")]
    assert found == pytest.approx([-12.3, -100.5, 11.9, -26.3], rel=0.02)


@pytest.mark.parametrize("seed", range(20))
def test_aged_stresses_are_in_equilibrium_and_match_the_fibres(seed):
    beam = random_beam(random.Random(seed), "steel")
    result = calculate("deflection", **beam, method="ec2")
    section, M = Section(beam, result["cracking"] == "cracked"), 1e6 * result["M_sus"]
    top, curvature, stress = section.aged(M, beam["phi_creep"], beam["eps_cs"])
    assert result["kappa_t"] == pytest.approx(curvature, rel=1e-4)
    assert result["sigma_s_t"] == pytest.approx(200e3 * (top + curvature * beam["d"]), abs=0.01)

    # The concrete's stress is linear: its slope follows from xlfrp's own curvatures.
    phi, first = beam["phi_creep"], result["kappa_t0"]
    slope = beam["E_c"] * (first + (result["kappa_t"] - (1 + phi) * first) / (1 + 0.8 * phi))
    concrete = result["sigma_c_t"] + slope * section.y
    assert concrete == pytest.approx(stress, abs=1e-3)
    bars = [result[name] for name in ("sigma_s_t", "sigma_s2_t")[: len(section.bars)]]
    areas, _, depths = np.transpose(section.bars)
    forces = np.r_[concrete * section.area, bars * areas]
    assert forces.sum() == pytest.approx(0, abs=1e-4 * M / beam["h"])
    assert forces @ np.r_[section.y, depths] == pytest.approx(M, rel=1e-4)


@pytest.mark.parametrize("kind", ["steel", "bonded", "bars"])
@pytest.mark.parametrize("seed", range(4))
def test_no_creep_or_shrinkage_gives_the_immediate_result(kind, seed):
    beam = random_beam(random.Random(seed), kind) | {"phi_creep": 0, "eps_cs": 0}
    result = calculate("deflection", **beam, method="ec2", beta_t=1)
    assert result["delta_lt"] == pytest.approx(result["delta"])
    for name in ("sigma_c", "sigma_s", "kappa"):
        assert result[f"{name}_t"] == pytest.approx(result[f"{name}_t0"])


@pytest.mark.parametrize("method", ["ec2", "branson"])
def test_a_history_rises_to_the_value_at_t(method):
    beam = BEAM | {"method": method}
    history = calculate("deflection", **beam, t_at=np.linspace(28, 365, 50))
    assert history["phi_at"][0] == 0
    assert np.all(np.diff(history["delta_lt"]) > 0)
    assert history["delta_lt"][-1] == pytest.approx(calculate("deflection", **beam)["delta_lt"])


def test_given_values_go_back_along_the_time_functions():
    climate = {"f_c": 31.9, "RH": 60, "h_0": 100, "cement": "N", "t_0": 28, "t_s": 7}
    result = calculate("deflection", **BEAM | climate, t_at=90)
    then, now = (by_structuralcodes(**climate, t=t)[0] for t in (90, 365))
    assert result["phi_at"] == pytest.approx(2.08 * then / now)
    assert result["eps_at"] == pytest.approx(0.00035 * (83 / 123) / (358 / 398))


def test_tension_stiffening_halves_after_sixty_days():
    assert list(calculate("deflection", **BEAM, t_at=np.array([87, 88]))["beta_t"]) == [1, 0.5]
