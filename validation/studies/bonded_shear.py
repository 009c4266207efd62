"""Beams strengthened in shear with bonded FRP."""

from functools import partial
from pathlib import Path

import numpy as np

from validation.comparison import Comparison, by_group, compare, overall, refusals
from validation.data import Data, given
from validation.page import Findings
from validation.plots import scatter

FILE = "bonded-shear.csv"


def comparisons(data: Data) -> list[Comparison]:
    beams = data.columns("b", "h", "d", "d_fv", "f_c", "A_sw", "E_f", "f_fu", "t_f", "alpha_f")
    strips = data.numbers("w_f") != 1
    method = partial(
        compare,
        measured=data.numbers("measured shear [kN]"),
        calculation="shear",
        symbol="V_Rd",
        **beams,
        s_w=given(data.numbers("s_w")),
        f_yw=given(data.numbers("f_yw")),
        w_f=given(data.numbers("w_f"), strips),
        s_f=given(data.numbers("s_f"), strips),
        scheme=data.text("scheme"),
        fibre=data.text("fibre"),
        system=np.where(beams["t_f"] >= 0.8, "plate", "sheet"),
        exposure="interior",
    )
    cnr = partial(method, code="CNR", f_cm=beams["f_c"], r_c=20)
    return [method("ACI", code="ACI"), cnr("CNR"), cnr("CNR, θ = 22°", theta=22)]


def run(folder: Path) -> Findings:
    data = Data(folder / FILE)
    methods = comparisons(data)
    stirrups = data.numbers("A_sw") > 0
    slender = data.numbers("a") >= 2.5 * data.numbers("d")
    groups = data.groups("scheme") | data.groups("fibre")
    groups |= {"stirrups": stirrups, "no stirrups": ~stirrups, "a/d ≥ 2.5": slender}
    return Findings(
        [overall(methods), by_group(methods[:2], groups), refusals(methods)],
        {"Tested against predicted shear": partial(scatter, methods, "kN")},
    )
