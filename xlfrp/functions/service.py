"""The functions for deflection and cracks."""

from typing import Annotated

from xlfrp.codes.deflection import inertia
from xlfrp.core.cells import Argument, Cell, Table
from xlfrp.core.errors import InputError
from xlfrp.core.symbols import SYMBOLS, Symbol
from xlfrp.core.values import is_blank, read_value
from xlfrp.functions.broadcasting import cell_by_cell
from xlfrp.functions.declaration import worksheet_function
from xlfrp.functions.steps import step_function

FRP_DEFLECTION = step_function(
    "FRP_DEFLECTION",
    "deflection",
    "delta",
    "Immediate deflection under all service load, mm or in.",
)
FRP_DEFLECTION_LT = step_function(
    "FRP_DEFLECTION_LT",
    "deflection",
    "delta_lt",
    "Total deflection at the age t, with creep and shrinkage, mm or in.",
)
FRP_MCR = step_function("FRP_MCR", "deflection", "M_cr", "Cracking moment, kNm or kip-ft.")
FRP_IG = step_function("FRP_IG", "deflection", "I_g", "Gross second moment of area, mm⁴ or in⁴.")
FRP_ICR = step_function(
    "FRP_ICR", "deflection", "I_cr", "Cracked second moment of area, with any FRP, mm⁴ or in⁴."
)
FRP_CRACK_WIDTH = step_function(
    "FRP_CRACK_WIDTH", "cracks", "w_k", "Crack width by EN 1992-1-1 under sustained load, mm or in."
)
FRP_CRACK_WIDTH_GL = step_function(
    "FRP_CRACK_WIDTH_GL",
    "cracks",
    "w_GL",
    "Crack width by Gergely-Lutz under service load, mm or in.",
)

# Any consistent units serve, so these have no unit and no upper limit to speak of.
_ARGUMENTS = tuple(Symbol(name, "", "", 0, 1e300) for name in ("M_a", "M_cr", "I_g", "I_cr"))


@worksheet_function()
def FRP_IEFF(
    M_a: Annotated[Argument, "The greatest service moment"],
    M_cr: Annotated[Argument, "The cracking moment, in the same unit"],
    I_g: Annotated[Argument, "The second moment of area, uncracked"],
    I_cr: Annotated[Argument, "The second moment of area, cracked, in the same unit"],
    method: Annotated[
        Argument, "branson (the default), branson4, bischoff, aci318, ec2 or hsc"
    ] = None,
) -> Cell | Table:
    """Effective second moment of area, in the unit of I_g."""
    return cell_by_cell(_effective, M_a, M_cr, I_g, I_cr, method)


def _effective(*cells: Cell) -> Cell:
    *numbers, method = cells
    M_a, M_cr, I_g, I_cr = map(_magnitude, _ARGUMENTS, numbers)
    # Heavy reinforcement can lift I_cr a little above the gross value, but not this far.
    if I_cr > 2 * I_g:
        raise InputError("I_cr is more than twice I_g: check their order and their units.")
    choices = SYMBOLS["method"]
    name = "branson" if is_blank(method) else choices.choices[int(read_value(choices, method))]
    ratio, I_eff = inertia.METHODS[name]
    return float(I_eff(ratio(M_cr, M_a), I_g, I_cr))


def _magnitude(symbol: Symbol, cell: Cell) -> float:
    if is_blank(cell):
        raise InputError(f"{symbol.name} is empty: give a number.")
    value = read_value(symbol, cell)
    if value == 0 and symbol.name != "M_a":
        raise InputError(f"{symbol.name} is 0: it must be positive.")
    return value
