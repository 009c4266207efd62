"""Beams strengthened in bending with bonded FRP."""

from functools import partial
from pathlib import Path

import numpy as np

from validation.comparison import Comparison, by_group, compare, overall, refusals
from validation.data import Data, given
from validation.page import Findings
from validation.plots import scatter

FILE = "bonded-flexure.csv"


def comparisons(data: Data) -> list[Comparison]:
    beams = data.columns("b", "h", "d", "f_c", "f_y", "A_s", "A_s2", "f_fu", "t_f", "b_f")
    by_thickness = np.where(beams["t_f"] >= 0.8, "plate", "sheet")
    method = partial(
        compare,
        measured=data.numbers("measured moment [kNm]"),
        calculation="flexure",
        **beams,
        b_eff=given(data.numbers("b_eff")),
        h_f=given(data.numbers("h_f")),
        d_2=given(data.numbers("d_2"), beams["A_s2"] > 0),
        E_s=1000 * data.numbers("E_s [GPa]"),
        E_f=1000 * data.numbers("E_f [GPa]"),
        fibre=data.text("fibre"),
        system=np.where(data.text("system") == "", by_thickness, data.text("system")),
        exposure="interior",
        M_0=0,
    )
    return [
        method("ACI", symbol="M_Rd", code="ACI"),
        method("CNR", symbol="M_Rd", code="CNR", f_cm=beams["f_c"]),
        method("TR55 alone", symbol="M_Rd", code="TR55"),
        method("TR55 with debonding check", symbol="M_Rd_deb", code="TR55"),
    ]


def run(folder: Path) -> Findings:
    data = Data(folder / FILE)
    methods = comparisons(data)
    stiff = data.numbers("E_f [GPa]") * data.numbers("t_f") >= 150
    groups = data.groups("fibre") | {"E_f t_f < 150 kN/mm": ~stiff, "E_f t_f ≥ 150 kN/mm": stiff}
    return Findings(
        [overall(methods), by_group(methods, groups), refusals(methods)],
        {"Tested against predicted moment": partial(scatter, methods, "kNm")},
    )
