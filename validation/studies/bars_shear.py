"""Beams with FRP bars and no stirrups that failed in shear."""

from functools import partial
from pathlib import Path

from validation.comparison import Comparison, by_group, compare, overall, refusals
from validation.data import Data
from validation.page import Findings
from validation.plots import scatter

FILE = "bars-shear.csv"


def comparisons(data: Data) -> list[Comparison]:
    beams = data.columns("b", "d", "f_c", "A_f") | {"E_f": 1000 * data.numbers("E_f [GPa]")}
    return [compare("ACI", data.numbers("measured shear [kN]"), "bars", "V_Rd", **beams)]


def run(folder: Path) -> Findings:
    data = Data(folder / FILE)
    methods, d = comparisons(data), data.numbers("d")
    groups = {"d ≤ 300 mm": d <= 300, "300 < d ≤ 600 mm": (d > 300) & (d <= 600)}
    groups["d > 600 mm"] = d > 600
    return Findings(
        [overall(methods), by_group(methods, groups), refusals(methods)],
        {"Tested against predicted shear": partial(scatter, methods, "kN")},
    )
