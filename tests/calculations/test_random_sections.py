"""Seeded random members: against another program, and against what must always hold."""

from functools import partial

import numpy as np
import pytest
from beams import LECTURE
from oracle import bending_resistance
from structuralcodes.codes import ec2_2004

import xlfrp

FIXED = {"code": "TR55", "fibre": "carbon", "system": "plate", "eps_fu": 0.017}


def sections(count, seed, f_c=(16, 90)):
    uniform = partial(np.random.default_rng(seed).uniform, size=count)
    b, h, f_y = uniform(150, 600), uniform(250, 1200), uniform(240, 600)
    d, flanged, top_steel = h * uniform(0.8, 0.94), uniform(0, 1) < 0.5, uniform(0, 1) < 0.5
    A_s = b * d * np.exp(uniform(np.log(0.002), np.log(0.04)))
    return {
        "b": b, "h": h, "d": d, "A_s": A_s, "f_y": f_y, "f_c": uniform(*f_c),
        "b_eff": flanged * b * uniform(1.1, 3), "h_f": flanged * h * uniform(0.08, 0.25),
        "A_s2": top_steel * A_s * uniform(0.1, 0.6), "d_2": top_steel * h * uniform(0.05, 0.2),
        "E_f": uniform(70e3, 300e3), "t_f": uniform(0.3, 4), "b_f": b * uniform(0.3, 1),
        "eps_lim": uniform(0.004, 0.01), "M_0": uniform(0, 0.5) * A_s * f_y * d / 1e6,
    }  # fmt: skip


def flexure(members, **changes):
    return xlfrp.calculate("flexure", **(FIXED | members | changes))


def pick(members, index):
    return {name: column[index] for name, column in members.items()}


@pytest.mark.parametrize(
    ("count", "f_c", "integration"),
    # Above C50 the oracle's default integrator replaces the parabola by chords, and errs by 0.2 %.
    [(60, (16, 50), {}), (30, (50, 90), {"integrator": "fiber", "mesh_size": 0.0001})],
    ids=["to C50", "to C90"],
)
def test_resistance_agrees_with_structuralcodes(count, f_c, integration):
    members = sections(count, 1, f_c)
    result = flexure(members)
    assert {"crushing", "FRP strain"} <= set(result["mode"])
    in_web = result["x"] > members["h_f"]
    assert set(in_web[members["h_f"] > 0]) == {True, False}
    for index in range(count):
        m = pick(members, index)
        frp = {"A_f": m.pop("t_f") * m.pop("b_f"), "E_fd": m.pop("E_f") / 1.1}
        frp |= {"eps_fd": m.pop("eps_lim"), "eps_0": strain_at_bonding(m.pop("M_0"), **m)}
        bare = bending_resistance(**m, **integration)
        expected = max(bare, bending_resistance(**m, **frp, **integration))
        assert result["M_Rd0"][index] == pytest.approx(bare, rel=1e-3), index
        assert result["M_Rd"][index] == pytest.approx(expected, rel=1e-3), index


def strain_at_bonding(M_0, b, h, d, A_s, f_y, f_c, b_eff, h_f, A_s2, d_2):
    """By summing thin layers of the cracked section, where xlfrp has closed forms."""
    E = 0.5 * ec2_2004.Ecm(ec2_2004.fcm(f_c))
    y = (np.arange(20_000) + 0.5) * h / 20_000
    layers, n = np.where(y < h_f, b_eff, b) * h / 20_000, 200_000 / E
    first_moment = y * layers.cumsum() - (layers * y).cumsum()
    x = np.interp(0, first_moment + n * (A_s2 * (y - d_2) - A_s * (d - y)), y)
    I = layers @ np.maximum(x - y, 0) ** 2 + n * (A_s * (d - x) ** 2 + A_s2 * (x - d_2) ** 2)
    return 1e6 * M_0 * (h - x) / (E * I)


@pytest.fixture(scope="module")
def many():
    members = sections(5000, 2)
    return members, flexure(members)


def test_forces_balance(many):
    members, result = many
    top = np.where(members["A_s2"] > 0, result["F_top"], 0)
    assert result["F_conc"] + top == pytest.approx(result["F_steel"] + result["F_frp"], rel=1e-8)


