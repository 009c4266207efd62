"""The bond-slip and layered models against Almusallam's curves and the Skopje deflections."""

from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

import xlfrp
from validation import skopje
from validation.data import Data, Numbers
from validation.page import Findings, table
from validation.studies.bars_deflection import BEAMS, FILE, SHARES, curve, plot_curves
from xlfrp.functions import CATALOGUE

_MODELS = {"bond-slip": "FRP_BOND_SLIP", "layered": "FRP_LAYERED"}
# The bars' sizes are those that give the reported areas with four bars.
_BARS: dict[str, Any] = {"group_2": {"f_fu": 700, "d_b": 19}, "group_3": {"f_fu": 886, "d_b": 12.7}}


def _predicted(model: str, beam: str) -> tuple[Numbers, Numbers]:
    inputs: Any = [[name, float(value)] for name, value in (BEAMS[beam] | _BARS[beam]).items()]
    rows: Any = CATALOGUE[_MODELS[model]](inputs)
    load, deflection = np.array(rows[1:]).T
    return load, deflection


def _row(data: Data, model: str, beam: str) -> list[str]:
    tested, predicted = curve(data, beam), _predicted(model, beam)
    loads = SHARES * tested[0].max()
    errors = np.interp(loads, *predicted) / np.interp(loads, *tested) - 1
    peaks = f"{predicted[0].max():.1f} / {tested[0].max():.1f}"
    return [f"`{model}`", beam, *(f"{round(100 * error):+d} %" for error in errors), peaks]


def _plot(data: Data, path: Path) -> None:
    plot_curves(data, {model: partial(_predicted, model) for model in _MODELS}, path)


def _over_a_year(reading: skopje.Reading) -> str:
    result = xlfrp.calculate("layered", **skopje.BEAM, F_at=2 * reading.P)
    return skopje.against(reading, result["delta_lt" if reading.after_a_year else "delta_at"])


def run(folder: Path) -> Findings:
    data = Data(folder / FILE)
    at = (f"Deflection at {100 * share:.0f} % of the peak" for share in SHARES)
    headings = ("Model", "Beam", *at, "Peak, predicted / tested, kN")
    curves = table(headings, [_row(data, model, beam) for model in _MODELS for beam in BEAMS])
    year = table(
        skopje.HEADINGS, [skopje.MEASURED, ["`layered`", *map(_over_a_year, skopje.READINGS)]]
    )
    return Findings([curves, year], {"Both models against the tests": partial(_plot, data)})
