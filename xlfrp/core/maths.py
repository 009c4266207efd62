"""The vocabulary of formulas. Everything here takes one member's number or an array of them."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Real: TypeAlias = float | NDArray[np.float64]
Mask: TypeAlias = bool | np.bool | NDArray[np.bool]

pi = np.pi
sqrt = np.sqrt
exp = np.exp
ln = np.log
sin = np.sin
cos = np.cos
tan = np.tan
radians = np.radians
ceiling = np.ceil
minimum = np.minimum
maximum = np.maximum


def where(condition: Mask, if_true: Any, if_false: Any) -> Any:
    """`np.where`, without its cost on a single member."""
    if isinstance(condition, np.ndarray):
        return np.where(condition, if_true, if_false)
    return if_true if condition else if_false


def clip(value: Real, low: Real, high: Real) -> Real:
    return minimum(maximum(value, low), high)


def anywhere(condition: Mask) -> bool:
    return bool(condition.any() if isinstance(condition, np.ndarray) else condition)
