"""The checks that a workbook makes."""

from collections.abc import Iterator
from typing import NamedTuple

from xlfrp.core.cells import Argument, CellError
from xlfrp.headless.addresses import Address
from xlfrp.headless.layout import Layout
from xlfrp.headless.marshalling import as_table, element


class Check(NamedTuple):
    name: str
    status: str  # as the cell reads
    cell: Address
    demand: float | None = None
    limit: float | None = None
    utilisation: float | None = None
    unit: str = ""
    applies: bool = True

    @property
    def shown_utilisation(self) -> str:
        if self.utilisation is None:
            return ""
        # Never show 1.000 beside FAIL.
        return "1.001" if 1 + 1e-12 < self.utilisation < 1.001 else f"{self.utilisation:.3f}"


def find_checks(layout: Layout) -> list[Check]:
    named = {
        cell: name
        for name, area in layout.named("check_")
        for cell in (area.cells() if area else ())
    }
    checks = {check.cell: check for check in _table_rows(layout, named)}
    calls = {check.cell: check for check in _function_cells(layout)}
    for cell, name in named.items():
        check = calls.get(cell) or Check(name, "", cell)
        checks.setdefault(cell, check._replace(name=name, status=_status(layout, cell)))
    return sorted((calls | checks).values(), key=lambda check: layout.order(check.cell))


def _status(layout: Layout, cell: Address) -> str:
    value = layout.value(cell)
    if isinstance(value, CellError):
        return value.code
    if value is None or value == "":
        return "(empty)"
    if isinstance(value, str):
        # Quotes show why "OK " is not OK.
        return value if value == value.strip() else f'"{value}"'
    return f"{value:g}" if isinstance(value, float) else str(value).upper()


def _table_rows(layout: Layout, named: dict[Address, str]) -> Iterator[Check]:
    for _, area in layout.named("table_checks"):
        for row in layout.rows(area) if area else ():
            cell = row.get("status")
            numbers = [layout.number(row.get(key)) for key in ("demand", "limit", "utilisation")]
            if cell is None or (layout.value(cell) in (None, "") and numbers == [None] * 3):
                continue
            name = layout.text(row.get("check")) or named.get(cell) or str(cell)
            status = _status(layout, cell)
            applies = status != "n/a" or cell in named
            demand, limit, utilisation = numbers
            unit = layout.text(row.get("unit"))
            yield Check(name, status, cell, demand, limit, utilisation, unit, applies)


def _function_cells(layout: Layout) -> Iterator[Check]:
    for cell, calls in layout.evaluation.calls.items():
        outcomes = [
            outcome
            for call in calls
            if call.function == "FRP_CHECK" and len(call.arguments) == 2
            for outcome in _outcomes(cell, *call.arguments, call.result)
        ]
        if not outcomes:
            continue
        array = layout.book.formulas[cell].array
        if array and array.size == len(outcomes):
            governing = dict(zip(array.cells(), outcomes, strict=True))
        else:
            worst = max(outcomes, key=lambda item: (item.status != "OK", item.utilisation or 0))
            governing = {cell: worst}
        for member, check in governing.items():
            # A cell may put the outcome in its own words, but it cannot talk a FAIL into an OK.
            own = _status(layout, member)
            failed = own == "FAIL" or isinstance(layout.value(member), CellError)
            status = own if failed else check.status
            yield check._replace(name=layout.label(member), status=status, cell=member)


def _outcomes(
    cell: Address, demands: Argument, limits: Argument, result: Argument
) -> Iterator[Check]:
    for row, statuses in enumerate(as_table(result)):
        for column, status in enumerate(statuses):
            demand = element(as_table(demands), row, column)
            limit = element(as_table(limits), row, column)
            check = Check("", status.code if isinstance(status, CellError) else str(status), cell)
            if isinstance(demand, float) and isinstance(limit, float):
                utilisation = abs(demand) / limit if limit > 0 else None
                check = check._replace(demand=demand, limit=limit, utilisation=utilisation)
            yield check
