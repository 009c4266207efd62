"""Native scatter charts, and the sheet of numbers that they plot."""

from collections.abc import Sequence
from typing import NamedTuple

from openpyxl import Workbook
from openpyxl.chart import Reference, ScatterChart
from openpyxl.chart.axis import ChartLines
from openpyxl.chart.legend import Legend
from openpyxl.chart.series import Series
from openpyxl.chart.series_factory import SeriesFactory
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.chart.text import RichText, Text
from openpyxl.chart.title import Title
from openpyxl.drawing.line import LineProperties
from openpyxl.drawing.spreadsheet_drawing import AnchorMarker, TwoCellAnchor
from openpyxl.drawing.text import (
    CharacterProperties,
    Font,
    Paragraph,
    ParagraphProperties,
    RegularTextRun,
)

from xlfrp.templates import style, summary
from xlfrp.templates.sheet import Sheet, area
from xlfrp.templates.units import SI, Units

_MOST_ROWS, _MOST_COLUMNS = 5000, 8
_POINT = 12700  # drawing units


class Line(NamedTuple):
    """A series, as the formulas of its points. One point is drawn as a marker."""

    title: str
    colour: str
    points: Sequence[tuple[str, str]] = ()
    weight: float = 1.75
    cells: Sequence[Reference] = ()  # x and y, where the data sheet has them already


class ChartData:
    """The numbers behind the charts, on a sheet of their own that is not printed."""

    def __init__(self, workbook: Workbook, units: Units = SI) -> None:
        self.units = units
        self.sheet = Sheet(workbook, "Chart data", (30, 14, 14))
        self.sheet.worksheet.sheet_state = "hidden"
        self.sheet.name("advisory_charts", area(1, 2, _MOST_ROWS, _MOST_COLUMNS))
        self._row = 1

    def let(self, label: str, formula: str) -> str:
        """A value that several points use. Returns its address."""
        self.sheet.put(self._row, 1, label, style.TEXT)
        self.sheet.put(self._row, 2, f"={formula}", style.NUMBER)
        self._row += 1
        return f"$B${self._row - 1}"

    def columns(self, label: str, points: Sequence[Sequence[str]]) -> list[Reference]:
        """Write rows of formulas, and return their columns."""
        top, bottom, last = self._row, self._row + len(points) - 1, len(points[0]) + 1
        self.sheet.put(top, 1, label, style.TEXT)
        for row, point in enumerate(points, top):
            for column, formula in enumerate(point, 2):
                self.sheet.put(row, column, f"={formula}", style.NUMBER)
        self.sheet.four_figures(area(top, 2, bottom, last))
        self._row = bottom + 1
        return [Reference(self.sheet.worksheet, c, top, c, bottom) for c in range(2, last + 1)]

    def table(self, label: str, call: str, rows: int, columns: Sequence[int]) -> list[Reference]:
        """These columns of a function's table, below its headings and in exactly so many rows.

        A shorter table repeats some rows and a longer one skips some. One that fails is not drawn.
        """
        count = self.let(f"{label}: rows", f"IF(ISERROR(INDEX({call},2,1)),0,ROWS({call})-1)")
        picked = (f"1+ROUNDUP({count}*{row}/{rows},0)" for row in range(1, rows + 1))
        places = ["2", *picked]
        cells = [[f"IF({count}=0,NA(),INDEX({call},{at},{c}))" for c in columns] for at in places]
        return self.columns(label, cells)

    def series(self, line: Line) -> Series:
        x_values, y_values = line.cells or self.columns(line.title, line.points)
        series = SeriesFactory(y_values, x_values, title=line.title)
        series.smooth = False
        if len(line.points) == 1:
            series.marker.symbol, series.marker.size = "circle", 7
            series.marker.graphicalProperties = GraphicalProperties(solidFill=line.colour)
            series.graphicalProperties = GraphicalProperties(solidFill=line.colour)
            series.graphicalProperties.line.solidFill = line.colour
        else:
            series.marker.symbol = "none"
            series.graphicalProperties.line = _stroke(line.colour, line.weight)
        return series

    def chart(self, title: str, x_title: str, y_title: str, lines: Sequence[Line]) -> ScatterChart:
        chart = ScatterChart(scatterStyle="lineMarker", varyColors=False)
        chart.series = [self.series(line) for line in lines]
        chart.title = _title(title, 10, bold=True)
        chart.roundedCorners = False
        chart.legend = Legend("b", overlay=False, txPr=_lettering())
        for axis, axis_title in ((chart.x_axis, x_title), (chart.y_axis, y_title)):
            axis.title = _title(axis_title, 8)
            axis.delete = False
            axis.tickLblPos, axis.number_format, axis.txPr = "low", "General", _lettering()
            axis.majorGridlines = ChartLines(GraphicalProperties(ln=_stroke("E3E3E3", 0.5)))
        return chart


def place(sheet: Sheet, chart: ScatterChart, top: int, rows: int, left: int = summary.RIGHT) -> int:
    """Set a chart from the column `left` to the sheet's edge, and return the row after it."""
    corners = (
        AnchorMarker(left - 1, row=top - 1),
        AnchorMarker(sheet.width, row=top - 1 + rows),
    )
    anchor = TwoCellAnchor(_from=corners[0], to=corners[1])
    sheet.worksheet.add_chart(chart, anchor)
    return top + rows


def _stroke(colour: str, weight: float) -> LineProperties:
    return LineProperties(w=int(weight * _POINT), solidFill=colour)


def _font(size: int, bold: bool = False) -> CharacterProperties:
    return CharacterProperties(sz=100 * size, b=bold, latin=Font("Arial"), solidFill=style.INK)


def _lettering() -> RichText:
    return RichText(p=[Paragraph(ParagraphProperties(defRPr=_font(8)), endParaRPr=_font(8))])


def _title(text: str, size: int, bold: bool = False) -> Title:
    font = _font(size, bold)
    paragraph = Paragraph(ParagraphProperties(defRPr=font), r=[RegularTextRun(font, text)])
    return Title(Text(rich=RichText(p=[paragraph])), overlay=False)
