"""Tables of one member's curves, under a row of headers that give the units."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any, TypeAlias

import numpy as np

from xlfrp.core.cells import Argument, Table
from xlfrp.core.errors import InputError
from xlfrp.core.evaluation import Evaluation
from xlfrp.core.result import member_count, only_evaluation
from xlfrp.core.units import convert
from xlfrp.functions.solving import frozen, solved

Columns: TypeAlias = Sequence[tuple[str, str, Any]]  # each with its name and its metric unit


def tabulate(
    calculation: str, columns_of: Callable[[Evaluation], Columns], inputs: Sequence[Argument]
) -> Table:
    return _tabulate(calculation, columns_of, tuple(map(frozen, inputs)))


# A chart reads a table a cell at a time, so each is written out only once.
@lru_cache(maxsize=32)
def _tabulate(
    calculation: str, columns_of: Callable[[Evaluation], Columns], inputs: tuple[Argument, ...]
) -> Table:
    result = solved(calculation, inputs)
    if member_count(result) is not None:
        raise InputError("This table shows one member: give a block, not a schedule.")
    member = only_evaluation(result)
    headers, values = [], []
    for name, unit, column in columns_of(member):
        shown = member.in_units_asked(unit)
        headers.append(f"{name} [{shown}]" if unit else name)
        values.append(convert(column, unit, shown))
    return (tuple(headers), *map(tuple, (np.column_stack(values) + 0.0).tolist()))
