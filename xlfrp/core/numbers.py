"""Read a number as people type it."""

import re

from xlfrp.core.errors import InputError

_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff"))
_QUANTITY = re.compile(
    r"(?P<sign>[-+]?) ?(?P<digits>[.,]?[0-9](?:[0-9.,' ]*[0-9])?[.,]?)"
    r"(?P<exponent>[eE][-+]?[0-9]+)? ?(?P<unit>(?=.*[^\W_]|.*[%‰°\"])[^0-9.,+\-' ].*)?"
)
_AMBIGUOUS = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([.,' ])[0-9]{3}(?:\1[0-9]{3})*")


def tidy(text: str) -> str:
    """Text without stray, repeated, non-breaking or invisible spaces."""
    return " ".join(text.translate(_INVISIBLE).split())


def parse_quantity(text: str) -> tuple[float, str]:
    """The number in `text`, and the unit written after it ("" if none)."""
    text = tidy(text)
    match = _QUANTITY.fullmatch(text.replace("−", "-").replace("’", "'"))
    if not match:
        raise InputError(f'"{text}" is not a number')
    digits, exponent = match["digits"], match["exponent"] or ""
    if not exponent and _AMBIGUOUS.fullmatch(digits):
        thousands, decimal = digits.replace(",", ""), float(digits.replace(",", "."))
        raise InputError(f'"{text}" is ambiguous: write {thousands} or {decimal:g}')
    whole, fraction = _split_at_decimal_mark(digits)
    if _GROUPED.fullmatch(whole):
        whole = re.sub(r"\D", "", whole)
    if not (whole + fraction).isdigit():
        raise InputError(f'"{text}" is not a number')
    return float(f"{match['sign']}{whole}.{fraction}{exponent}"), match["unit"] or ""


def _split_at_decimal_mark(digits: str) -> tuple[str, str]:
    # The last point or comma is the decimal mark, unless it repeats as a thousands mark does.
    last = max(digits.rfind("."), digits.rfind(","))
    if last < 0 or digits.count(digits[last]) > 1:
        return digits, ""
    return digits[:last], digits[last + 1 :]
