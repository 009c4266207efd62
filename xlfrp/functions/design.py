"""The functions that return one result of one calculation."""

from xlfrp.core.cells import Argument, Cell, Table
from xlfrp.functions.declaration import worksheet_function
from xlfrp.functions.solving import value


@worksheet_function("flexure")
def FRP_MRD(*inputs: Argument) -> Cell | Table:
    """Design bending resistance with bonded FRP, kNm."""
    return value("flexure", "M_Rd", inputs)


@worksheet_function("flexure")
def FRP_X(*inputs: Argument) -> Cell | Table:
    """Depth of the neutral axis at failure, mm."""
    return value("flexure", "x", inputs)


@worksheet_function("flexure")
def FRP_Z(*inputs: Argument) -> Cell | Table:
    """Lever arm from the tension steel to the concrete force at failure, mm."""
    return value("flexure", "z", inputs)


@worksheet_function("flexure")
def FRP_AF_REQ(*inputs: Argument) -> Cell | Table:
    """Least FRP area that carries M_Ed, mm²; 0 if the beam needs none."""
    return value("flexure", "A_f_req", inputs)


@worksheet_function("anchorage")
def FRP_ANCHORAGE(*inputs: Argument) -> Cell | Table:
    """Anchorage length to provide, mm."""
    return value("anchorage", "l_anch", inputs)
