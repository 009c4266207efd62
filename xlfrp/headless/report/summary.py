"""What came out: the verdict, the checks, the results and the advice."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from xlfrp.core import glossary
from xlfrp.core.cells import Cell
from xlfrp.functions.declaration import as_cell
from xlfrp.headless.addresses import Address
from xlfrp.headless.checks import Check
from xlfrp.headless.findings import Findings
from xlfrp.headless.layout import Layout
from xlfrp.headless.report.markup import band, flag, number, right, row, shown, small, table, tag
from xlfrp.headless.report.runs import Run
from xlfrp.headless.report.working import is_unconfirmed, qualified

_MEANINGS = {
    "OK": ("", "Every check is met."),
    "WARNING": ("doubtful", "This is not a pass until each warning has been resolved."),
    "NO CHECKS": ("doubtful", "The workbook checks nothing, so this is not a pass."),
    "FAIL": ("adverse", "At least one check is not met."),
    "ERROR": ("adverse", "The workbook has errors. Rely on no number or chart in this report."),
}
_CELLS_NAMED = 6


def verdict(findings: Findings, runs: list[Run], changed: int) -> Element:
    kind, meaning = _MEANINGS[findings.verdict]
    lines = [meaning]
    rated = [check for check in findings.checks if check.applies and check.utilisation is not None]
    if rated and findings.verdict != "ERROR":
        worst = max(rated, key=lambda check: check.utilisation or 0)
        if findings.verdict != "FAIL" or worst.status != "OK":
            lines[0] += f" Greatest utilisation {worst.shown_utilisation}: {worst.name}."
    lines += findings.messages
    lines += [w for w in findings.warnings if not any(w in text for text in findings.messages)]
    for code, reason, cells in findings.errors:
        more = f" and {len(cells) - _CELLS_NAMED} more" if len(cells) > _CELLS_NAMED else ""
        where = f" (in {', '.join(map(str, cells[:_CELLS_NAMED]))}{more})" if cells else ""
        lines.append(f"{code} {reason}{where}")
    steps = [(title, step) for run in runs for title, found in run.steps.items() for step in found]
    if findings.verdict not in ("FAIL", "ERROR"):
        lines += [
            f"{title} fails a check of its own that the workbook does not make: see the working."
            for title, step in steps
            if step.symbol == "verdict" and step.value == "FAIL"
        ]
    if unconfirmed := {step.symbol for _, step in steps if is_unconfirmed(step)}:
        lines.append(f"Steps marked unconfirmed in the working: {len(unconfirmed)}.")
    if changed:
        lines.append(f"Cells changed from the file for this report: {changed}.")
    heading = tag("strong", f"Verdict: {findings.verdict}")
    return tag("div", heading, *(tag("p", line) for line in lines), kind=f"verdict {kind}".strip())


def checks(findings: Findings) -> Iterator[Element]:
    # A template's own verdict knows nothing of errors or checks elsewhere in the workbook.
    listed = [
        check
        for check in findings.checks
        if check.name.casefold() != "check_verdict" or check.status not in ("OK", findings.verdict)
    ] or findings.checks
    if listed:
        numbers = [(right("Demand"), 3), (right("Limit"), 3), ("Unit", 2)]
        columns = [("Check", 11), *numbers, (right("Utilisation"), 3), ("", 3), ("Status", 3)]
        yield table(columns, (_check(check, findings.verdict == "ERROR") for check in listed))


def _check(check: Check, void: bool) -> Element:
    failed = check.applies and check.status != "OK"
    return row(
        check.name,
        number(shown(check.demand)),
        number(shown(check.limit)),
        check.unit,
        number(check.shown_utilisation),
        None if void or check.utilisation is None else _gauge(check.utilisation),
        flag(check.status)
        if failed and len(check.status) < 10
        else ("void" if void and check.status == "OK" else check.status),
        kind="failed" if failed else "",
    )


def _gauge(ratio: float) -> Element:
    fill = "#a00000" if ratio > 1 else "#999"
    bar = tag("rect", y=2, width=100 * min(max(ratio, 0), 1.25), height=10, fill=fill)
    limit = tag("rect", width=100, height=14, fill="none", stroke="#111")
    return tag("svg", bar, limit, kind="gauge", viewBox="0 0 125 14", preserveAspectRatio="none")


def results(findings: Findings, layout: Layout, runs: list[Run]) -> Iterator[Element]:
    advisory = layout.advisory(result.cell for result in findings.results)
    rows = [
        row(
            _description(layout, result.cell, result.symbol),
            result.symbol,
            number(qualified(result.value, findings.verdict, "this result alone")),
            result.unit,
            small(str(result.cell)),
        )
        for result in findings.results
        if (result.table is None or not runs) and result.cell not in advisory
    ]
    if rows:
        columns = [("Result", 8), ("Symbol", 3), (right("Value"), 4), ("Unit", 2), ("Cell", 4)]
        yield table(columns, rows)
    for run in runs:
        if run.members and run.symbols:
            yield _members(run, findings.verdict)


def _description(layout: Layout, cell: Address, symbol: str) -> str:
    for distance in range(1, min(cell.column, 4)):
        neighbour = cell.beside(-distance)
        text = layout.text(neighbour)
        if neighbour in layout.book.constants and text and text != symbol:
            return text
    return ""


def _members(run: Run, overall: str) -> Element:
    keys = [glossary.key(symbol) for symbol in run.symbols]
    rows = []
    for member, name in run.members.items():
        heading = run.heading(member)
        if heading in run.refusals:
            rows.append(row(name, tag("td", run.refusals[heading], colspan=str(len(keys)))))
            continue
        steps = {glossary.key(step.symbol): step for step in run.steps[heading]}
        cells = (
            number(qualified(as_cell(step.value), overall, "this member"), f" {step.unit}")
            if (step := steps.get(key))
            else ""
            for key in keys
        )
        rows.append(row(name, *cells))
    return table([("Member", 5), *((right(s), 4) for s in run.symbols)], rows, run.title)


def advice(layout: Layout, overall: str) -> Iterator[Element]:
    """The advisory tables as the sheet lays them out, such as a comparison of codes."""
    for name, area in layout.named("advisory"):
        if area is None or name.casefold() == "advisory_charts":
            continue
        lines: dict[int, dict[int, Cell]] = {}
        for cell in sorted(filter(area.holds, layout.evaluation.values)):
            if (value := layout.value(cell)) not in (None, ""):
                lines.setdefault(cell.row, {})[cell.column] = value
        if not lines:
            continue
        first, *others = columns = sorted({column for line in lines.values() for column in line})
        head, *body = lines.values()
        rows = [
            band(shown(line[first]), len(columns), "")
            if list(line) == [first]
            else row(
                shown(line.get(first)),
                *(number(qualified(line.get(c), overall, "advice only")) for c in others),
            )
            for line in body
        ]
        headings = [(right(shown(head.get(column))), 1) for column in others]
        yield table([(shown(head.get(first)), 2), *headings], rows)
