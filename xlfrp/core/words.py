"""Numbers and lists as they are written in messages and working."""

import math
from collections.abc import Sequence


def figure(value: float, digits: int = 5) -> str:
    """A number to so many significant digits; whole up to a million, as 6.774e9 beyond."""
    if not math.isfinite(value):
        return str(value)
    if 10 ** (digits - 1) <= abs(value) <= 1e6:
        return f"{value:.0f}"
    mantissa, _, exponent = f"{value + 0.0:.{digits}g}".partition("e")
    return f"{mantissa}e{int(exponent)}" if exponent else mantissa


def quantity(value: float | str, unit: str, digits: int = 5) -> str:
    return value if isinstance(value, str) else f"{figure(value, digits)} {unit}".rstrip()


def listing(items: Sequence[str], conjunction: str = "and") -> str:
    *others, last = items
    return f"{', '.join(others)} {conjunction} {last}" if others else last
