"""Show a workbook's findings as text or JSON."""

import json
import textwrap
from collections import Counter
from collections.abc import Iterator
from itertools import groupby
from typing import Any

from xlfrp.cli.console import aligned
from xlfrp.core.cells import Cell, CellError
from xlfrp.headless.addresses import Address
from xlfrp.headless.checks import Check
from xlfrp.headless.findings import Findings, Problem
from xlfrp.headless.results import Result

_NO_CHECKS = " (nothing was checked: use FRP_CHECK, or give a cell a name starting check_)"


def as_text(findings: Findings) -> str:
    # The working comes first, so that the summary is what stays on the screen.
    results = sorted(findings.results, key=lambda result: result.table is None)
    sections = [
        ("Results" if table is None else f"Working {table}".strip(), _result_lines(list(rows)))
        for table, rows in groupby(results, lambda result: result.table)
    ]
    unseen = [
        warning
        for warning in findings.warnings
        if not any(warning in message for message in findings.messages)
    ]
    sections += [
        ("Checks", _check_lines(findings.checks)),
        ("Messages", [textwrap.indent(message, "  ") for message in findings.messages]),
        ("Warnings", [textwrap.indent(warning, "  ") for warning in unseen]),
        ("Errors", [line for problem in findings.errors for line in _problem_lines(problem)]),
    ]
    blocks = ["\n".join([title, *lines]) for title, lines in sections if lines]
    note = _NO_CHECKS if findings.verdict == "NO CHECKS" else ""
    return "\n\n".join([*blocks, f"Verdict: {findings.verdict}{note}"])


def as_json(findings: Findings) -> str:
    document = {
        "verdict": findings.verdict,
        "results": _keyed_results(findings.results),
        "checks": [check._asdict() | {"cell": str(check.cell)} for check in findings.checks],
        "messages": findings.messages,
        "warnings": findings.warnings,
        "errors": [
            problem._asdict() | {"cells": [str(cell) for cell in problem.cells]}
            for problem in findings.errors
        ],
    }
    return json.dumps(document, indent=2)


def _keyed_results(results: list[Result]) -> dict[str, dict[str, Any]]:
    """Results by symbol. Where one symbol has different values, each key names its cell."""
    distinct: dict[tuple[str, Cell], Result] = {}
    for result in results:
        key = f"{result.table}.{result.symbol}" if result.table else result.symbol
        distinct[key, result.value] = result
    uses = Counter(key for key, _ in distinct)
    return {
        key if uses[key] == 1 else f"{key} ({result.cell})": {
            "value": None if isinstance(value, CellError) else value,
            "error": value.code if isinstance(value, CellError) else None,
            "unit": result.unit,
            "description": result.description,
            "cell": str(result.cell),
        }
        for (key, value), result in distinct.items()
    }


def _result_lines(results: list[Result]) -> list[str]:
    rows = [(item.symbol, _shown(item.value), item.unit, item.description) for item in results]
    return aligned(rows, right=(1,))


def _check_lines(checks: list[Check]) -> list[str]:
    header = ("Check", "Demand", "Limit", "Unit", "Utilisation", "Status")
    rows = [
        (
            check.name,
            _shown(check.demand),
            _shown(check.limit),
            check.unit,
            check.shown_utilisation,
            check.status,
        )
        for check in checks
    ]
    return aligned([header, *rows], right=(1, 2, 4)) if rows else []


def _problem_lines(problem: Problem) -> list[str]:
    cells = textwrap.wrap(
        ", ".join(_runs(problem.cells)),
        width=100,
        initial_indent="    in ",
        subsequent_indent="       ",
    )
    return [f"  {problem.code} {problem.reason}", *cells]


def _runs(cells: list[Address]) -> Iterator[str]:
    """Addresses in the order given, with each unbroken run down a column as one range."""
    remaining = set(cells)
    for first in cells:
        last = first
        if first in remaining:
            remaining.remove(first)
            while (below := last._replace(row=last.row + 1)) in remaining:
                remaining.remove(last := below)
            yield str(first) if last == first else f"{first}:{last.a1}"


def _shown(value: Cell) -> str:
    if isinstance(value, CellError):
        return value.code
    if isinstance(value, float):
        return f"{value:.0f}" if 1e4 <= abs(value) < 1e7 else f"{value + 0.0:.5g}"
    if isinstance(value, bool):
        return str(value).upper()
    return value or ""
