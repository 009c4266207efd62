"""The steps that turn demands and limits into a verdict."""

from dataclasses import replace
from functools import reduce
from typing import Any

import numpy as np

from xlfrp.core.formula import Formula, Source, Standing, formula
from xlfrp.core.maths import Mask, Real, maximum, where
from xlfrp.core.units import RATIO

OK, FAIL, WARNING = "OK", "FAIL", "WARNING"

_ALL_CHECKS = Source("xlfrp", Standing.OWN)


def within(demand: Real, limit: Real) -> Mask:
    """Whether demand ≤ limit, forgiving only the last digits of floating-point arithmetic."""
    return demand <= limit * (1 + 1e-14)


@formula(_ALL_CHECKS)
def _utilisation(demand: Real, limit: Real) -> RATIO:
    return demand / limit


def utilisation(source: Source) -> Formula:
    return replace(_utilisation, source=source)


def greatest(utilisations: tuple[str, ...]) -> Formula:
    def u_max(*values: Real) -> Real:
        return reduce(maximum, values)

    method = "greatest of the checks"
    return Formula(u_max, utilisations, "u_max", "Greatest utilisation", "", _ALL_CHECKS, method)


def governing(utilisations: tuple[str, ...]) -> Formula:
    names = np.array([symbol.removeprefix("u_") for symbol in utilisations])

    def check(*values: Real) -> Any:
        return names[np.argmax(np.broadcast_arrays(*values), axis=0)]

    method = "the check that gives u_max"
    return Formula(check, utilisations, "governing", "Governing check", "", _ALL_CHECKS, method)


def verdict(warnings: tuple[str, ...]) -> Formula:
    def word(u_max: Real, *raised: Mask) -> Any:
        warned = sum(raised) > 0
        return where(within(u_max, 1), where(warned, WARNING, OK), FAIL)

    method = "OK only if u_max <= 1 and there is no warning"
    return Formula(word, ("u_max", *warnings), "verdict", "Verdict", "", _ALL_CHECKS, method)
