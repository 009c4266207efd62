"""Show the analysis's metric values in the units that the workbook asks for."""

from collections.abc import Callable
from typing import NamedTuple

from xlfrp.core.units import convert
from xlfrp.core.words import quantity
from xlfrp.mechanics.plane_stress.grid import Array


class Units(NamedTuple):
    asked: Callable[[str], str]  # the unit to show in place of a metric one

    def converted(self, values: Array, unit: str) -> Array:
        return convert(values, unit, self.asked(unit))

    def shown(self, value: float, unit: str) -> str:
        return quantity(convert(float(value), unit, self.asked(unit)), self.asked(unit), 4)
