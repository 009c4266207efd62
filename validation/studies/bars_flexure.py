"""Beams reinforced with FRP bars that failed in bending."""

from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

import xlfrp
from validation.comparison import Comparison, by_group, compare, overall, refusals
from validation.data import Data, Numbers
from validation.page import Findings, table
from validation.plots import scatter

FILE = "bars-flexure.csv"


def assumed(E_f: Numbers) -> dict[str, Any]:
    """What only the design resistance needs, and the files lack."""
    return {"fibre": np.where(E_f > 80_000, "carbon", "glass"), "exposure": "interior"}


def _beams(data: Data) -> dict[str, Any]:
    return data.columns("b", "d", "f_c", "A_f", "E_f", "f_fu") | assumed(data.numbers("E_f"))


def comparisons(data: Data) -> list[Comparison]:
    return [compare("ACI", data.numbers("measured moment [kNm]"), "bars", "M_Rd", **_beams(data))]


def run(folder: Path) -> Findings:
    data = Data(folder / FILE)
    methods = comparisons(data)
    modes = xlfrp.calculate("bars", factors="none", **_beams(data))["mode"]
    groups = {f"{mode} predicted": modes == mode for mode in sorted(set(modes))}
    gap = abs(methods[0].predicted / data.numbers("published ACI moment [kNm]") - 1)
    agreement = table(
        ("Nominal moment against", "n", "Greatest difference"),
        [["the compilers' ACI moment", str(len(gap)), f"{100 * gap.max():.1f} %"]],
    )
    return Findings(
        [overall(methods), by_group(methods, groups), agreement, refusals(methods)],
        {"Tested against predicted moment": partial(scatter, methods, "kNm")},
    )
