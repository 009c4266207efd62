"""The xlwings UDF module: one function for each in the catalogue.

Arguments and results are raw, because xlwings' own conversion reads an error cell as empty and
flattens a single row or column.
"""

import inspect
from collections.abc import Callable
from typing import Any

import xlwings as xw

from xlfrp.excel import protocol
from xlfrp.functions import CATALOGUE, WorksheetFunction


@xw.func
def mismatch(version, functions, dll_version):  # type: ignore[no-untyped-def]
    """The wrappers ask this first. Its name and arguments must never change."""
    return protocol.mismatch(version, functions, dll_version, xw.__version__)


def _udf(function: WorksheetFunction) -> Callable[..., Any]:
    def udf(*arguments: object) -> object:
        return protocol.to_excel(function(*map(protocol.from_excel, arguments)))

    signature = _signature(function)
    udf.__name__, udf.__doc__, udf.__annotations__ = function.name, function.summary, {}
    udf.__signature__ = signature  # type: ignore[attr-defined]
    bound = xw.ret("raw")(xw.func(udf))
    for name in signature.parameters:
        bound = xw.arg(name, "raw")(bound)
    return bound


def _signature(function: WorksheetFunction) -> inspect.Signature:
    """xlwings fills an omitted argument with its default, and allows none before `*inputs`."""
    if function.takes_inputs:
        return inspect.Signature([inspect.Parameter("inputs", inspect.Parameter.VAR_POSITIONAL)])
    return inspect.signature(function.implementation)


globals().update({name: _udf(function) for name, function in CATALOGUE.items()})
