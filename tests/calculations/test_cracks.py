"""Crack widths, against structuralcodes and by hand."""

import math
import random

import pytest
from beams import block, without
from service_by_hand import Section, random_beam, span
from structuralcodes.codes import ec2_2004 as ec2

from xlfrp import calculate
from xlfrp.core.errors import InputError
from xlfrp.functions.service import FRP_CRACK_WIDTH, FRP_CRACK_WIDTH_GL

# n·A_s = 3750 mm² puts the axis at 100 mm, so the lever arm is 500 - 100/3.
BEAM = {
    "b": 300, "h": 550, "d": 500, "A_s": 375, "d_s": 12, "f_y": 500, "E_c": 20000, "f_ct": 2.5,
    "M_ser": 35, "M_sus": 28,
}  # fmt: skip


@pytest.mark.parametrize("kind", ["steel", "bonded"])
def test_random_beams_agree_with_structuralcodes(kind):
    pick, spacings = random.Random(kind), set()
    for _ in range(50):
        beam = without(random_beam(pick, kind), "phi_creep", "eps_cs")
        d_s, s_bar, k_t = pick.uniform(10, 16), pick.uniform(60, 400), pick.choice((0.4, 0.6))
        h, d = beam["h"], beam["d"]
        M = span(beam, beam["g"] + beam["psi_2"] * beam["q"], beam.get("P", 0))[0].max()
        M_0 = span(beam, beam["g_0"], beam.get("P_0", 0))[0].max() if kind == "bonded" else M
        bare, bonded = Section(beam, True, frp=False), Section(beam, True)
        top, curvature = bare.at_once(M_0) + bonded.at_once(M - M_0)
        stress, cover = 200e3 * (top + curvature * d), h - d - d_s / 2
        rho = ec2.rho_p_eff(beam["A_s"], 0, 0, beam["b"] * ec2.hc_eff(h, d, bare.x))
        strain = ec2.eps_sm_eps_cm(stress, 200e3 / beam["E_c"], rho, k_t, beam["f_ct"], 200e3)
        far = s_bar > ec2.w_spacing(cover, d_s)
        apart = ec2.sr_max_far(h, bare.x) if far else ec2.sr_max_close(cover, d_s, rho, 0.8, 0.5)
        spacings.add(far)
        result = calculate("cracks", **beam, d_s=d_s, s_bar=s_bar, k_t=k_t)
        assert result["w_k"] == pytest.approx(ec2.wk(apart, strain), rel=1e-3), beam
    assert spacings == {True, False}


def test_gergely_lutz_by_hand():
    stress, bars = 35e6 / (375 * (500 - 100 / 3)), 375 / (math.pi * 36)
    expected = 11e-6 * 450 / 400 * stress * (50 * 100 * 300 / bars) ** (1 / 3)
    assert FRP_CRACK_WIDTH_GL(block(without(BEAM, "M_sus", "f_ct"))) == pytest.approx(expected)


def test_the_eurocode_width_by_hand_needs_only_the_sustained_moment():
    # The floor of 0.6 sigma_s governs, with sigma_s = 160 MPa and rho = 375/(300·125).
    expected = (3.4 * 44 + 0.17 * 12 / 0.01) * 0.6 * 160 / 200e3
    assert FRP_CRACK_WIDTH(block(without(BEAM, "M_ser"))) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("changes", "verdict"), [({}, "OK"), ({"w_max": 0.1}, "FAIL"), ({"M_ser": 95}, "WARNING")]
)
def test_verdict(changes, verdict):
    assert calculate("cracks", **BEAM | changes)["verdict"] == verdict


@pytest.mark.parametrize(
    ("words", "beam"),
    [
        ("do not fit", BEAM | {"cover": 60}),
        ("less than one bar", BEAM | {"d_s": 32}),
        ("more than the whole", BEAM | {"M_sus": 40}),
        ("d_s is missing", without(BEAM, "d_s")),
        ("For FRP bars", without(BEAM, "A_s") | {"A_f": 400, "E_f": 50000}),
    ],
)
def test_refusals(words, beam):
    with pytest.raises(InputError, match=words):
        calculate("cracks", **beam)["verdict"]
