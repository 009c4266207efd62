"""The results that a workbook shows."""

from collections.abc import Iterator
from typing import NamedTuple

from xlfrp.core.cells import Cell
from xlfrp.headless.addresses import Address
from xlfrp.headless.layout import Layout

_NOT_RESULTS = {"FRP_CHECK", "FRP_HELP", "FRP_MESSAGE"}


class Result(NamedTuple):
    symbol: str
    value: Cell
    unit: str
    cell: Address
    description: str = ""
    table: str | None = None  # for a row of working, what follows `table_working` in the name


def find_results(layout: Layout) -> list[Result]:
    return [*_named(layout), *_working(layout)] or list(_function_cells(layout))


def _named(layout: Layout) -> Iterator[Result]:
    for name, area in layout.named("result_"):
        for cell in area.cells() if area else ():
            yield Result(name[len("result_") :], layout.value(cell), layout.unit(cell), cell)


def _working(layout: Layout) -> Iterator[Result]:
    for name, area in layout.named("table_working"):
        suffix = name[len("table_working") :].lstrip("_")
        for row in layout.rows(area) if area else ():
            if "value" in row and (symbol := layout.text(row.get("symbol"))):
                cell = row["value"]
                unit, description = (
                    layout.text(row.get("unit")),
                    layout.text(row.get("description")),
                )
                yield Result(symbol, layout.value(cell), unit, cell, description, suffix)


def _function_cells(layout: Layout) -> Iterator[Result]:
    for cell, functions in layout.evaluation.functions.items():
        if not functions or _NOT_RESULTS.intersection(functions):
            continue
        array = layout.book.formulas[cell].array
        for member in array.cells() if array else [cell]:
            value = layout.value(member)
            # The text in a report is the labels of its numbers.
            if not (isinstance(value, str) and (not value or "FRP_REPORT" in functions)):
                yield Result(layout.label(member), value, layout.unit(member), member)
