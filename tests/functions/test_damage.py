"""FRP_DAMAGE_PLASTICITY."""

import numpy as np
import pytest

from xlfrp.core.cells import CellError
from xlfrp.functions.damage import FRP_DAMAGE_PLASTICITY

# Demir et al. 2021, table 8, for f_cm = 16 MPa: stress, strain and damage.
PAPER_RISING = np.array([(10.2, 0.00049), (14, 0.00092), (15, 0.00114), (16, 0.00149)])
PAPER_TENSION = np.array([
    (1.90, 0, 0), (1.35, 0.00012, 0.287), (1.12, 0.00023, 0.405), (0.84, 0.00054, 0.557),
    (0.63, 0.00115, 0.667), (0.44, 0.00285, 0.767), (0.33, 0.00566, 0.822),
    (0.26, 0.01006, 0.859), (0.19, 0.02106, 0.895),
])  # fmt: skip


def E_cm(f_cm):
    return 22000 * (f_cm / 10) ** 0.3


def columns(*arguments):
    return np.array(FRP_DAMAGE_PLASTICITY(*arguments)[1:]).T


def test_compression_by_hand():
    # C30/37: E_cm = 32837, eps_c1 = 0.002162, k = 1.9615; at 0.0035, eta = 1.619.
    headers, *rows = FRP_DAMAGE_PLASTICITY(38, "compression")
    assert headers == ("stress [MPa]", "inelastic strain", "damage")
    assert rows[0] == pytest.approx((15.2, 0, 0))
    assert rows[10] == pytest.approx((38, 0.001005, 0), rel=1e-3)
    assert rows[-1] == pytest.approx((22.47, 0.002816, 0.4086), rel=1e-3)


def test_tension_by_hand():
    # At half the strength, the strain is 2^2.5 times the cracking strain of 0.0001.
    headers, *rows = FRP_DAMAGE_PLASTICITY([[38]], "Tension", "30 GPa", 3)
    assert headers == ("stress [MPa]", "cracking strain", "damage")
    assert rows[10] == pytest.approx((1.5, 0.0005157, 0.5), rel=1e-4)


@pytest.mark.parametrize(("f_cm", "f_ctm"), [(20, 1.6), (38, 2.9), (58, 4.1), (98, 5.0)])
def test_the_default_tensile_strength_is_that_of_table_3_1(f_cm, f_ctm):
    assert columns(f_cm, "tension")[0, 0] == pytest.approx(f_ctm, abs=0.05)


def test_tension_agrees_with_the_paper():
    stress, strain, damage = columns(16, "tension", None, 1.9)
    printed_stress, printed_strain, printed_damage = PAPER_TENSION.T
    total = np.log(strain + stress / E_cm(16))  # a power law is straight on logarithmic axes
    ours = np.exp(np.interp(-np.log(1 - printed_damage), -np.log(1 - damage), total))
    assert ours - printed_stress / E_cm(16) == pytest.approx(printed_strain, rel=0.02, abs=1e-9)
    assert np.interp(printed_damage, damage, stress) == pytest.approx(printed_stress, abs=0.015)


def test_the_papers_rising_strains_fit_as_total_strains_and_not_as_inelastic_ones():
    stress, inelastic, _ = columns(16, "compression")
    printed_stress, printed_strain = PAPER_RISING.T
    as_total = np.interp(printed_strain, inelastic + stress / E_cm(16), stress)
    assert as_total[0] == pytest.approx(printed_stress[0], rel=0.08)
    assert as_total[1:] == pytest.approx(printed_stress[1:], rel=0.02)
    assert np.interp(printed_strain[0], inelastic, stress) > 1.35 * printed_stress[0]


def test_the_paper_falls_faster_than_the_standard_on_either_reading():
    stress, inelastic, _ = columns(16, "compression")
    assert np.interp(0.00306, inelastic + stress / E_cm(16), stress) == pytest.approx(11.1, abs=0.1)
    assert np.interp(0.00306, inelastic, stress) > 3 * 2.4


@pytest.mark.parametrize("branch", ["compression", "tension"])
@pytest.mark.parametrize("stiffness", [0.7, 0.9, 1, 1.2, 1.6])
def test_every_table_meets_the_rules_of_abaqus(branch, stiffness):
    for f_cm in np.linspace(16, 98, 165).tolist():
        E_c = stiffness * E_cm(f_cm)
        table = FRP_DAMAGE_PLASTICITY(f_cm, branch, E_c)
        if isinstance(table, CellError):
            assert stiffness == 0.7
            assert "too low" in table.reason
            continue
        rounded = [[float(f"{cell:.5g}") for cell in row] for row in table[1:]]
        for stress, strain, damage in (np.transpose(table[1:]), np.transpose(rounded)):
            assert strain[0] == damage[0] == 0
            assert np.all(stress > 0)
            assert np.all(np.diff(strain) > 0)
            assert np.all(np.diff(damage) >= 0)
            assert damage[-1] < 1
            assert np.all(np.diff(strain - damage / (1 - damage) * stress / E_c) > 0)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((15.9, "tension"), "outside 16 to 98"),
        ((98.1, "compression"), "outside 16 to 98"),
        ((None, "tension"), "f_cm is empty"),
        ((CellError("#REF!"), "tension"), "#REF!"),
        (([[30], [40]], "tension"), "one cell"),
        ((38, "shear"), "compression or tension"),
        ((38, None), "branch is empty"),
        ((38, "tension", 33), "GPa"),
        ((98, "compression", 30000), "too low"),
        ((20, "tension", None, 8), "quarter"),
    ],
)
def test_bad_input_is_refused(arguments, cause):
    assert cause in FRP_DAMAGE_PLASTICITY(*arguments).reason
