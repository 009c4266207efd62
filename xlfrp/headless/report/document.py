"""Put the report together."""

import hashlib
from collections.abc import Iterator
from datetime import date, timedelta
from xml.etree.ElementTree import Element, tostring

from xlfrp import __version__
from xlfrp.headless.addresses import Address
from xlfrp.headless.findings import Findings
from xlfrp.headless.layout import Layout
from xlfrp.headless.recalculation import Recalculation
from xlfrp.headless.report import summary
from xlfrp.headless.report.charts import find_charts
from xlfrp.headless.report.drawing import draw
from xlfrp.headless.report.inputs import Inputs, changes
from xlfrp.headless.report.markup import facts, shown, small, tag
from xlfrp.headless.report.runs import find_runs
from xlfrp.headless.report.style import style_sheet
from xlfrp.headless.report.working import working

_NOTHING_EXTERNAL = "default-src 'none'; style-src 'unsafe-inline'"
_SHORTEST_NOTE = 150  # characters; shorter text is a label
_DATE_SERIALS = (20_000, 80_000)


def html_report(recalculation: Recalculation, findings: Findings, name: str, data: bytes) -> bytes:
    """The report on the workbook whose file has this name and held these bytes."""
    layout = Layout(recalculation)
    runs, verdict, changed = find_runs(layout), findings.verdict, recalculation.set_cells
    digest = hashlib.sha256(data).hexdigest()
    sections = {
        "Changes from the file": changes(recalculation, layout),
        "Checks": summary.checks(findings),
        "Results": summary.results(findings, layout, runs),
        "Charts": map(draw, find_charts(recalculation.package, layout)),
        "Inputs": Inputs(layout, changed).tables(runs, verdict),
        "Working": working(runs, verdict),
        "For information: not part of the verdict": summary.advice(layout, verdict),
        "Notes in the workbook": _notes(layout),
    }
    body = tag("body", _title_block(layout, name, digest))
    body.append(summary.verdict(findings, runs, len(changed)))
    filled = [(title, parts) for title, found in sections.items() if (parts := list(found))]
    for count, (title, parts) in enumerate(filled, 1):
        body.append(tag("section", tag("h2", f"{count}. {title}"), *parts))
    footer = f"Verdict: {verdict} · xlfrp {__version__} · SHA-256 {digest[:16]}…"
    head = tag(
        "head",
        tag("meta", charset="utf-8"),
        tag("meta", http_equiv="Content-Security-Policy", content=_NOTHING_EXTERNAL),
        Element("meta", name="viewport", content="width=device-width"),
        tag("title", f"{verdict}: {name}"),
        tag("style", style_sheet(footer + (" · with changed cells" if changed else ""))),
    )
    page = tostring(tag("html", head, body, lang="en"), encoding="unicode", method="html")
    return f"<!DOCTYPE html>\n{page}\n".encode()


def _title_block(layout: Layout, name: str, digest: str) -> Element:
    fields = {key: _field(layout, key) for key in ("Project", "Member", "By", "Checked", "Date")}
    title = layout.text(Address(_first_sheet(layout), 1, 1)) if layout.named("title_") else ""
    return tag(
        "header",
        small("Calculation report"),
        tag("h1", title or name),
        facts(fields),
        facts({"Workbook": name, "SHA-256 of the file": digest, "xlfrp": __version__}),
    )


def _field(layout: Layout, key: str) -> str:
    areas = layout.book.areas_called(f"title_{key}")
    value = layout.value(areas[0].first) if areas else None
    if key == "Date" and isinstance(value, float) and _DATE_SERIALS[0] < value < _DATE_SERIALS[1]:
        epoch = date(1904, 1, 1) if layout.book.dates_from_1904 else date(1899, 12, 30)
        return (epoch + timedelta(days=int(value))).isoformat()
    return shown(value, 15)


def _first_sheet(layout: Layout) -> str:
    return next(iter(layout.book.sheet_parts), "")


def _notes(layout: Layout) -> Iterator[Element]:
    """The paragraphs on the first sheet, where a template states the limits of its method."""
    sheet = _first_sheet(layout)
    for cell, text in layout.book.constants.items():
        if cell.sheet == sheet and isinstance(text, str) and len(text) >= _SHORTEST_NOTE:
            yield tag("p", text)
