"""Inputs typed in US units: which they are, and which bare numbers stand among them."""

from collections.abc import Iterable, Mapping
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from xlfrp.core.maths import Mask
from xlfrp.core.units import is_customary
from xlfrp.core.values import is_blank, is_column, unit_of

# What was typed for one symbol, as (raw, unit), later layers overriding earlier ones.
Layers: TypeAlias = Iterable[tuple[Any, str]]

# A blank or a zero is the same in any unit.
_NEEDS_NONE = "-"


def any_customary(layers: Layers) -> bool:
    for raw, unit in layers:
        numeric = isinstance(raw, np.ndarray) and raw.dtype.kind in "fiu"
        raws = () if numeric else raw if is_column(raw) else (raw,)
        texts = {each for each in raws if isinstance(each, str)}
        if any(is_customary(unit_of(each, unit)) for each in (0.0, *texts)):
            return True
    return False


def units_typed(layers: Layers, count: int) -> NDArray[np.str_]:
    """The unit of the value that each member ends up with; "" for a bare number."""
    units = np.full(count, _NEEDS_NONE, dtype="U16")
    for raw, unit in layers:
        raws = raw if is_column(raw) else [raw]
        given = [not is_blank(each) for each in raws]
        typed = [_NEEDS_NONE if each in (0, "0") else unit_of(each, unit) for each in raws]
        units = np.where(given, typed, units)
    return units


def bare_among_customary(
    units: Mapping[str, NDArray[np.str_]], us: Mask
) -> dict[str, NDArray[np.bool]]:
    """For each symbol, the members whose bare number may have been meant in a US unit.

    One US value among metric ones is no cause for doubt, unless the results are to be US too.
    """
    bare = {name: typed == "" for name, typed in units.items()}
    customary = sum(
        np.isin(typed, [unit for unit in set(typed.tolist()) if is_customary(unit)])
        for typed in units.values()
    )
    doubtful = customary > np.where(us, 0, sum(bare.values()))
    return {name: members & doubtful for name, members in bare.items()}
