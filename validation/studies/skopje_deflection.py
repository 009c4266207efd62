"""Each method of deflection against the Skopje beams."""

from pathlib import Path

import xlfrp
from validation import skopje
from validation.page import Findings, table
from xlfrp.core.symbols import SYMBOLS


def run(folder: Path) -> Findings:
    def predicted(method: str, reading: skopje.Reading) -> str:
        result = xlfrp.calculate("deflection", **skopje.BEAM, method=method, P=reading.P)
        return skopje.against(reading, result["delta_lt" if reading.after_a_year else "delta"])

    rows = [
        [f"`{method}`", *(predicted(method, reading) for reading in skopje.READINGS)]
        for method in SYMBOLS["method"].choices
    ]
    return Findings([table(skopje.HEADINGS, [skopje.MEASURED, *rows])], {})
