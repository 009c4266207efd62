"""Verify one file."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from xlfrp.core.errors import XlfrpError
from xlfrp.headless.addresses import Area
from xlfrp.headless.files import read_file
from xlfrp.headless.layout import Layout
from xlfrp.headless.recalculation import recalculate
from xlfrp.headless.verify.comparison import Comparison
from xlfrp.headless.verify.macros import compare_macros, read_macros
from xlfrp.headless.verify.master import Master
from xlfrp.headless.verify.report import Finding, Kind, Report
from xlfrp.headless.verify.values import Tolerance, compare_values

_RANKS = {kind: rank for rank, kind in enumerate(Kind)}


@dataclass(frozen=True)
class Verifier:
    tolerance: Tolerance = field(default_factory=Tolerance)
    master: Master | None = None
    wrappers: Sequence[Mapping[str, str]] = ()  # the sets of VBA modules that xlfrp writes
    strict: bool = False  # the notes of the comparison with the master fail too

    def verify(self, path: Path) -> Report:
        """A file that cannot be verified gets a report that says why."""
        try:
            return self._verify(path)
        except XlfrpError as error:
            return Report(path, unusable=str(error))
        except (KeyboardInterrupt, SystemExit):
            raise
        except BaseException as error:  # a panic in the engine is no Exception
            return Report(path, unusable=f"xlfrp failed on this file: {error!r}")

    def _verify(self, path: Path) -> Report:
        recalculation = recalculate(read_file(path))
        report = compare_values(path, recalculation, self.tolerance)
        if self.master:
            book = recalculation.original
            comparison = Comparison(self.master, book)
            macros = read_macros(recalculation.package, book)
            changes = compare_macros(self.master.macros, macros, self.wrappers)
            for finding in (*changes, *comparison.findings()):
                report.findings.append(finding._replace(note=finding.note and not self.strict))
            report.master_cells = comparison.cells_compared
        layout = Layout(recalculation)
        tables = [area for _, area in layout.named("table_") if area]
        report.findings = [_labelled(finding, layout, tables) for finding in report.findings]
        report.findings.sort(
            key=lambda item: (_RANKS[item.kind], layout.order(item.cell) if item.cell else ())
        )
        return report


def _labelled(finding: Finding, layout: Layout, tables: list[Area]) -> Finding:
    if finding.label or finding.cell is None:
        return finding
    cell = finding.cell
    # In a table, the nearest text is often a unit: the row's first cell says more.
    row_names = [layout.text(cell._replace(column=t.left)) for t in tables if t.holds(cell)]
    label = next(filter(None, row_names), None) or layout.label(cell)
    return finding if label == str(cell) else finding._replace(label=label)
