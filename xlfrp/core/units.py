"""Units: their spellings, their conversion, and the annotations that formulas carry."""

import math
import re
import unicodedata
from functools import lru_cache
from typing import Annotated, TypeVar

from xlfrp.core.errors import InputError
from xlfrp.core.maths import Real
from xlfrp.core.words import listing

RATIO = Annotated[Real, ""]
MM = Annotated[Real, "mm"]
MM2 = Annotated[Real, "mm²"]
MM4 = Annotated[Real, "mm⁴"]
MPA = Annotated[Real, "MPa"]
KN = Annotated[Real, "kN"]
KNM = Annotated[Real, "kNm"]
KN_PER_M = Annotated[Real, "kN/m"]
DEG = Annotated[Real, "deg"]
N_PER_MM = Annotated[Real, "N/mm"]
PER_MM = Annotated[Real, "1/mm"]
DAYS = Annotated[Real, "days"]
TEXT = Annotated[str, ""]

_IN, _FT, _KIP = 25.4, 304.8, 4.4482216152605
_KSI = 1e3 * _KIP / _IN**2

# Each kind of quantity, with the size of its units in the first of them.
_KINDS: tuple[dict[str, float], ...] = (
    {"": 1, "%": 1e-2, "‰": 1e-3, "µε": 1e-6},
    {"mm": 1, "m": 1e3, "cm": 10, "in": _IN, "ft": _FT},
    {"mm²": 1, "cm²": 1e2, "m²": 1e6, "in²": _IN**2},
    {"mm⁴": 1, "cm⁴": 1e4, "m⁴": 1e12, "in⁴": _IN**4},
    {"MPa": 1, "GPa": 1e3, "kPa": 1e-3, "Pa": 1e-6, "psi": _KSI / 1e3, "ksi": _KSI},
    {"kN": 1, "N": 1e-3, "MN": 1e3, "kip": _KIP, "lb": _KIP / 1e3},
    {
        "kNm": 1,
        "Nmm": 1e-6,
        "Nm": 1e-3,
        "MNm": 1e3,
        "kip-ft": _KIP * _FT / 1e3,
        "kip-in": _KIP * _IN / 1e3,
        "lb-ft": _KIP * _FT / 1e6,
        "lb-in": _KIP * _IN / 1e6,
    },
    {
        "kN/m": 1,
        "N/m": 1e-3,
        "kip/ft": 1e3 * _KIP / _FT,
        "kip/in": 1e3 * _KIP / _IN,
        "lb/ft": _KIP / _FT,
    },
    {"1/mm": 1, "1/m": 1e-3, "1/km": 1e-6, "1/in": 1 / _IN},
    {"deg": 1, "rad": 180 / math.pi},
    {"days": 1, "weeks": 7, "months": 365.25 / 12, "years": 365.25},
)
_OTHER_SPELLINGS = {
    "": ("mm/mm", "in/in", "no", "nr", "pcs"),
    "%": ("percent",),
    "‰": ("mm/m", "permille", "o/oo"),
    "µε": ("microstrain", "µm/m"),
    "in": ("inch", "inches", '"'),
    "ft": ("foot", "feet"),
    "in²": ("sq in",),
    "MPa": ("N/mm²", "MN/m²"),
    "GPa": ("kN/mm²",),
    "kPa": ("kN/m²",),
    "kip": ("kips",),
    "lb": ("lbf", "lbs"),
    "kip-ft": ("kips-ft", "ft-kip", "ft-kips", "k-ft"),
    "kip-in": ("kips-in", "in-kip", "in-kips", "k-in"),
    "lb-ft": ("lbf-ft", "ft-lb"),
    "lb-in": ("lbf-in", "in-lb"),
    "kN/m": ("N/mm",),
    "kip/ft": ("kips/ft", "k/ft", "klf"),
    "lb/ft": ("lbf/ft", "plf"),
    "deg": ("°", "degree", "degrees"),
    "days": ("day",),
    "weeks": ("week",),
    "months": ("month",),
    "years": ("year",),
}

# The unit of a result under `units` = US, by its default unit.
US_UNITS = {
    "mm": "in", "mm²": "in²", "mm⁴": "in⁴", "MPa": "ksi",
    "kN": "kip", "kNm": "kip-ft", "kN/m": "kip/ft", "N/mm": "kip/in", "1/mm": "1/in",
}  # fmt: skip


@lru_cache(maxsize=512)
def _key(spelling: str) -> str:
    plain = unicodedata.normalize("NFKC", spelling).casefold()
    return re.sub(r"[\s^*·⋅.\-–—\[\]()]", "", plain)


_KIND_OF = {unit: kind for kind in _KINDS for unit in kind}
_SPELLED = {
    _key(spelling): unit
    for unit in _KIND_OF
    for spelling in (unit, *_OTHER_SPELLINGS.get(unit, ()))
}

_Value = TypeVar("_Value", bound=Real)


def standard_spelling(unit: str) -> str | None:
    """Our spelling of a unit; "" for none, such as a dash; None if it is unknown."""
    return _SPELLED.get(_key(unit))


def is_customary(unit: str) -> bool:
    """Whether one of our spellings is a US unit."""
    return unit.startswith(("in", "ft", "psi", "ksi", "kip", "lb"))


def alternatives(unit: str) -> list[str]:
    """The other units that measure what `unit` does."""
    return [other for other in _KIND_OF[unit] if other and other != unit]


def convert(value: _Value, from_unit: str, to_unit: str) -> _Value:
    """`value` in `to_unit`. With no `from_unit` it is taken to be in that unit already."""
    if not _key(from_unit):
        return value
    source, target = standard_spelling(from_unit), standard_spelling(to_unit)
    if target is None:
        raise InputError(f'"{to_unit}" is not a unit that xlfrp knows')
    kind = _KIND_OF[target]
    if source is None or source not in kind:
        choices = [unit or "no unit" for unit in kind]
        raise InputError(f'the unit "{from_unit}" does not fit: use {listing(choices, "or")}')
    return value if source == target else value * kind[source] / kind[target]  # type: ignore[return-value]
