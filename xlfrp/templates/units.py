"""The units in which a template takes its inputs and shows its results."""

from typing import NamedTuple

from xlfrp.core.symbols import SYMBOLS
from xlfrp.core.units import US_UNITS

_US_INPUTS = {"L": "ft", "a": "ft"} | dict.fromkeys(("f_c", "f_cm", "f_ct", "f_pull"), "psi")


class Units(NamedTuple):
    name: str
    span: str  # the unit of a chart's distances
    per_span: int  # a result's lengths in one of those
    lever: str  # turns an input length into the length that a moment's unit has

    def of_result(self, unit: str) -> str:
        return US_UNITS.get(unit, unit) if self is US else unit

    def of_input(self, symbol: str) -> str:
        unit = self.of_result(SYMBOLS[symbol].unit)
        return _US_INPUTS.get(symbol, unit) if self is US else unit

    def template(self, name: str) -> str:
        return f"{name}-us" if self is US else name


SI = Units("SI", "m", 1000, "/1000")
US = Units("US", "ft", 12, "")
