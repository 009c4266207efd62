"""Excel's rules for numbers and comparisons, where the engine's exact arithmetic differs."""

import math
import operator
import unicodedata
from collections.abc import Callable
from functools import lru_cache
from typing import Any

from xlfrp.core.cells import Cell, CellError

COMPARISONS: dict[str, Callable[[Any, Any], bool]] = {
    "=": operator.eq,
    "<>": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
_SIGNS = ' !"#$%&()*,./:;?@[\\]^_`{|}~+<=>'  # in the order in which Excel sorts them
_RANK_OF_TYPE: dict[type, int] = {float: 0, str: 1, bool: 2}


def to_15_digits(value: Cell) -> Cell:
    return _rounded(value) if isinstance(value, float) else value


def compare(symbol: Cell, left: Cell, right: Cell) -> Cell:
    if isinstance(left, CellError):
        return left
    if isinstance(right, CellError):
        return right
    if isinstance(left, float) and isinstance(right, float) and not math.isclose(left, right):
        return COMPARISONS[str(symbol)](left, right)
    return COMPARISONS[str(symbol)](_sort_key(left, right), _sort_key(right, left))


def number_as_text(value: Cell) -> Cell:
    """A number as `&` shows it; anything else unchanged."""
    if not isinstance(value, float):
        return value
    digits, _, power = f"{value + 0.0:.14E}".partition("E")
    exponent = int(power)
    plain = f"{_rounded(value) + 0.0:.{max(14 - exponent, 0)}f}"
    plain = plain.rstrip("0").rstrip(".") if "." in plain else plain
    if len(plain.lstrip("-")) <= 20:
        return plain
    return f"{digits.rstrip('0').rstrip('.')}E{power}"


def snap_to_zero(total: Cell, last_term: Cell) -> Cell:
    """A formula's final sum is 0 when all that is left of its terms is rounding noise."""
    if isinstance(total, float) and isinstance(last_term, float):
        return 0.0 if abs(total) < 8 * math.ulp(last_term) else total
    return total


def floor(number: Cell, step: Cell) -> Cell:
    if step == 0 and isinstance(number, float) and number != 0:
        return CellError("#DIV/0!", "FLOOR cannot round to a multiple of 0")
    return _to_multiple(math.floor, number, step)


def ceiling(number: Cell, step: Cell) -> Cell:
    return _to_multiple(math.ceil, number, step)


def floor_math(number: Cell, step: Cell = 1.0, mode: Cell = 0.0) -> Cell:
    return _to_multiple(math.floor, number, _signed_step(number, step, mode))


def ceiling_math(number: Cell, step: Cell = 1.0, mode: Cell = 0.0) -> Cell:
    return _to_multiple(math.ceil, number, _signed_step(number, step, mode))


def _signed_step(number: Cell, step: Cell, mode: Cell) -> Cell:
    if isinstance(mode, CellError):
        return mode
    if not isinstance(number, float) or not isinstance(step, float):
        return step
    return -abs(step) if mode and number < 0 else abs(step)


def _to_multiple(direction: Callable[[float], int], number: Cell, step: Cell) -> Cell:
    if isinstance(number, CellError):
        return number
    if isinstance(step, CellError):
        return step
    if not isinstance(number, float) or not isinstance(step, float):
        return CellError("#VALUE!", "only numbers can be rounded to a multiple")
    if number > 0 > step:
        return CellError("#NUM!", "a positive number cannot be rounded to a negative multiple")
    return _rounded(direction(_rounded(number / step)) * step) if step else 0.0


def _rounded(number: float) -> float:
    return float(f"{number:.15g}")


def _sort_key(value: float | str | bool | None, other: Cell) -> tuple[int, object]:
    if value is None:  # a blank takes the type of what it is compared with
        value = "" if isinstance(other, str) else False if isinstance(other, bool) else 0.0
    rank = _RANK_OF_TYPE[type(value)]
    if isinstance(value, str):
        return rank, _alphabetical(value.lower())
    return rank, _rounded(value)


@lru_cache(maxsize=1024)
def _alphabetical(text: str) -> tuple[list[tuple[int, int]], int, str]:
    """Signs, then digits, then letters. Accents, hyphens and apostrophes only break ties."""
    key = [
        (character.isalnum() + character.isalpha(), _SIGNS.find(character) + 1 or ord(character))
        for character in unicodedata.normalize("NFD", text)
        if character not in "-'" and not unicodedata.combining(character)
    ]
    return key, len(text), text
