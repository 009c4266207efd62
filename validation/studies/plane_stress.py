"""The plane-stress model against Demir's beams, the Skopje beams and 20 shear tests."""

from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Any

import numpy as np

from validation import skopje
from validation.data import Data
from validation.page import Findings, table
from validation.studies.bonded_shear import FILE
from xlfrp.calculations.plane_stress import PLANE_STRESS
from xlfrp.core.members import Entry
from xlfrp.core.result import only_evaluation, solve
from xlfrp.mechanics.plane_stress.failure import to_failure
from xlfrp.mechanics.plane_stress.sustained import through_time

SLOW = True  # minutes, so no test reruns it
SEED, DRAWN = 1, 20

_REF = {
    "b": 150, "h": 300, "d": 275, "f_c": 16, "A_s": 402, "f_y": 435, "A_s2": 157, "d_2": 25,
    "f_y2": 470, "A_sw": 56.5, "s_w": 300, "f_yw": 480, "L": 1750, "a": 585,
}  # fmt: skip
_GK1 = _REF | {"scheme": "U", "E_fw": 230000, "f_fw": 4900, "t_fw": 0.111}
_GK2 = _GK1 | {"b_f": 100, "t_f": 1.2, "E_f": 165000, "f_fu": 3000}
# Each beam of Demir (2021), with its tested load in kN and its mode.
DEMIR: dict[str, tuple[dict[str, Any], float, str]] = {
    "REF": (_REF, 109, "shear"),
    "GK1": (_GK1, 140, "flexure"),
    "GK2": (_GK2, 242, "shear, debonding"),
}


def described(inputs: dict[str, Any], *models: str) -> list[Any]:
    return only_evaluation(solve(PLANE_STRESS, [Entry(*item) for item in inputs.items()])).read(
        *models
    )


def _failure(inputs: dict[str, Any]) -> tuple[float | None, str]:
    response = to_failure(*described(inputs, "beam"))
    return response.peak_load and response.peak_load / 1000, response.mode or response.ending


def _deflection(reading: skopje.Reading) -> str:
    beam, ageing = described(skopje.BEAM | {"A_sw": 0, "F_at": 2 * reading.P}, "beam", "ageing")
    history = through_time(beam, 2000 * reading.P, ageing)
    return skopje.against(reading, history.deflections[-1 if reading.after_a_year else 0])


def _shear_test(data: Data, row: int) -> dict[str, Any]:
    symbols = ("b", "h", "d", "d_fv", "f_c", "A_sw", "s_w", "f_yw", "E_f", "f_fu", "t_f")
    found = data.columns(*symbols, "alpha_f", "a", "w_f", "s_f")
    beam: dict[str, Any] = {n: float(v[row]) for n, v in found.items() if not np.isnan(v[row])}
    if beam["w_f"] == 1:
        del beam["w_f"], beam["s_f"]
    # These beams failed in shear, so their bars, which the file lacks, must not yield.
    A_s, d_2 = 0.025 * beam["b"] * beam["d"], min(beam["h"] - beam["d"], beam["d"] / 4)
    assumed = {"A_s": A_s, "f_y": 1200, "A_s2": A_s / 2, "d_2": d_2, "L": 2 * beam["a"] + beam["h"]}
    return beam | assumed | {"scheme": str(data.text("scheme")[row])}


def _error(predicted: float | None, tested: float) -> str:
    return f"{round(100 * (predicted / tested - 1)):+d} %" if predicted else ""


def run(folder: Path) -> Findings:
    data = Data(folder / FILE)
    tested = data.numbers("measured shear [kN]")
    rows = np.sort(np.random.default_rng(SEED).choice(len(tested), DRAWN, replace=False))
    with ProcessPoolExecutor() as pool:
        jobs = (
            pool.map(_failure, [inputs for inputs, _, _ in DEMIR.values()]),
            pool.map(_deflection, skopje.READINGS),
            pool.map(_failure, [_shear_test(data, row) for row in rows]),
        )
        demir, year, shear = list(jobs[0]), list(jobs[1]), list(jobs[2])
    beams = [
        [name, f"{load:g}", mode, f"{found:.0f}" if found else "", _error(found, load), how]
        for (name, (_, load, mode)), (found, how) in zip(DEMIR.items(), demir, strict=True)
    ]
    drawn, ratios = [], []
    for row, (load, mode) in zip(rows, shear, strict=True):
        ratios += [2 * tested[row] / load] if load else []
        shape = f"{data.numbers('a')[row] / data.numbers('d')[row]:.1f}"
        name = str(data.text("row")[row])
        drawn.append(
            [name, str(data.text("scheme")[row]), shape, f"{ratios[-1]:.2f}" if load else "", mode]
        )
    mean = np.mean(ratios)
    overall = [
        str(len(ratios)),
        f"{mean:.2f}",
        f"{np.std(ratios, ddof=1) / mean:.2f}",
        f"{min(ratios):.2f}",
    ]
    return Findings(
        [
            table(("Beam", "Tested, kN", "Its mode", "Model, kN", "Error", "Model's mode"), beams),
            table(skopje.HEADINGS, [skopje.MEASURED, ["plane stress", *year]]),
            table(
                ("Shear tests that converged", "Mean test / predicted", "CoV", "Lowest"), [overall]
            ),
            table(("Row", "Scheme", "a/d", "Test / predicted", "Model's mode"), drawn),
        ],
        {},
    )
