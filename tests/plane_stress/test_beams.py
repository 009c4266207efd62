"""Whole beams, on coarse meshes."""

import numpy as np
import pytest
from beams import SKOPJE, without

import xlfrp
from xlfrp.mechanics.plane_stress import failure, structure
from xlfrp.mechanics.plane_stress.model import Model
from xlfrp.mechanics.plane_stress.sustained import through_time

SECTION = {"b": 200, "h": 400, "d": 360, "f_c": 30, "A_s": 600, "f_y": 500}
STIRRUPS = {"A_sw": 100, "s_w": 150, "f_yw": 500}
DUCTILE = SECTION | STIRRUPS | {"L": 3000, "a": 1200, "n_elements": 5}
BRITTLE = SECTION | {"A_s": 2000, "A_sw": 0, "L": 2400, "a": 1000, "n_elements": 6}
SHEET = {"E_f": 230_000, "f_fu": 3500, "t_f": 0.17}


def resistance(inputs):
    """In Nmm, by the section solver with no factors."""
    section = {symbol: inputs[symbol] for symbol in SECTION}
    return 1e6 * xlfrp.calculate("flexure", code="TR55", factors="none", **section)["M_Rd0"]


def test_an_under_reinforced_beam_on_two_meshes(described):
    coarse, fine = (failure.to_failure(described(DUCTILE | {"n_elements": n})) for n in (4, 8))
    assert fine.peak_load == pytest.approx(2 * resistance(DUCTILE) / 1200, rel=0.07)
    assert coarse.peak_load == pytest.approx(fine.peak_load, rel=0.1)
    assert coarse.mode == fine.mode == "flexure"
    assert fine.loads[-1] < 0.75 * fine.peak_load


def test_a_cantilever(described):
    response = failure.to_failure(described(DUCTILE | {"support": "cantilever", "L": 1400}))
    assert response.peak_load == pytest.approx(resistance(DUCTILE) / 1200, rel=0.1)
    assert response.peak.deflection > 0


def test_a_beam_with_no_stirrups_fails_in_shear_and_a_wrap_strengthens_it(described):
    bare = failure.to_failure(described(BRITTLE))
    assert bare.mode == "shear"
    assert bare.peak_load < 0.9 * 2 * resistance(BRITTLE) / 1000
    wrapped = failure.to_failure(described(BRITTLE | SHEET | {"scheme": "wrap"}))
    assert wrapped.peak_load > 1.2 * bare.peak_load


def test_frp_bars_rupture(described):
    bars = without(DUCTILE, "A_s", "f_y") | {"A_f": 150, "E_f": 60_000, "f_fu": 600}
    response = failure.to_failure(described(bars))
    assert response.mode.endswith("FRP rupture")
    # 90 kN on a lever arm of about 0.96 d.
    assert response.peak_load == pytest.approx(2 * 90e3 * 346 / 1200, rel=0.1)


def test_a_beam_that_only_deflects_has_no_failure(described):
    slender = {"L": 14000, "a": 5000, "h": 280, "d": 250, "f_c": 60, "n_elements": 4, "A_sw": 0}
    bars = without(DUCTILE, "A_s", "f_y") | {"A_f": 400, "E_f": 45_000, "f_fu": 1000}
    response = failure.to_failure(described(bars | slender))
    assert (response.ending, response.peak_load, response.mode) == ("deflection limit", None, None)


def test_a_peak_is_reached_in_many_steps(described):
    response = failure.to_failure(described(BRITTLE | {"a": 400, "L": 4000, "n_elements": 4}))
    assert np.argmax(response.loads) >= 20


def test_frp_bonded_under_load_starts_unstressed(described):
    beam = described(DUCTILE | SHEET | {"b_f": 150, "g": 30, "g_0": 30})
    model, _ = failure.under_permanent_load(beam)
    assert model.deflection > 1
    assert abs(model.frp["soffit"].fibres.stress(model.structure.u)).max() == 0


@pytest.mark.parametrize("angle", [90, 45])
def test_strips_on_the_web_have_their_volume(described, angle):
    strips = {"scheme": "side", "w_f": 50, "s_f": 200, "alpha_f": angle, "L": 12000}
    model = Model(described(DUCTILE | SHEET | strips))
    volume = 2 * 0.17 * 50 * 400 / np.sin(np.radians(angle)) * np.ptp(model.grid.xs) / 200
    assert model.frp["web"].fibres.volumes.sum() == pytest.approx(volume, rel=0.03)


def test_an_uncracked_beam_creeps_and_shrinks_as_the_age_adjusted_analysis_says(described):
    inputs = SKOPJE | {"P": 2.0, "f_ct": 5}
    beam, ageing = described(inputs | {"n_elements": 8}, "ageing")
    history = through_time(beam, 4000, ageing)
    section = xlfrp.calculate("deflection", **inputs, method="ec2")
    # The beam also deforms in shear, by about 3 %.
    assert history.deflections[[0, -1]] == pytest.approx(
        [section["delta"], section["delta_lt"]], rel=0.06
    )


def test_a_step_that_does_not_converge_gives_no_failure_load(described, monkeypatch):
    monkeypatch.setattr(structure, "MOST_ITERATIONS", 3)
    response = failure.to_failure(described(DUCTILE))
    assert (response.ending, response.peak_load, response.mode) == ("not converged", None, None)


def test_a_beam_that_cannot_carry_its_permanent_load(described):
    with pytest.raises(xlfrp.NoSolutionError, match="did not converge under 200 kN/m"):
        failure.to_failure(described(DUCTILE | {"g": 200, "n_elements": 4}))


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"a": 1600}, "beyond midspan"),
        ({"a": 60}, "on the bearing"),
        (SHEET | {"A_f": 0}, "A_f = 0"),
        ({"f_y": None}, "f_y is missing"),
        (SHEET, "not where the FRP is"),
        ({"system": "nsm"}, "not modelled"),
        ({"scheme": "U"}, "is missing"),
    ],
)
def test_what_cannot_be_modelled_is_refused(described, changes, message):
    with pytest.raises(xlfrp.InputError, match=message):
        described(DUCTILE | changes)
