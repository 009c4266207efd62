"""Values as COM hands them between VBA and Python."""

from xlfrp.core.cells import CellError

OMITTED = -2147352572
ERRORS = {
    "#NULL!": -2146826288, "#DIV/0!": -2146826281, "#VALUE!": -2146826273, "#REF!": -2146826265,
    "#NAME?": -2146826259, "#NUM!": -2146826252, "#N/A": -2146826246, "#SPILL!": -2146826243,
    "#CALC!": -2146826238,
}  # fmt: skip


def to_com(value):
    if isinstance(value, list | tuple):
        return tuple(map(to_com, value))
    if isinstance(value, CellError):
        return ERRORS[value.code]
    return float(value) if type(value) is int else value
