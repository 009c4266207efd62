"""The warnings of the calculations that a workbook ran, whether or not a cell shows them."""

from collections.abc import Iterable, Iterator

from xlfrp.core.cells import CellError
from xlfrp.core.errors import InputError, XlfrpError
from xlfrp.core.result import member_count
from xlfrp.functions import CATALOGUE
from xlfrp.functions.arguments import text_of
from xlfrp.functions.choosing import FRP_CHOOSE, FRP_CHOOSE_MESSAGE, chosen
from xlfrp.functions.general import FRP_VALUE
from xlfrp.functions.solving import solved
from xlfrp.headless.callbacks import Call


def scope_warnings(calls: Iterable[Call], errors_shown: bool) -> list[str]:
    warnings: list[str] = []
    failures: list[str] = []
    # Cells that make the same call share one record of it.
    for call in {id(call): call for call in calls}.values():
        if isinstance(call.result, CellError):
            failures.append(call.result.reason)
            continue
        try:
            warnings += _warnings(call)
        except InputError as refusal:
            failures.append(str(refusal))
    # IFERROR can turn a failure into text, which Excel ranks above any demand.
    if not errors_shown:
        warnings += (f"A calculation failed, but no cell shows an error. {why}" for why in failures)
    return list(dict.fromkeys(warnings))


def _warnings(call: Call) -> Iterator[str]:
    function = CATALOGUE[call.function]
    if not function.takes_inputs or not call.arguments:
        return
    if function in (FRP_CHOOSE, FRP_CHOOSE_MESSAGE):
        choice = chosen(call.arguments)
        if not isinstance(choice, XlfrpError):
            yield from (f"{choice.product}: {text}" for text in choice.warnings)
        return
    result = solved(call.calculation, call.inputs)
    symbol = function.symbol or None
    if function is FRP_VALUE and len(call.arguments) > 1:
        symbol = text_of(call.arguments[1], "symbol")
    count = member_count(result)
    if count is None:
        yield from result.warnings(symbol=symbol)
    for member in range(count or 0):
        try:
            yield from (f"Member {member + 1}: {text}" for text in result.warnings(member, symbol))
        except InputError:
            continue  # a refused member fails alone, in its own cell
