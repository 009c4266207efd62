"""The reports of `xlfrp verify` as a table, as JSON and as JUnit XML."""

import json
from collections import Counter
from collections.abc import Sequence
from itertools import groupby, takewhile
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from xlfrp.cli.console import aligned
from xlfrp.core.cells import Cell, CellError
from xlfrp.headless.verify import Finding, Kind, Report, Tolerance
from xlfrp.headless.verify.report import cell_text

_HEADERS = ("Finding", "Cell", "Label", "In the file", "Recalculated or master", "")
_ROWS_OF_A_KIND = 20
_WIDTH = 40


def as_text(reports: Sequence[Report]) -> str:
    lines = []
    for report in reports:
        lines.append(_printable(f"{report.status}  {report.path}: {_summary(report)}"))
        if report.findings:
            lines += [*_table(report.findings), ""]
    counts = Counter(report.status for report in reports)
    statuses = ", ".join(f"{count} {status}" for status, count in counts.most_common())
    compared = sum(report.compared for report in reports)
    books = f"{len(reports)} workbook{'s' * (len(reports) != 1)}"
    return "\n".join([*lines, f"{books}: {statuses}. {compared} stored values compared."])


def as_json(reports: Sequence[Report], tolerance: Tolerance) -> str:
    workbooks = [
        {
            "path": str(report.path),
            "status": report.status,
            "unusable": report.unusable or None,
            "formula_cells": report.formula_cells,
            "compared": report.compared,
            "matching": report.matching,
            "master_cells": report.master_cells,
            "findings": [_record(finding) for finding in report.findings],
        }
        for report in reports
    ]
    ok = all(report.status == "OK" for report in reports)
    return json.dumps(
        {"ok": ok, "tolerance": tolerance._asdict(), "workbooks": workbooks}, indent=2
    )


def as_junit(reports: Sequence[Report]) -> bytes:
    counts = Counter(report.status for report in reports)
    totals = {
        "tests": str(len(reports)),
        "failures": str(len(reports) - counts["OK"] - counts["UNUSABLE"]),
        "errors": str(counts["UNUSABLE"]),
    }
    root = Element("testsuites", totals)
    suite = SubElement(root, "testsuite", totals, name="xlfrp verify")
    for report in reports:
        case = SubElement(suite, "testcase", classname="xlfrp.verify")
        case.set("name", _printable(str(report.path)))
        summary = _printable(_summary(report))
        table = _table(report.findings) if report.findings else []
        if report.status == "OK":
            SubElement(case, "system-out").text = "\n".join([summary, *table])
        else:
            tag = "error" if report.unusable else "failure"
            SubElement(case, tag, type=report.status, message=summary).text = "\n".join(table)
    indent(root)
    return tostring(root, encoding="utf-8", xml_declaration=True)


def _summary(report: Report) -> str:
    if report.unusable:
        return report.unusable
    parts = [f"{report.matching} of {report.formula_cells} formula cells match"]
    if report.master_cells is not None:
        parts.append(f"{report.master_cells} cells compared with the master")
    counts = Counter(map(_heading, report.findings))
    return "; ".join([*parts, *(f"{heading} ({count})" for heading, count in counts.items())])


def _heading(finding: Finding) -> str:
    return f"note: {finding.kind.value}" if finding.note else finding.kind.value


def _table(findings: list[Finding]) -> list[str]:
    rows: list[Sequence[str]] = [_HEADERS]
    for heading, group in groupby(sorted(findings, key=lambda item: item.note), _heading):
        alike = list(group)
        rows += map(_row, alike[:_ROWS_OF_A_KIND])
        if more := len(alike[_ROWS_OF_A_KIND:]):
            rows.append((heading, f"{more} more", "", "", "", "--json lists them all"))
    return aligned(rows)


def _row(finding: Finding) -> list[str]:
    found, expected = cell_text(finding.found), cell_text(finding.expected)
    # Two long formulas are shown from just before where they part.
    same = len(list(takewhile(bool, map(str.__eq__, found, expected))))
    if same > _WIDTH - 15 and max(len(found), len(expected)) > _WIDTH:
        found, expected = (f"...{text[same - 12 :]}" for text in (found, expected))
    if finding.kind is not Kind.ROW_INSERTED:
        found = _short(found)
    cells = (str(finding.cell or ""), _short(finding.label), found, _short(expected))
    return [_printable(text) for text in (_heading(finding), *cells, finding.detail)]


def _short(text: str) -> str:
    return text if len(text) <= _WIDTH else f"{text[: _WIDTH - 3]}..."


def _printable(text: str) -> str:
    """Control characters would steer a terminal, and XML cannot hold them."""
    return "".join(each if each.isprintable() else ascii(each)[1:-1] for each in text)


def _record(finding: Finding) -> dict[str, object]:
    return {
        "kind": finding.kind.value,
        "note": finding.note,
        "sheet": finding.cell.sheet if finding.cell else None,
        "cell": finding.cell.a1 if finding.cell else None,
        "label": finding.label,
        "found": _plain(finding.found),
        "expected": _plain(finding.expected),
        "detail": finding.detail,
    }


def _plain(value: Cell) -> float | str | bool | None:
    return value.code if isinstance(value, CellError) else value
