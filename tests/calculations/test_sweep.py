"""Seeded random beams under every code: what must always hold."""

import numpy as np
import pytest
from random_beams import CARBON_SHEET, pick, random_beams

import xlfrp

CODES = ["TR55", "ACI", "CNR"]


def flexure(code, beams, **changes):
    return xlfrp.calculate("flexure", code=code, **(CARBON_SHEET | beams | changes))


@pytest.mark.parametrize("code", CODES)
def test_ten_thousand_beams_all_have_a_resistance_in_equilibrium(code):
    beams = random_beams(10_000, 1)
    result = flexure(code, beams)
    assert np.isfinite(result["M_Rd"]).all()
    assert (result["M_Rd0"] > 0).all()
    assert (result["M_Rd"] >= result["M_Rd0"] * (1 - 1e-9)).all()
    compression = result["F_conc"] + np.where(beams["A_s2"] > 0, result["F_top"], 0)
    assert compression == pytest.approx(result["F_steel"] + result["F_frp"], rel=1e-8)
    used = np.maximum(result["eps_c"] / result["eps_cu"], result["eps_f"] / result["eps_fd"])
    assert used == pytest.approx(1, rel=1e-9)
    assert set(result["mode"]) == {"crushing", "FRP strain", "unstrengthened"}


@pytest.mark.parametrize("code", ["ACI", "CNR"])
def test_the_area_required_is_the_least_even_just_under_a_peak(code):
    count, widths = 1200, np.linspace(0.005, 0.9999, 200)
    beams = random_beams(count, 2)
    areas = np.outer(beams["b"] * beams["t_f"] * beams["n_f"], widths)
    repeated = pick(beams, np.repeat(np.arange(count), widths.size))
    scan = flexure(code, repeated, b_f=None, A_f=areas.ravel())["M_Rd"].reshape(areas.shape)
    best = np.maximum.accumulate(scan, axis=1)
    dips = scan < best * (1 - 1e-9)
    assert dips.any(axis=1).sum() > 5
    first_peak = best[np.arange(count), np.where(dips.any(axis=1), dips.argmax(axis=1), 100)]
    M_Ed = 0.999 * first_peak
    required = flexure(code, beams, M_Ed=M_Ed)["A_f_req"]
    assert (flexure(code, beams, b_f=None, A_f=required)["M_Rd"] >= M_Ed).all()
    assert not ((areas < required[:, None]) & (scan >= M_Ed[:, None])).any()


@pytest.mark.parametrize("code", ["ACI", "CNR"])
def test_arrays_equal_scalars(code):
    beams = random_beams(40, 3) | {"L": np.full(40, 9000)}
    beams["M_Ed"] = flexure(code, beams)["M_Rd"] * 0.999
    beams["M_ser"] = beams["M_Ed"] / 1.4
    together = flexure(code, beams)
    for index in range(40):
        alone = flexure(code, pick(beams, index))
        for symbol in ("M_Rd", "A_f_req", "sigma_s", "L_frp"):
            assert together[symbol][index] == pytest.approx(alone[symbol], rel=1e-7)
        assert together.message(index) == alone.message()
