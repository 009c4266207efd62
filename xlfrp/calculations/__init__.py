"""Design procedures: inputs in, steps and checks out."""

from typing import Any

import numpy as np

from xlfrp.calculations import bars, bond_slip, high_strength, layered, service
from xlfrp.calculations.flexure import ANCHORAGE, FLEXURE
from xlfrp.calculations.shear import SHEAR
from xlfrp.core import glossary
from xlfrp.core.calculation import Calculation
from xlfrp.core.errors import InputError
from xlfrp.core.members import Entry, refuse_repeats
from xlfrp.core.points import Rows, is_curve
from xlfrp.core.result import Result, solve
from xlfrp.core.words import listing

CALCULATIONS = {
    calculation.name: calculation
    for calculation in (
        FLEXURE,
        ANCHORAGE,
        SHEAR,
        *service.CALCULATIONS,
        *high_strength.CALCULATIONS,
        *bars.CALCULATIONS,
        *bond_slip.CALCULATIONS,
        *layered.CALCULATIONS,
    )
}


def find_calculation(name: object) -> Calculation:
    for calculation in CALCULATIONS.values():
        if isinstance(name, str) and glossary.key(name) == glossary.key(calculation.name):
            return calculation
    raise InputError(f'"{name}" is not a calculation: choose {listing(list(CALCULATIONS), "or")}.')


def calculate(calculation: str, /, **inputs: Any) -> Result:
    """Run a calculation on one member, or on many if any input is a list or an array.

    A value may be a number in its default unit, or text such as "200 GPa". None is not given.
    """
    entries = [Entry(name, _plain(name, value)) for name, value in inputs.items()]
    refuse_repeats(entries)
    return solve(find_calculation(calculation), entries)


def _plain(name: str, value: Any) -> Any:
    """Anything array-like, such as a pandas column, as a single value or a flat array."""
    if is_curve(name):
        return Rows(np.asarray(value).tolist() if hasattr(value, "__array__") else value)
    if hasattr(value, "filled"):  # a masked array, whose masked values are not given
        return value.tolist()
    if not (isinstance(value, range) or hasattr(value, "__array__")):
        return value
    array = np.asarray(value)
    if array.ndim > 1:
        raise InputError(f"{name} has {array.ndim} dimensions: give one value for each member.")
    return array if array.ndim else array.item()
