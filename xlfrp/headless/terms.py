"""The pieces from which a translated formula is built."""

from typing import NamedTuple

from xlfrp.headless.addresses import Area
from xlfrp.headless.limits import RANGE_CELLS


class Unsupported(Exception):
    """The formula cannot be calculated faithfully; the message says why."""

    def __init__(self, reason: str, code: str = "#VALUE!") -> None:
        super().__init__(reason)
        self.code = code


class Place(NamedTuple):
    """Where an expression stands in its formula."""

    takes_many: bool  # a range or an array is welcome here
    in_array: bool  # operators work on each element instead of intersecting


class Term(NamedTuple):
    text: str
    many: bool = False  # may be several values
    area: Area | None = None  # set if it is a plain reference
    ticket: str = ""  # set if it is the whole answer of a worksheet function
    source: Area | None = None  # set if it is some part of this area


def bounded(term: Term) -> Term:
    """The term, if it is small enough to be worked through value by value."""
    if term.area and term.area.size > RANGE_CELLS:
        raise Unsupported(f"{term.area} is over the limit of {RANGE_CELLS:,} cells")
    return term
