"""Turn what was typed for one symbol into values in its default unit, or say what is wrong."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from decimal import Decimal
from numbers import Real as RealNumber
from typing import Any

import numpy as np
from numpy.typing import NDArray

from xlfrp.core.cells import CellError
from xlfrp.core.errors import InputError
from xlfrp.core.glossary import key
from xlfrp.core.maths import Mask, Real
from xlfrp.core.numbers import parse_quantity, tidy
from xlfrp.core.symbols import Symbol
from xlfrp.core.units import alternatives, convert, is_customary, standard_spelling
from xlfrp.core.words import listing, quantity

_PLAIN = re.compile(r"[0-9]+(?:\.[0-9]+)?")
_NOTHING = {"", "-", "–", "—"}
_OTHER_WORDS = {
    "cfrp": "carbon", "gfrp": "glass", "afrp": "aramid", "simplysupported": "simple",
    "u-wrap": "u", "uwrap": "u", "wrapped": "wrap", "sides": "side", "metric": "si",
    "true": "yes", "false": "no",
}  # fmt: skip


@dataclass
class Column:
    """One symbol for every member. A choice is held as its index; NaN is not given, or refused."""

    values: NDArray[np.float64]
    refusals: dict[int, str] = field(default_factory=dict)


def is_blank(raw: object) -> bool:
    return raw is None or (isinstance(raw, str) and tidy(raw) in _NOTHING)


def is_column(raw: object) -> bool:
    return isinstance(raw, list | tuple) or (isinstance(raw, np.ndarray) and raw.ndim > 0)


def read_value(symbol: Symbol, raw: object, unit: str = "") -> float:
    """One value, NaN if it is not given. A unit typed with the value outranks `unit`."""
    if is_blank(raw):
        return np.nan
    if isinstance(raw, CellError):
        raise InputError(f"{symbol.name} holds the error {raw.code}: mend that cell.")
    if symbol.choices:
        return _choice_index(symbol, raw)
    try:
        number, own_unit = _number(raw)
        value = convert(number, own_unit or unit, symbol.unit)
    except InputError as error:
        raise InputError(f"{symbol.name}: {error}.") from None
    if not _admits(symbol, value):
        raise InputError(_refusal(symbol, value, unit_of(raw, unit), unit_stated=bool(own_unit)))
    return value


def read_column(symbol: Symbol, raws: Sequence[Any] | NDArray[Any], unit: str = "") -> Column:
    """A value for each member; one that is refused costs only its own member."""
    if isinstance(raws, np.ndarray) and raws.dtype.kind in "fiu" and not symbol.choices:
        try:
            column = Column(convert(raws.astype(np.float64), unit, symbol.unit))
        except InputError as error:
            raise InputError(f"{symbol.name}: {error}.") from None
    else:
        column = Column(_plain_numbers(symbol, raws, unit))
    doubtful = np.flatnonzero(np.logical_not(_admits(symbol, column.values))).tolist()
    for member in doubtful:
        try:
            column.values[member] = read_value(symbol, raws[member], unit)
        except InputError as error:
            column.values[member] = np.nan
            column.refusals[member] = str(error)
    return column


def _plain_numbers(
    symbol: Symbol, raws: Sequence[Any] | NDArray[Any], unit: str
) -> NDArray[np.float64]:
    """Text of bare digits, the bulk of a csv file, converted at once; NaN for all else."""
    if not symbol.choices:
        numbers = [float(r) if isinstance(r, str) and _PLAIN.fullmatch(r) else np.nan for r in raws]
        with suppress(InputError):
            return convert(np.array(numbers), unit, symbol.unit)
    return np.full(len(raws), np.nan)


def unit_of(raw: object, unit: str) -> str:
    """The unit in which a value was typed, in our spelling; "" if none."""
    if isinstance(raw, str):
        with suppress(InputError):
            unit = parse_quantity(raw)[1] or unit
    return standard_spelling(unit) or ""


def as_typed(symbol: Symbol, value: float, typed_in: str) -> str:
    """A value for a message: in the US unit that it was typed in, or else in the default unit."""
    if is_customary(typed_in):
        return quantity(convert(value, symbol.unit, typed_in), typed_in)
    return quantity(value, symbol.unit)


def _choice_index(symbol: Symbol, raw: object) -> float:
    typed = key(str(raw))
    typed = _OTHER_WORDS.get(typed, typed)
    for index, choice in enumerate(symbol.choices):
        if key(choice) == typed:
            return float(index)
    choices = listing(symbol.choices, "or")
    raise InputError(f'{symbol.name} = "{tidy(str(raw))}" is not offered: choose {choices}.')


def _number(raw: object) -> tuple[float, str]:
    if isinstance(raw, str):
        return parse_quantity(raw)
    if isinstance(raw, float | Decimal | RealNumber) and not isinstance(raw, bool):
        return float(raw), ""
    raise InputError(f"{raw} is not a number")


def _admits(symbol: Symbol, value: Real) -> Mask:
    admitted: Mask = (value >= symbol.low) & (value <= symbol.high)
    if symbol.zero_means_none:
        admitted = admitted | (value == 0)
    return admitted & (np.floor(value) == value) if symbol.whole else admitted


def _refusal(symbol: Symbol, value: float, typed_in: str, unit_stated: bool) -> str:
    if not np.isfinite(value):
        return f"{symbol.name}: {value} is not a number."
    typed = f"{symbol.name} = {as_typed(symbol, value, typed_in)}"
    if value < 0 <= symbol.low:
        return f"{typed} is negative: give its magnitude."
    if symbol.low <= value <= symbol.high:
        return f"{typed} must be a whole number."
    if is_customary(typed_in):
        low, high = (convert(end, symbol.unit, typed_in) for end in (symbol.low, symbol.high))
        span = f"{quantity(low, '', digits=4)} to {quantity(high, typed_in, digits=4)}"
        return f"{typed} is outside {span}. Check the value and its unit."
    refusal = f"{typed} is outside {quantity(symbol.low, '')} to "
    refusal += f"{quantity(symbol.high, symbol.unit)}."
    likely = [
        unit
        for unit in alternatives(symbol.unit)
        if _admits(symbol, convert(value, unit, symbol.unit))
    ]
    if likely and not unit_stated:
        return f"{refusal} If it is in {listing(likely[:3], 'or')}, convert it or state that unit."
    return f"{refusal} Check the value and its unit."