def test_one_limit_strain_is_reached_and_none_exceeded(many):
    _, result = many
    used = np.maximum(result["eps_c"] / result["eps_cu"], result["eps_f"] / result["eps_fd"])
    assert used == pytest.approx(1, rel=1e-9)
    assert (result["M_Rd"] >= result["M_Rd0"] * (1 - 1e-9)).all()


def test_the_balanced_moment_tells_the_mode(many):
    _, result = many
    bonded = result["mode"] != "unstrengthened"
    crushes = result["M_Rd"] > result["M_bal"]
    assert (crushes == (result["mode"] == "crushing"))[bonded].all()


def test_the_area_required_carries_the_moment_and_less_does_not(many):
    members, result = many
    M_Ed = result["M_Rd0"] * np.random.default_rng(3).uniform(0.9, 1.8, 5000)
    members = members | {"b_f": None, "t_f": None, "M_Ed": M_Ed}
    sized = flexure(members)
    area = sized["A_f_req"]
    assert ((area == 0) == (M_Ed <= result["M_Rd0"])).all()
    solved = ~np.isnan(area)
    assert 0.5 < solved.mean() < 1
    area = np.where(solved, area, 0)
    assert (flexure(members, A_f=area)["M_Rd"] >= M_Ed)[solved].all()
    for share in (0.9999, 0.9, 0.5):
        assert (flexure(members, A_f=share * area)["M_Rd"] < M_Ed)[area > 0].all()
    assert (flexure(members, A_f=1e4)["M_Rd"] < M_Ed)[~solved].all()
    for index in np.flatnonzero(~solved):
        assert isinstance(sized.error("A_f_req", index), xlfrp.NoSolutionError)


def assert_equal_alone(result, members, index):
    try:
        alone = flexure(pick(members, index))
    except xlfrp.InputError:
        assert result.message(index)
        assert np.isnan(result["M_Rd"][index])
        assert result["verdict"][index] is None
        return
    assert result.message(index) == alone.message()
    for among, step in zip(result.steps(index), alone.steps(), strict=True):
        if not isinstance(step.value, float):
            assert repr(among.value) == repr(step.value)
        else:
            assert among.value == pytest.approx(step.value, rel=1e-7), step.symbol
    assert result["verdict"][index] == (None if alone.error("verdict") else alone["verdict"])
    for symbol in ("M_Rd", "A_f_req"):
        expected = np.nan if alone.error(symbol) else alone[symbol]
        assert result[symbol][index] == pytest.approx(expected, rel=1e-7, nan_ok=True)


def test_arrays_equal_scalars_across_choices_gaps_and_mistakes():
    rng, count = np.random.default_rng(4), 60
    members = {name: [value] * count for name, value in LECTURE.items()}
    for name, options in {
        "support": ["simple", "cantilever", None],
        "L": [4000, 4500],
        "fibre": ["carbon", "glass", "aramid"] * 4 + [None],
        "system": ["plate", "sheet"] * 6 + ["nsm"],
        "factors": [None, None, "none"],
        "d": [636, 600, "620,5"] * 5 + [800, "deep", None],
        "E_c": [31000, None],
        "M_Ed": [None, 650, 3000],
        "n_strips": [2, 3] * 5 + [4],
        "A_sw": [100.5, 0],
        "P": [None, 0, 30],
        "a": [1500],
    }.items():
        members[name] = [options[i] for i in rng.integers(len(options), size=count)]
    result = flexure(members)
    assert {"OK", "FAIL", "WARNING", None} == set(result["verdict"])
    for index in range(count):
        assert_equal_alone(result, members, index)


def test_arrays_equal_scalars_across_batches():
    members = sections(17_000, 5)
    for name in ("b_eff", "h_f", "A_s2", "d_2"):
        members[name][20:] = 0
    members["d"][[100, 8200]] = 9000
    resistance = flexure(members)["M_Rd"]
    assert np.flatnonzero(np.isnan(resistance)).tolist() == [100, 8200]
    for index in [*range(30), *range(8185, 8200), *range(8201, 8230), *range(16380, 16420), 16_999]:
        assert resistance[index] == pytest.approx(flexure(pick(members, index))["M_Rd"], rel=1e-9)
