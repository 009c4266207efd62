"""Compare the values stored in a file with recalculated ones, and gather what fails."""

import math
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from xlfrp.core.cells import Cell, CellError
from xlfrp.headless.addresses import Address
from xlfrp.headless.findings import examine
from xlfrp.headless.recalculation import Recalculation
from xlfrp.headless.verify.report import Finding, Kind, Report


class Tolerance(NamedTuple):
    """Two numbers match if they are within either."""

    relative: float = 1e-9
    absolute: float = 1e-12

    def accepts(self, first: Cell, second: Cell) -> bool:
        if isinstance(first, float) and isinstance(second, float):
            return math.isclose(first, second, rel_tol=self.relative, abs_tol=self.absolute)
        if isinstance(first, CellError) and isinstance(second, CellError):
            return first.code == second.code
        return type(first) is type(second) and first == second


def compare_values(path: Path, recalculation: Recalculation, tolerance: Tolerance) -> Report:
    evaluation, stored = recalculation.evaluation, recalculation.original.stored
    report = Report(path, formula_cells=len(evaluation.precedents))
    for cell in evaluation.precedents:
        old, new = stored.get(cell), evaluation.values.get(cell)
        if cell in evaluation.refusals:
            reason = evaluation.refusals[cell].reason
            report.findings.append(Finding(Kind.NOT_VERIFIED, cell, found=old, detail=reason))
        # A formula that reads an empty cell is stored as 0.
        elif old is not None and tolerance.accepts(old, 0.0 if new is None else new):
            report.compared += 1
            report.matching += 1
        elif cell in evaluation.volatile:
            reason = "it depends on TODAY, RAND or the like"
            report.findings.append(Finding(Kind.VOLATILE, cell, "", old, new, reason, note=True))
        else:
            report.compared += 1
            reason = "no value is stored: open it in Excel and save it" if old is None else ""
            report.findings.append(Finding(Kind.STALE, cell, "", old, new, reason))
    report.findings += _failures(recalculation)
    return report


def _failures(recalculation: Recalculation) -> Iterator[Finding]:
    """What `xlfrp check` objects to, but for the cells already reported as not verified."""
    findings = examine(recalculation)
    evaluation = recalculation.evaluation
    in_error: set[Address] = set()
    for problem in findings.errors:
        in_error.update(problem.cells)
        if not problem.cells:
            yield Finding(Kind.ERROR, detail=problem.reason)
        for cell in problem.cells:
            if cell not in evaluation.refusals:
                old, new = recalculation.original.stored.get(cell), evaluation.values[cell]
                yield Finding(Kind.ERROR, cell, "", old, new, problem.reason)
    for check in findings.checks:
        if check.applies and check.status != "OK" and check.cell not in in_error:
            kind = Kind.WARNING if check.status == "WARNING" else Kind.CHECK_FAILED
            detail = "" if check.utilisation is None else f"utilisation {check.shown_utilisation}"
            yield Finding(kind, check.cell, check.name, expected=check.status, detail=detail)
    for warning in findings.warnings:
        yield Finding(Kind.WARNING, detail=warning)
