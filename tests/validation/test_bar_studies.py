"""The reference figures are from a separate implementation of the ACI rules."""

import numpy as np
import pytest

from validation.data import Data
from validation.studies import bars_deflection, bars_flexure, bars_shear


@pytest.mark.parametrize(
    ("study", "rows", "mean", "cov"),
    [(bars_flexure, 138, 1.15, 0.17), (bars_shear, 441, 1.99, 0.41)],
)
def test_the_reference_statistics(shared, study, rows, mean, cov):
    (aci,) = study.comparisons(Data(shared / "data" / study.FILE))
    assert aci.counted().sum() == rows
    assert aci.mean_and_cov() == pytest.approx((mean, cov), abs=0.03)


def test_every_nominal_moment_agrees_with_the_compilers(shared):
    data = Data(shared / "data" / bars_flexure.FILE)
    (aci,) = bars_flexure.comparisons(data)
    assert aci.predicted == pytest.approx(data.numbers("published ACI moment [kNm]"), rel=0.015)


def test_the_range_of_bischoffs_deflections(shared):
    data = Data(shared / "data" / bars_deflection.FILE)
    ratios = np.array([bars_deflection.ratios(data, beam) for beam in bars_deflection.BEAMS])
    assert (ratios.min(), ratios.max()) == pytest.approx((1.05, 1.13), abs=0.03)
