"""The tables of the bond-slip model."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from xlfrp.core.cells import Argument, Cell, Table
from xlfrp.core.errors import InputError
from xlfrp.core.evaluation import Evaluation
from xlfrp.core.result import member_count
from xlfrp.core.units import US_UNITS, convert
from xlfrp.functions.declaration import worksheet_function
from xlfrp.functions.solving import frozen, solved
from xlfrp.mechanics.bond_slip import profile, response
from xlfrp.mechanics.bond_slip.bond import Array
from xlfrp.mechanics.bond_slip.steps import load_on

_Columns = Sequence[tuple[str, str, Array]]  # each with its name and its metric unit


@worksheet_function("bond-slip")
def FRP_BOND_SLIP(*inputs: Argument) -> Cell | Table:
    """Total added load against midspan deflection, from 0 to failure, with FRP bars that slip."""
    return _table(_curve, tuple(map(frozen, inputs)))


@worksheet_function("bond-slip")
def FRP_BOND_SLIP_PROFILE(*inputs: Argument) -> Cell | Table:
    """Bar stress, slip, bond stress, curvature and deflection along the span, at F_at."""
    return _table(_profile, tuple(map(frozen, inputs)))


@worksheet_function("bond-slip")
def FRP_BOND_SLIP_CRACKS(*inputs: Argument) -> Cell | Table:
    """The position and width of each crack, at F_at."""
    return _table(_cracks, tuple(map(frozen, inputs)))


def _curve(member: Evaluation) -> _Columns:
    _, one, points = _read(member, "F_u", "beam_test", "n_points")
    drops = member.procedure.choice("control", "load") == "displacement"
    loads, deflections = response.curve(one.beam, one.end, int(points), drops)
    return [("load", "kN", loads / 1e3), ("deflection", "mm", deflections)]


def _profile(member: Evaluation) -> _Columns:
    _, one, F = _read(member, "delta_at", "beam_test", "F_at")
    along = profile.profile(one.beam, one.end, load_on(one, F))
    return [
        ("x", "mm", along.x),
        ("bar stress", "MPa", along.bar_stress),
        ("slip", "mm", along.slip),
        ("bond stress", "MPa", along.bond_stress),
        ("curvature", "1/mm", along.curvature),
        ("deflection", "mm", along.deflection),
    ]


def _cracks(member: Evaluation) -> _Columns:
    _, one, F = _read(member, "w_at", "beam_test", "F_at")
    x, widths = profile.crack_widths(one.beam, one.end, load_on(one, F))
    return [("x", "mm", x), ("width", "mm", widths)]


def _read(member: Evaluation, *symbols: str) -> list[Any]:
    """Metric values. The first symbol is the step whose refusals the table shares."""
    if error := member.error(symbols, 0):
        raise error
    return [member.outcome(symbol).value for symbol in symbols]


# A chart reads a table a cell at a time, so each is written out only once.
@lru_cache(maxsize=16)
def _table(columns_of: Callable[[Evaluation], _Columns], inputs: tuple[Argument, ...]) -> Table:
    result = solved("bond-slip", inputs)
    if member_count(result) is not None:
        raise InputError("This table shows one member: give a block, not a schedule.")
    member = result._locate(0)[0].evaluation
    units = US_UNITS if member.procedure.choice("units", "SI") == "US" else {}
    columns = columns_of(member)
    headers = tuple(f"{name} [{units.get(unit, unit)}]" for name, unit, _ in columns)
    values = [convert(each, unit, units.get(unit, unit)) for _, unit, each in columns]
    return (headers, *map(tuple, (np.column_stack(values) + 0.0).tolist()))
