"""Draw a chart as SVG. Dashes and marker shapes tell the series apart without colour."""

import math
import textwrap
from collections.abc import Iterator, Sequence
from itertools import groupby
from xml.etree.ElementTree import Element

from xlfrp.core.cells import Cell
from xlfrp.core.words import figure
from xlfrp.headless.report.charts import Axis, Chart, Series, Undrawn
from xlfrp.headless.report.markup import flag, small, tag

_WIDTH, _LEFT, _RIGHT, _TOP, _BOTTOM = 640, 70, 615, 10, 230
_DASHES = ("none", "9 4", "2 3", "10 3 2 3", "5 5", "14 3 2 3 2 3")
_COLOURS = ("#1f3864", "#c00000", "#1e6b34", "#7a4b00", "#5b2c83", "#333333")
_MARKERS = (
    "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0 -8 0",
    "m-4 -4h8v8h-8z",
    "m0 -5l5 9h-10z",
    "m0 -5l5 5l-5 5l-5 -5z",
    "m0 5l5 -9h-10z",
)


class _Scale:
    """Round ends and ticks for some values, and where a value falls between two pixels."""

    def __init__(self, axis: Axis, values: list[float], start: float, end: float) -> None:
        self._base = axis.log_base
        self._start, self._end = (end, start) if axis.reversed else (start, end)
        given = [self._along(v) for v in (axis.low, axis.high) if v is not None]
        spread = [*map(self._along, values), *given]
        low = min(spread) if axis.low is None else given[0]
        high = max(spread) if axis.high is None else given[-1]
        # Like Excel, start at zero unless the values are close together.
        if not self._base and (high - low > max(high, -low) / 6 or low == high):
            low = min(low, 0) if axis.low is None else low
            high = max(high, 0) if axis.high is None else high
        if high - low <= 1e-9 * abs(high):
            high = low + (abs(low) / 10 or 1)
        rough = (high - low) / 7
        power = 10.0 ** math.floor(math.log10(rough))
        step = next(power * n for n in (1, 2, 5, 10, 20) if power * n >= rough)
        step = max(step, 1) if self._base else step
        self._low = math.floor(low / step + 1e-9) * step if axis.low is None else low
        self._high = math.ceil(high / step - 1e-9) * step if axis.high is None else high
        counts = range(math.ceil(self._low / step - 1e-9), math.floor(self._high / step + 1e-9) + 1)
        ticks = [self._base ** (n * step) if self._base else n * step for n in counts]
        self.ticks = {tick: figure(tick, 7) for tick in ticks}

    def _along(self, value: float) -> float:
        return math.log(value, self._base) if self._base else value

    def __call__(self, value: float) -> float:
        share = (self._along(value) - self._low) / (self._high - self._low)
        return self._start + share * (self._end - self._start)


def draw(chart: Chart | Undrawn) -> Element:
    if isinstance(chart, Undrawn):
        return tag("p", flag("not drawn"), f" {chart.title}: {chart.reason}.")
    lines = [[_point(chart, x, y) for x, y in series.points] for series in chart.series]
    if not any(map(any, lines)):
        return draw(Undrawn(chart.title, "none of its points has a value"))
    notes = chart.notes + [
        f"{series.name}: {lost} of {len(line)} points cannot be plotted."
        for series, line in zip(chart.series, lines, strict=True)
        if (lost := line.count(None))
    ]
    try:
        picture = _picture(chart, lines)
    except (ArithmeticError, ValueError):
        return draw(Undrawn(chart.title, "its axes cannot be scaled"))
    return tag("figure", tag("figcaption", chart.title), picture, *map(small, notes))


def _point(chart: Chart, x: Cell, y: Cell) -> tuple[float, float] | None:
    if not isinstance(x, float) or not isinstance(y, float):
        return None
    return None if (chart.x.log_base and x <= 0) or (chart.y.log_base and y <= 0) else (x, y)


def _picture(chart: Chart, lines: list[list[tuple[float, float] | None]]) -> Element:
    points = [point for line in lines for point in line if point]
    count = len(chart.categories)
    across = chart.x._replace(low=0.5, high=count + 0.5) if count else chart.x
    x = _Scale(across, [point[0] for point in points], _LEFT, _RIGHT)
    y = _Scale(chart.y, [point[1] for point in points], _BOTTOM, _TOP)
    if count:
        x.ticks = {i + 1: chart.categories[i] for i in range(0, count, math.ceil(count / 8))}
    # An inner viewport clips what lies beyond the ends that the workbook set.
    box = (_LEFT - 5, _TOP - 5, _RIGHT - _LEFT + 10, _BOTTOM - _TOP + 10)
    plot = tag(
        "svg", x=box[0], y=box[1], width=box[2], height=box[3], viewBox=" ".join(map(str, box))
    )
    legend = []
    for index, (series, line) in enumerate(zip(chart.series, lines, strict=True)):
        for found, stretch in groupby(line, bool):
            if found:
                plot.extend(_trace(series, index, [(x(p[0]), y(p[1])) for p in stretch if p]))
        left, level = _LEFT + 280 * (index % 2), _BOTTOM + 52 + 16 * (index // 2)
        ends = [(left, level), (left + 36, level)] if len(line) > 1 else [(left + 18, level)]
        name = textwrap.shorten(series.name, 48, placeholder="…")
        legend += [*_trace(series, index, ends), tag("text", name, x=left + 44, y=level + 4)]
    height = _BOTTOM + 48 + 16 * math.ceil(len(lines) / 2)
    frame = _frame(chart, x, y)
    return tag("svg", *frame, plot, *legend, viewBox=f"0 0 {_WIDTH} {height}", role="img")


def _frame(chart: Chart, x: _Scale, y: _Scale) -> Iterator[Element]:
    for tick, text in x.ticks.items():
        yield tag("path", d=f"M{x(tick):.1f} {_TOP}V{_BOTTOM}", stroke="#ddd" if tick else "#777")
        yield tag("text", text, x=x(tick), y=_BOTTOM + 16, text_anchor="middle")
    for tick, text in y.ticks.items():
        yield tag("path", d=f"M{_LEFT} {y(tick):.1f}H{_RIGHT}", stroke="#ddd" if tick else "#777")
        yield tag("text", text, x=_LEFT - 7, y=y(tick) + 4, text_anchor="end")
    yield tag("path", d=f"M{_LEFT} {_TOP}H{_RIGHT}V{_BOTTOM}H{_LEFT}z", fill="none", stroke="#777")
    yield tag("text", chart.x.title, x=(_LEFT + _RIGHT) / 2, y=_BOTTOM + 33, text_anchor="middle")
    upright = f"translate(14 {(_TOP + _BOTTOM) / 2}) rotate(-90)"
    yield tag("text", chart.y.title, transform=upright, text_anchor="middle")


def _trace(series: Series, index: int, points: Sequence[tuple[float, float]]) -> Iterator[Element]:
    colour = series.colour or _COLOURS[index % len(_COLOURS)]
    places = [f"{x:.1f},{y:.1f}" for x, y in points]
    if series.weight and len(points) > 1:
        yield tag(
            "polyline",
            points=" ".join(places),
            fill="none",
            stroke=colour,
            stroke_width=series.weight,
            stroke_dasharray="none" if series.weight > 4 else _DASHES[index % len(_DASHES)],
        )
    if series.marked or len(points) == 1:
        marker = _MARKERS[index % len(_MARKERS)]
        yield tag("path", d="".join(f"M{place}{marker}" for place in places), fill=colour)
