"""Text functions that the engine gets wrong, or would let grow without bound."""

from collections.abc import Callable

from xlfrp.core.cells import Cell, CellError
from xlfrp.headless.arithmetic import number_as_text
from xlfrp.headless.limits import TEXT_CHARACTERS

TOO_LONG = CellError("#VALUE!", f"the text is over Excel's {TEXT_CHARACTERS:,} characters")


def as_text(value: Cell) -> str | CellError:
    value = number_as_text(value)
    if isinstance(value, str | CellError):
        return TOO_LONG if isinstance(value, str) and len(value) > TEXT_CHARACTERS else value
    return "" if value is None else str(value).upper()


def join(left: Cell, right: Cell) -> Cell:
    left, right = as_text(left), as_text(right)
    if isinstance(left, str):
        return as_text(left + right) if isinstance(right, str) else right
    return left


def _of_texts(function: Callable[..., Cell]) -> Callable[..., Cell]:
    def checked(*values: Cell) -> Cell:
        error = next((value for value in values if isinstance(value, CellError)), None)
        return error or function(*values)

    return checked


def _rept(text: str, times: float) -> Cell:
    if times < 0:
        return CellError("#VALUE!")
    return TOO_LONG if len(text) * int(times) > TEXT_CHARACTERS else text and text * int(times)


def _substitute(text: str, old: str, new: str, instance: float | None = None) -> Cell:
    pieces = text.split(old) if old else [text]
    if instance is None:
        length = len(text) + (len(pieces) - 1) * (len(new) - len(old))
        return TOO_LONG if length > TEXT_CHARACTERS else new.join(pieces)
    if instance < 1:
        return CellError("#VALUE!")
    before, after = pieces[: int(instance)], pieces[int(instance) :]
    return old.join(before) + new + old.join(after) if after else text


REPLACEMENTS: dict[str, Callable[..., Cell]] = {
    "LOWER": _of_texts(str.lower),
    "REPT": _of_texts(_rept),
    "SUBSTITUTE": _of_texts(_substitute),
    "UPPER": _of_texts(lambda text: "".join(c if c in "ßµ" else c.upper() for c in text)),
}
