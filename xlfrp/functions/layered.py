"""The layered beam's curves, as tables under a row of headers."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from xlfrp.core.cells import Argument, Cell, Table
from xlfrp.core.errors import InputError
from xlfrp.core.evaluation import Evaluation, of_member
from xlfrp.core.result import member_count
from xlfrp.core.units import US_UNITS, convert
from xlfrp.functions.declaration import worksheet_function
from xlfrp.functions.solving import frozen, solved

_PROFILE_ROWS = 41


@worksheet_function("layered")
def FRP_LAYERED(*inputs: Argument) -> Cell | Table:
    """Total added load and deflection of a layered beam, from 0 to failure in bending."""
    return _curve(tuple(map(frozen, inputs)))


@worksheet_function("layered")
def FRP_LAYERED_PROFILE(*inputs: Argument) -> Cell | Table:
    """Moment, curvature, stresses and deflection along a layered beam, under g and F_at."""
    return _profile(tuple(map(frozen, inputs)))


@worksheet_function("layered")
def FRP_LAYERED_HISTORY(*inputs: Argument) -> Cell | Table:
    """Age and deflection of a layered beam, with g and F_at sustained from t_0 to t."""
    return _history(tuple(map(frozen, inputs)))


# A chart reads a table a cell at a time, so each is written out only once.
@lru_cache(maxsize=16)
def _curve(inputs: tuple[Argument, ...]) -> Table:
    member = _member(inputs)
    _, beam, points = (_read(member, name) for name in ("F_u", "beam", "n_points"))
    F, delta = beam.curve(int(points))
    return _table(member, ("load", "kN", F), ("deflection", "mm", delta))


@lru_cache(maxsize=16)
def _profile(inputs: tuple[Argument, ...]) -> Table:
    member = _member(inputs)
    _, beam, F = (_read(member, name) for name in ("delta_at", "beam", "F_at"))
    profile, span = beam.profile(F), beam.span
    x = np.linspace(0, span.L, _PROFILE_ROWS)
    from_support = x if span.is_cantilever else np.minimum(x, span.L - x)
    _, M, kappa, bar, concrete, delta = (np.interp(from_support, span.x, each) for each in profile)
    return _table(
        member,
        ("x", "mm", x),
        ("moment", "kNm", M / 1e6),
        ("curvature", "1/mm", kappa),
        ("bar stress", "MPa", bar),
        ("concrete stress", "MPa", concrete),
        ("deflection", "mm", delta),
    )


@lru_cache(maxsize=16)
def _history(inputs: tuple[Argument, ...]) -> Table:
    member = _member(inputs)
    if "history" not in member.procedure.rules:
        raise InputError("A history needs creep and shrinkage: give RH, or phi_creep and eps_cs.")
    history = _read(member, "history")
    return _table(member, ("age", "days", history.age), ("deflection", "mm", history.deflection))


def _member(inputs: Sequence[Argument]) -> Evaluation:
    result = solved("layered", inputs)
    if member_count(result) is not None:
        raise InputError("A layered beam's table shows one member: give a block, not a schedule.")
    part, _ = result._locate(0)
    return part.evaluation


def _read(member: Evaluation, name: str) -> Any:
    """A model, or a value in the default units."""
    if error := member.error([name], 0):
        raise error
    return of_member(member.outcome(name).value, 0)


def _table(member: Evaluation, *columns: tuple[str, str, Any]) -> Table:
    units = US_UNITS if member.procedure.choice("units", "SI") == "US" else {}
    headers = tuple(f"{name} [{units.get(unit, unit)}]" for name, unit, _ in columns)
    values = [
        (convert(column, unit, units[unit]) if unit in units else column).tolist()
        for _, unit, column in columns
    ]
    return (headers, *zip(*values, strict=True))
