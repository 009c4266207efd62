"""The look that all templates share."""

from dataclasses import dataclass, replace

from openpyxl import Workbook
from openpyxl.cell import Cell
from openpyxl.styles import Alignment, Border, Font, PatternFill, Protection, Side
from openpyxl.utils.indexed_list import IndexedList

INK, GREY, NAVY, BLUE = "1A1A1A", "666666", "1F3864", "0033CC"
RED, GREEN, AMBER = "C00000", "1E6B34", "8A5A00"
PALE_NAVY, PALE_YELLOW, PALE_GREY = "DCE3F0", "FFF9DB", "F2F2F2"
PALE_RED, PALE_GREEN, PALE_AMBER = "FAD4D4", "D5EDD9", "FFE9B3"
RULE = Side("hair", color="999999")
_BOX = Side("thin", color="BFBFBF")


@dataclass(frozen=True)
class Style:
    size: float = 9
    bold: bool = False
    colour: str = INK
    background: str | None = None
    align: str = "left"
    wrap: bool = False  # otherwise text shrinks to fit, so it is never cut off
    number: str = "General"
    border: Border | None = None
    locked: bool = True

    def with_number(self, number: str) -> "Style":
        return replace(self, number=number)

    def apply(self, cell: Cell) -> None:
        cell.font = Font("Arial", self.size, bold=self.bold, color=self.colour)
        cell.alignment = Alignment(
            self.align,
            "top" if self.wrap else "center",
            wrap_text=self.wrap,
            shrink_to_fit=not self.wrap,
        )
        cell.number_format = self.number
        cell.protection = Protection(locked=self.locked)
        if self.background:
            cell.fill = fill(self.background)
        if self.border:
            cell.border = self.border


def set_base_font(workbook: Workbook) -> None:
    """Column widths count in the base font. Without Calibri, a viewer would shrink the page."""
    font = Font("Arial", 10)
    workbook._fonts = IndexedList([font])  # type: ignore[attr-defined]
    workbook._named_styles["Normal"].font = font  # type: ignore[attr-defined]


def fill(colour: str) -> PatternFill:
    return PatternFill("solid", start_color=colour, end_color=colour)


TITLE = Style(14, bold=True, colour=NAVY)
BANNER = Style(bold=True, colour="FFFFFF", background=NAVY)
BANNER_RIGHT = replace(BANNER, align="right")
BANNER_CENTRE = replace(BANNER, align="center")
HEADING = Style(bold=True, colour=NAVY, background=PALE_NAVY)
TEXT = Style(border=Border(bottom=RULE))
UNIT = replace(TEXT, colour=GREY, align="center")
NUMBER = replace(TEXT, align="right")
RESULT = replace(NUMBER, bold=True)
STATUS = replace(TEXT, bold=True, align="center")
VERDICT = Style(16, bold=True, align="center", background=PALE_RED, colour=RED)
LABEL = Style(colour=GREY)
NOTE = Style(8, colour=GREY, wrap=True)
MESSAGE = Style(bold=True, colour=RED, wrap=True)
INPUT = Style(
    colour=BLUE,
    background=PALE_YELLOW,
    align="right",
    border=Border(_BOX, _BOX, _BOX, _BOX),
    locked=False,
)
INPUT_TEXT = replace(INPUT, align="left", number="@")
OVERWRITABLE = replace(INPUT, colour=INK, background=PALE_GREY)
