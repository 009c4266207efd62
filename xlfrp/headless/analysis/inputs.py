"""Find the one beam that a workbook describes."""

from collections.abc import Mapping

from xlfrp.calculations.plane_stress import PLANE_STRESS
from xlfrp.core import glossary
from xlfrp.core.errors import InputError
from xlfrp.core.members import Entry
from xlfrp.core.result import Result, member_count, solve
from xlfrp.headless import recalculate
from xlfrp.headless.layout import Layout
from xlfrp.headless.package import Package
from xlfrp.headless.reader import read_book
from xlfrp.headless.report.runs import find_runs


def described_beam(data: bytes, settings: Mapping[str, str]) -> Result:
    """A setting changes its cell, or else adds an input that the sheet does not have."""
    book = read_book(Package(data))
    added = {n: v for n, v in settings.items() if glossary.find(n) and not book.areas_called(n)}
    for name in added:
        if (symbol := glossary.find(name)) and symbol.name not in PLANE_STRESS.inputs:
            raise InputError(f"--set {name}: the plane-stress analysis does not use it")
    in_cells = {name: value for name, value in settings.items() if name not in added}
    entries = _entries(Layout(recalculate(data, in_cells)))
    result = solve(PLANE_STRESS, [*entries, *(Entry(*item) for item in added.items())])
    if (count := member_count(result) or 1) > 1:
        raise InputError(f"the workbook describes {count} members: analyse takes one input block")
    return result


def _entries(layout: Layout) -> list[Entry]:
    runs = find_runs(layout)
    if not runs:
        raise InputError("the workbook has no beam: none of its cells calls an FRP_ calculation")
    # A call with more arguments tries a variation on the beam.
    fewest = min(len(run.arguments) for run in runs)
    first, *others = {run.arguments: run for run in runs if len(run.arguments) == fewest}.values()
    if others:
        raise InputError(f"the workbook has several beams: {first.title}, and {others[0].title}")
    if not first.entries:
        raise InputError(" ".join(first.refusals.values()) or f"{first.title} has no inputs")
    return first.entries
