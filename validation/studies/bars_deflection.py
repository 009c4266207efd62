"""The load-deflection curves of two beams with glass FRP bars."""

from collections.abc import Callable, Mapping
from functools import partial
from itertools import cycle
from pathlib import Path
from typing import Any

import numpy as np

import xlfrp
from validation.data import Data, Numbers
from validation.page import Findings, table

FILE = "bars-load-deflection.csv"
SHARES = np.array([0.4, 0.6, 0.8])  # of the peak load

_BOTH: dict[str, Any] = {"b": 200, "L": 2700, "a": 1250, "f_c": 31.3, "g": 0, "q": 0}
BEAMS = {
    "group_2": _BOTH | {"h": 210, "d": 158, "A_f": 1134, "E_f": 35630},
    "group_3": _BOTH | {"h": 260, "d": 211, "A_f": 507, "E_f": 43370},
}


def curve(data: Data, beam: str) -> tuple[Numbers, Numbers]:
    rows = data.groups("beam")[beam]
    return data.numbers("total load [kN]")[rows], data.numbers("deflection [mm]")[rows]


def _predicted(beam: str, total: Numbers) -> Any:
    return xlfrp.calculate("bars", P=total / 2, **BEAMS[beam])["delta"]


def ratios(data: Data, beam: str) -> Any:
    """Measured over predicted deflection, at each of SHARES."""
    load, deflection = curve(data, beam)
    loads = SHARES * load.max()
    return np.interp(loads, load, deflection) / _predicted(beam, loads)


def plot_curves(
    data: Data, models: Mapping[str, Callable[[str], tuple[Numbers, Numbers]]], path: Path
) -> None:
    """Each beam's test, with the loads and deflections that each model gives for it."""
    from matplotlib.figure import Figure

    figure = Figure(figsize=(7.2, 3.6), layout="constrained")
    for axes, beam in zip(figure.subplots(1, len(BEAMS)), BEAMS, strict=True):
        axes.plot(*curve(data, beam)[::-1], ".", color="#3b6ea5", label="test")
        for (name, model), line in zip(models.items(), cycle(("-", "--"))):
            axes.plot(*model(beam)[::-1], line, color="black", linewidth=1, label=name)
        axes.set(xlabel="Deflection, mm", ylabel="Total load, kN", title=beam)
        axes.grid(alpha=0.3)
        axes.legend(loc="lower right", fontsize="small")
    figure.savefig(path, dpi=100, metadata={"Software": None})


def _plot(data: Data, path: Path) -> None:
    def bischoff(beam: str) -> tuple[Numbers, Numbers]:
        loads = np.linspace(0.01, 1, 100) * curve(data, beam)[0].max()
        return loads, _predicted(beam, loads)

    plot_curves(data, {"Bischoff": bischoff}, path)


def run(folder: Path) -> Findings:
    data = Data(folder / FILE)
    headings = ("Test / predicted deflection", *(f"{100 * s:.0f} % of peak load" for s in SHARES))
    rows = [[beam, *(f"{ratio:.2f}" for ratio in ratios(data, beam))] for beam in BEAMS]
    return Findings([table(headings, rows)], {"Load against deflection": partial(_plot, data)})
