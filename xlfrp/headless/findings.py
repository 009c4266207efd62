"""What a recalculated workbook says: results, checks, messages, errors and the verdict."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple

from xlfrp.core.cells import CellError
from xlfrp.headless.addresses import Address
from xlfrp.headless.callbacks import Call
from xlfrp.headless.checks import Check, find_checks
from xlfrp.headless.layout import Layout
from xlfrp.headless.recalculation import Recalculation
from xlfrp.headless.results import Result, find_results
from xlfrp.headless.scope import scope_warnings

Verdict = Literal["OK", "FAIL", "WARNING", "ERROR", "NO CHECKS"]

_REQUIRED_HEADERS = {"table_checks": ("Status",), "table_working": ("Symbol", "Value")}


class Problem(NamedTuple):
    """The cells that are in error for one reason, those in which it began first."""

    code: str
    reason: str
    cells: list[Address]


@dataclass(frozen=True)
class Findings:
    results: list[Result]
    checks: list[Check]
    messages: list[str]
    warnings: list[str]
    errors: list[Problem]

    @property
    def verdict(self) -> Verdict:
        statuses = {check.status for check in self.checks if check.applies}
        if self.errors:
            return "ERROR"
        if statuses - {"OK", "WARNING"}:
            return "FAIL"
        if self.warnings or "WARNING" in statuses:
            return "WARNING"
        return "OK" if statuses else "NO CHECKS"


def examine(recalculation: Recalculation) -> Findings:
    layout = Layout(recalculation)
    errors = [*_broken_names(layout), *_error_cells(layout)]
    return Findings(
        results=find_results(layout),
        checks=find_checks(layout),
        messages=_messages(layout),
        warnings=scope_warnings(_binding_calls(layout), errors_shown=bool(errors)),
        errors=errors,
    )


def _binding_calls(layout: Layout) -> list[Call]:
    calls = layout.evaluation.calls
    advisory = layout.advisory(calls)
    return [call for cell in calls if cell not in advisory for call in calls[cell]]


def _messages(layout: Layout) -> list[str]:
    cells = [cell for _, area in layout.named("message") if area for cell in area.cells()]
    if not cells:
        functions = layout.evaluation.functions
        cells = [cell for cell in functions if "FRP_MESSAGE" in functions[cell]]
    return list(dict.fromkeys(filter(None, map(layout.text, cells))))


def _broken_names(layout: Layout) -> Iterator[Problem]:
    """A check whose row was deleted must not vanish quietly."""
    for prefix in ("check_", "result_", *_REQUIRED_HEADERS):
        for name, area in layout.named(prefix):
            if area is None:
                reason = f"the name {name} does not refer to a cell or range of this workbook"
                yield Problem("#REF!", reason, [])
                continue
            for header in _REQUIRED_HEADERS.get(prefix, ()):
                if header.casefold() not in layout.headers(area):
                    yield Problem("#REF!", f"the first row of {name} has no {header} header", [])


def _error_cells(layout: Layout) -> list[Problem]:
    origins = layout.evaluation.origins
    problems: dict[str, Problem] = {}
    advisory = layout.advisory(origins)
    for cell in sorted(origins, key=lambda cell: (origins[cell] != cell, layout.order(cell))):
        error = layout.value(cell)
        if isinstance(error, CellError):
            # It is how a chart leaves out a point.
            if error.code == "#N/A" and cell in advisory:
                continue
            problem = problems.setdefault(error.reason, Problem(error.code, error.reason, []))
            problem.cells.append(cell)
    return list(problems.values())
