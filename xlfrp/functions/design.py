"""The functions that return one result of one calculation."""

from xlfrp.core.cells import Argument, Cell, Table
from xlfrp.functions.declaration import WorksheetFunction, worksheet_function
from xlfrp.functions.solving import value


def _step(name: str, calculation: str, symbol: str, summary: str) -> WorksheetFunction:
    def function(*inputs: Argument) -> Cell | Table:
        return value(calculation, symbol, inputs)

    function.__name__, function.__doc__ = name, summary
    return worksheet_function(calculation, symbol)(function)


FRP_MRD = _step("FRP_MRD", "flexure", "M_Rd", "Design bending resistance with bonded FRP, kNm.")
FRP_X = _step("FRP_X", "flexure", "x", "Depth of the neutral axis at failure, mm.")
FRP_Z = _step("FRP_Z", "flexure", "z", "Lever arm from tension steel to concrete force, mm.")
FRP_AF_REQ = _step(
    "FRP_AF_REQ", "flexure", "A_f_req", "Least FRP area that carries M_Ed, mm²; 0 if it needs none."
)
FRP_ANCHORAGE = _step("FRP_ANCHORAGE", "anchorage", "l_anch", "Anchorage length to provide, mm.")
