"""The layered beam's curves, as tables under a row of headers."""

import numpy as np

from xlfrp.core.cells import Argument, Cell, Table
from xlfrp.core.errors import InputError
from xlfrp.core.evaluation import Evaluation
from xlfrp.functions.declaration import worksheet_function
from xlfrp.functions.tables import Columns, tabulate

_PROFILE_ROWS = 41


@worksheet_function("layered")
def FRP_LAYERED(*inputs: Argument) -> Cell | Table:
    """Total added load and deflection of a layered beam, from 0 to failure in bending."""
    return tabulate("layered", _curve, inputs)


@worksheet_function("layered")
def FRP_LAYERED_PROFILE(*inputs: Argument) -> Cell | Table:
    """Moment, curvature, stresses and deflection along a layered beam, under g and F_at."""
    return tabulate("layered", _profile, inputs)


@worksheet_function("layered")
def FRP_LAYERED_HISTORY(*inputs: Argument) -> Cell | Table:
    """Age and deflection of a layered beam, with g and F_at sustained from t_0 to t."""
    return tabulate("layered", _history, inputs)


def _curve(member: Evaluation) -> Columns:
    _, beam, points = member.read("F_u", "beam", "n_points")
    F, delta = beam.curve(int(points))
    return (("load", "kN", F), ("deflection", "mm", delta))


def _profile(member: Evaluation) -> Columns:
    _, beam, F = member.read("delta_at", "beam", "F_at")
    profile, span = beam.profile(F), beam.span
    x = np.linspace(0, span.L, _PROFILE_ROWS)
    from_support = x if span.is_cantilever else np.minimum(x, span.L - x)
    _, M, kappa, bar, concrete, delta = (np.interp(from_support, span.x, each) for each in profile)
    return (
        ("x", "mm", x),
        ("moment", "kNm", M / 1e6),
        ("curvature", "1/mm", kappa),
        ("bar stress", "MPa", bar),
        ("concrete stress", "MPa", concrete),
        ("deflection", "mm", delta),
    )


def _history(member: Evaluation) -> Columns:
    if "history" not in member.procedure.rules:
        raise InputError("A history needs creep and shrinkage: give RH, or phi_creep and eps_cs.")
    [history] = member.read("history")
    return (("age", "days", history.age), ("deflection", "mm", history.deflection))
