"""What verifying a workbook finds."""

from dataclasses import dataclass, field
from enum import Enum
from pathlib import Path
from typing import Literal, NamedTuple

from xlfrp.core.cells import Cell, CellError
from xlfrp.headless.addresses import Address

Status = Literal["OK", "DIFFERS", "NOT VERIFIED", "FAIL", "UNUSABLE"]


class Kind(Enum):
    """In the order of a report: causes come before their effects."""

    MACROS = "macros changed"
    SHEET_REMOVED = "sheet removed"
    NAME_REMOVED = "name removed"
    NAME_CHANGED = "name changed"
    FORMULA_OVERWRITTEN = "formula overwritten"
    FORMULA_CHANGED = "formula changed"
    FORMULA_DELETED = "formula deleted"
    CONSTANT_CHANGED = "constant changed"
    ROW_INSERTED = "row inserted"
    CELL_ADDED = "cell added"
    NAME_ADDED = "name added"
    SHEET_ADDED = "sheet added"
    NOT_VERIFIED = "not verified"
    STALE = "stale value"
    VOLATILE = "volatile"
    ERROR = "error"
    CHECK_FAILED = "check failed"
    WARNING = "warning"


class Finding(NamedTuple):
    kind: Kind
    cell: Address | None = None
    label: str = ""
    found: Cell = None  # what the file holds
    expected: Cell = None  # what recalculating gives, or what the master holds
    detail: str = ""
    note: bool = False  # listed for the checker, but no failure


@dataclass
class Report:
    path: Path
    findings: list[Finding] = field(default_factory=list)
    formula_cells: int = 0
    compared: int = 0  # of the formula cells: all but the unverified and the volatile
    matching: int = 0
    master_cells: int | None = None  # formulas and locked constants compared with the master's
    unusable: str = ""  # why the file could not be verified at all

    @property
    def failures(self) -> list[Finding]:
        return [finding for finding in self.findings if not finding.note]

    @property
    def status(self) -> Status:
        kinds = {finding.kind for finding in self.failures}
        if self.unusable:
            return "UNUSABLE"
        if kinds - {Kind.NOT_VERIFIED, Kind.ERROR, Kind.CHECK_FAILED, Kind.WARNING}:
            return "DIFFERS"
        if Kind.NOT_VERIFIED in kinds:
            return "NOT VERIFIED"
        return "FAIL" if kinds else "OK"


def cell_text(value: Cell) -> str:
    if isinstance(value, CellError):
        return value.code
    if isinstance(value, bool):
        return str(value).upper()
    return f"{value:.15g}" if isinstance(value, float) else value or ""
