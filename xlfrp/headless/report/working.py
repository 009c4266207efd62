"""Every step of each calculation, with its formula, the numbers put in and its source."""

from collections.abc import Iterator
from itertools import groupby
from xml.etree.ElementTree import Element

from xlfrp.core.cells import Cell
from xlfrp.core.errors import XlfrpError
from xlfrp.core.formula import Standing
from xlfrp.core.units import is_customary
from xlfrp.core.working import Step
from xlfrp.headless.report.markup import band, flag, number, right, row, shown, small, table, tag
from xlfrp.headless.report.runs import Run

_MARK = f" ({Standing.UNCONFIRMED.value})"
_COLUMNS = [
    ("Symbol", 17),
    ("Description and source", 27),
    ("Formula and numbers", 38),
    (right("Value"), 11),
    ("Unit", 7),
]


def is_unconfirmed(step: Step) -> bool:
    return step.source.endswith(_MARK) and not isinstance(step.value, XlfrpError)


def qualified(value: Cell, overall: str, scope: str) -> str:
    """A value as text. One part's OK must not be taken for the workbook's."""
    if value != "OK" or overall == "OK":
        return shown(value)
    return "void" if overall == "ERROR" else f"OK ({scope})"


def working(runs: list[Run], overall: str) -> Iterator[Element]:
    every_step = [step for run in runs for steps in run.steps.values() for step in steps]
    if any(map(is_unconfirmed, every_step)):
        advice = " marks a provision that has not been confirmed: check it against its source."
        yield tag("p", flag("unconfirmed"), advice)
    if any(is_customary(step.unit) for step in every_step if step.unit):
        yield tag("p", "The numbers put into the formulas are metric. Each value is converted.")
    for run in runs:
        for title, reason in run.refusals.items():
            yield tag("p", flag("refused"), f" {title}. {reason}")
        for title, steps in run.steps.items():
            yield table(_COLUMNS, _rows(steps, overall), title)


def _rows(steps: list[Step], overall: str) -> Iterator[Element]:
    for heading, group in groupby(steps, lambda step: step.heading):
        yield band(heading, len(_COLUMNS))
        unsolved: dict[str, list[str]] = {}
        for step in group:
            if isinstance(step.value, XlfrpError):
                unsolved.setdefault(str(step.value), []).append(step.symbol)
                continue
            mark = flag("unconfirmed") if is_unconfirmed(step) else None
            yield row(
                step.symbol,
                tag("td", step.description, small(step.source.removesuffix(_MARK), " ", mark)),
                tag("td", step.formula, small(step.numbers) if step.numbers else None),
                number(tag("b", qualified(step.value, overall, "this part only"))),
                step.unit,
            )
        for reason, symbols in unsolved.items():
            yield band(f"Not calculated: {', '.join(symbols)}. {reason}", len(_COLUMNS), "")
