"""The tables of the bond-slip model."""

from xlfrp.core.cells import Argument, Cell, Table
from xlfrp.core.evaluation import Evaluation
from xlfrp.functions.declaration import worksheet_function
from xlfrp.functions.tables import Columns, tabulate
from xlfrp.mechanics.bond_slip import profile, response
from xlfrp.mechanics.bond_slip.steps import load_on


@worksheet_function("bond-slip")
def FRP_BOND_SLIP(*inputs: Argument) -> Cell | Table:
    """Total added load against midspan deflection, from 0 to failure, with FRP bars that slip."""
    return tabulate("bond-slip", _curve, inputs)


@worksheet_function("bond-slip")
def FRP_BOND_SLIP_PROFILE(*inputs: Argument) -> Cell | Table:
    """Bar stress, slip, bond stress, curvature and deflection along the span, at F_at."""
    return tabulate("bond-slip", _profile, inputs)


@worksheet_function("bond-slip")
def FRP_BOND_SLIP_CRACKS(*inputs: Argument) -> Cell | Table:
    """The position and width of each crack, at F_at."""
    return tabulate("bond-slip", _cracks, inputs)


def _curve(member: Evaluation) -> Columns:
    _, one, points = member.read("F_u", "beam_test", "n_points")
    drops = member.procedure.choice("control", "load") == "displacement"
    loads, deflections = response.curve(one.beam, one.end, int(points), drops)
    return [("load", "kN", loads / 1e3), ("deflection", "mm", deflections)]


def _profile(member: Evaluation) -> Columns:
    _, one, F = member.read("delta_at", "beam_test", "F_at")
    along = profile.profile(one.beam, one.end, load_on(one, F))
    return [
        ("x", "mm", along.x),
        ("bar stress", "MPa", along.bar_stress),
        ("slip", "mm", along.slip),
        ("bond stress", "MPa", along.bond_stress),
        ("curvature", "1/mm", along.curvature),
        ("deflection", "mm", along.deflection),
    ]


def _cracks(member: Evaluation) -> Columns:
    _, one, F = member.read("w_at", "beam_test", "F_at")
    x, widths = profile.crack_widths(one.beam, one.end, load_on(one, F))
    return [("x", "mm", x), ("width", "mm", widths)]
