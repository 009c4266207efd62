"""Read a workbook's chart definitions, and fill them with recalculated values."""

import re
from collections.abc import Iterator
from typing import NamedTuple
from xml.etree.ElementTree import Element

from xlfrp.core.cells import Cell
from xlfrp.headless.files import FileError
from xlfrp.headless.layout import Layout
from xlfrp.headless.package import Package
from xlfrp.headless.report.markup import shown

_MOST_POINTS = 20_000
_EXTRAS = {"trendline": "Trend lines", "errBars": "Error bars"}


class Axis(NamedTuple):
    title: str
    reversed: bool
    log_base: float | None
    low: float | None
    high: float | None


class Series(NamedTuple):
    name: str
    points: list[tuple[Cell, Cell]]
    colour: str | None
    weight: float  # in points; 0 for no line
    marked: bool


class Chart(NamedTuple):
    title: str
    x: Axis
    y: Axis
    series: list[Series]
    categories: list[str]  # of a line chart, whose x values count them from 1
    notes: list[str]


class Undrawn(NamedTuple):
    title: str
    reason: str


class _Unsupported(Exception):
    """Why a chart cannot be drawn faithfully."""


def find_charts(package: Package, layout: Layout) -> Iterator[Chart | Undrawn]:
    sheets = {part: name for name, part in layout.book.sheet_parts.items()}
    for part in _linked(package, layout.book.workbook_part, "chartsheet"):
        sheets.setdefault(part, "a chart sheet")
    for sheet_part, sheet in sheets.items():
        for drawing in _linked(package, sheet_part, "drawing"):
            for count, part in enumerate(_linked(package, drawing, "chart", "chartEx"), 1):
                title = f"Chart {count} on {sheet}"
                try:
                    root = package.xml(part)
                    title = _text(root.find("{*}chart/{*}title"), layout) or title
                    yield _chart(title, root, layout)
                except (_Unsupported, FileError) as reason:
                    yield Undrawn(title, str(reason))
                except ValueError:
                    yield Undrawn(title, "its definition is damaged")


def _linked(package: Package, part: str, *kinds: str) -> list[str]:
    return [link.part for link in package.relationships(part).values() if link.kind in kinds]


def _chart(title: str, root: Element, layout: Layout) -> Chart:
    plots = [each for each in root.iterfind(".//{*}plotArea/*") if each.tag.endswith("Chart")]
    kinds = [plot.tag.rpartition("}")[2].removesuffix("Chart") for plot in plots]
    if kinds not in (["scatter"], ["line"]):
        found = " + ".join(kinds) or "of another kind"
        raise _Unsupported(f"only a single scatter or line plot is drawn, and this is {found}")
    plot, scatter = plots[0], kinds == ["scatter"]
    if _setting(plot, "grouping") not in (None, "standard"):
        raise _Unsupported("its lines are stacked")
    axes = {_setting(each, "axId"): each for each in root.iterfind(".//{*}plotArea/*[{*}scaling]")}
    used = [axes[key] for each in plot.iterfind("{*}axId") if (key := each.get("val")) in axes]
    if len(used) != 2:
        raise _Unsupported("it does not have two axes")
    notes = [f"{v} are not drawn." for k, v in _EXTRAS.items() if plot.findall(f".//{{*}}{k}")]
    if used[0].tag.endswith("dateAx"):
        raise _Unsupported("it has an axis of dates")
    series = [_series(each, i, layout) for i, each in enumerate(plot.iterfind("{*}ser"), 1)]
    categories = []
    if not scatter:
        categories = [shown(value) for value in _values(plot.find("{*}ser/{*}cat"), layout)]
        count = max((len(each.points) for each in series), default=0)
        categories += [str(i + 1) for i in range(len(categories), count)]
    return Chart(title, _axis(used[0], layout), _axis(used[1], layout), series, categories, notes)


def _axis(axis: Element, layout: Layout) -> Axis:
    base, low, high = (
        float(text) if (text := _setting(axis, f"scaling/{{*}}{name}")) else None
        for name in ("logBase", "min", "max")
    )
    backwards = _setting(axis, "scaling/{*}orientation") == "maxMin"
    return Axis(_text(axis.find("{*}title"), layout), backwards, base, low, high)


def _series(series: Element, count: int, layout: Layout) -> Series:
    ys = _values(series.find("{*}yVal"), layout) or _values(series.find("{*}val"), layout)
    xs = _values(series.find("{*}xVal"), layout)
    # Excel counts the points instead if any x value is text.
    if not xs or any(isinstance(x, str) for x in xs):
        xs = [float(i + 1) for i in range(len(ys))]
    colour = _setting(series, "spPr/{*}ln/{*}solidFill/{*}srgbClr") or ""
    line = series.find("{*}spPr/{*}ln")
    weight = float(line.get("w", 22225)) / 12700 if line is not None else 1.75
    return Series(
        _text(series.find("{*}tx"), layout) or f"Series {count}",
        list(zip(xs, ys, strict=False)),
        f"#{colour}" if re.fullmatch("[0-9A-Fa-f]{6}", colour) else None,
        0 if series.findall("{*}spPr/{*}ln/{*}noFill") else weight,
        _setting(series, "marker/{*}symbol") != "none",
    )


def _setting(element: Element, path: str) -> str | None:
    found = element.find(f"{{*}}{path}")
    return None if found is None else found.get("val")


def _text(element: Element | None, layout: Layout) -> str:
    if element is None:
        return ""
    if element.findall(".//{*}f"):
        return " ".join(map(shown, _values(element, layout)))
    return "".join(e.text or "" for e in element.findall(".//{*}t") or element.findall(".//{*}v"))


def _values(source: Element | None, layout: Layout) -> list[Cell]:
    """From the cells, never from the copy of them that the chart stores."""
    if source is None:
        return []
    reference = source.findtext(".//{*}f")
    if reference is None:
        read = float if source.findall("{*}numLit") else str
        return [read(point.text or "") for point in source.iterfind(".//{*}v")]
    areas = layout.book.areas_called(reference.removeprefix("[0]!"))
    if len(areas) != 1:
        raise _Unsupported(f"{reference} is not one range of this workbook")
    if areas[0].size > _MOST_POINTS:
        raise _Unsupported(f"{reference} has more than {_MOST_POINTS} cells")
    return [layout.value(cell) for cell in areas[0].cells()]
