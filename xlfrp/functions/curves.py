"""The functions that read a load-deflection curve. They answer in the curve's own units."""

from typing import Annotated

from xlfrp.core.cells import Argument, Cell, CellError, Table
from xlfrp.core.errors import InputError
from xlfrp.core.points import read_points
from xlfrp.core.symbols import Symbol
from xlfrp.core.values import is_blank, read_value
from xlfrp.functions.arguments import is_table, unwrap
from xlfrp.functions.declaration import worksheet_function
from xlfrp.mechanics.load_curve import LoadCurve

# Park's secant for the yield point, and the fall in load that Rashid and Mansur call failure.
_SECANT_SHARE, _FAILURE_SHARE = 0.75, 0.85
_INITIAL_SHARE = 0.4

_METHOD = Symbol("method", "", choices=("secant", "energy", "knee"))
_SHARE = Symbol("share", "", "", 0.01, 1)

_Loads = Annotated[Argument, "The loads, as one column or row; a heading is passed over"]
_Deflections = Annotated[Argument, "The deflections beside them"]
_Method = Annotated[Argument, "How yield is found: secant (the default), energy or knee"]


@worksheet_function()
def FRP_CURVE_YIELD_LOAD(
    loads: _Loads, deflections: _Deflections, method: _Method = None
) -> Cell | Table:
    """The load at the yield point of a load-deflection curve."""
    curve = _curve(loads, deflections)
    return curve.load_at(_yield(curve, method))


@worksheet_function()
def FRP_CURVE_YIELD_DEFLECTION(
    loads: _Loads, deflections: _Deflections, method: _Method = None
) -> Cell | Table:
    """The deflection at the yield point of a load-deflection curve."""
    curve = _curve(loads, deflections)
    return curve.start + _yield(curve, method)


@worksheet_function()
def FRP_CURVE_DUCTILITY(
    loads: _Loads, deflections: _Deflections, method: _Method = None
) -> Cell | Table:
    """The deflection where the load falls to 85 % of its peak, or ends, over that at yield."""
    curve = _curve(loads, deflections)
    return curve.ultimate_travel(_FAILURE_SHARE) / _yield(curve, method)


@worksheet_function()
def FRP_CURVE_STIFFNESS(
    loads: _Loads,
    deflections: _Deflections,
    share: Annotated[
        Argument, "The share of the peak load that it is taken at; 0.4 if left out"
    ] = None,
) -> Cell | Table:
    """The initial stiffness of a load-deflection curve, as a secant: load over deflection."""
    curve, typed = _curve(loads, deflections), unwrap(share)
    at = _INITIAL_SHARE if is_blank(typed) else read_value(_SHARE, typed)
    if (travel := curve.travel_at(at)) <= 0:
        raise InputError("The curve has no deflection at that share of its peak.")
    return at * curve.peak / travel


@worksheet_function()
def FRP_CURVE_ENERGY(loads: _Loads, deflections: _Deflections) -> Cell | Table:
    """The energy absorbed: the area under a load-deflection curve. kN and mm give joules."""
    return _curve(loads, deflections).energy()


def _curve(loads: Argument, deflections: Argument) -> LoadCurve:
    columns = _cells(loads, "loads"), _cells(deflections, "deflections")
    if len(columns[0]) != len(columns[1]):
        raise InputError("The loads and the deflections differ in number.")
    rows = list(zip(*columns, strict=True))
    points = read_points("the curve", (("load", ""), ("deflection", "")), rows)
    if points is None:
        raise InputError("The curve is empty.")
    if any(values.max() <= max(-values.min(), 0) for values in (points.x, points.y)):
        raise InputError("The loads and deflections must rise from 0: give their magnitudes.")
    return LoadCurve(points.x, points.y)


def _cells(argument: Argument, what: str) -> list[Cell]:
    if isinstance(argument, CellError):
        raise InputError(f"The {what} are the error {argument.code}.")
    if not is_table(argument) or (len(argument) > 1 and len(argument[0]) > 1):
        raise InputError(f"The {what} must be one column or one row.")
    return [cell for row in argument for cell in row]


def _yield(curve: LoadCurve, method: Argument) -> float:
    typed = unwrap(method)
    name = "secant" if is_blank(typed) else _METHOD.choices[int(read_value(_METHOD, typed))]
    if name == "secant":
        travel = curve.travel_at(_SECANT_SHARE) / _SECANT_SHARE
    else:
        travel = curve.yield_by_energy() if name == "energy" else curve.yield_at_knee()
    if travel <= 0:
        raise InputError("The curve has no deflection before it yields.")
    return travel
