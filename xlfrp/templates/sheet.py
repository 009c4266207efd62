"""A protected worksheet, one A4 page wide, that the parts of a template write on."""

from collections.abc import Sequence

from openpyxl import Workbook
from openpyxl.formatting.rule import Rule
from openpyxl.styles import Font
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.styles.numbers import NumberFormat
from openpyxl.utils import absolute_coordinate, get_column_letter, quote_sheetname
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.page import PageMargins
from openpyxl.worksheet.properties import PageSetupProperties

from xlfrp.templates import style
from xlfrp.templates.style import Style
from xlfrp.templates.units import SI, Units


def cell(row: int, column: int) -> str:
    return f"{get_column_letter(column)}{row}"


def area(top: int, left: int, bottom: int, right: int) -> str:
    return f"{cell(top, left)}:{cell(bottom, right)}"


class Sheet:
    def __init__(
        self, workbook: Workbook, title: str, widths: Sequence[float], units: Units = SI
    ) -> None:
        self.workbook = workbook
        self.units = units
        self.worksheet = worksheet = workbook.create_sheet(title)
        self.width = len(widths)
        for column, width in enumerate(widths, 1):
            worksheet.column_dimensions[get_column_letter(column)].width = width
        worksheet.sheet_view.showGridLines = False
        worksheet.sheet_format.defaultRowHeight = 12.75
        worksheet.sheet_format.customHeight = True
        # No password: the lock guards against slips, and a firm may adapt the sheet.
        worksheet.protection.sheet = True
        worksheet.protection.formatColumns = worksheet.protection.formatRows = False
        worksheet.page_setup.paperSize = worksheet.PAPERSIZE_A4
        worksheet.page_setup.fitToHeight = 0
        worksheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
        worksheet.page_margins = PageMargins(0.6, 0.4, 0.45, 0.6, footer=0.3)
        worksheet.oddFooter.left.text = "&F"
        worksheet.oddFooter.right.text = "&A, page &P of &N"

    def put(
        self,
        row: int,
        column: int,
        value: str | float | None,
        look: Style,
        *,
        span: int = 1,
        rows: int = 1,
        name: str = "",
    ) -> str:
        """Write one cell, merged over `span` columns and `rows` rows, and return its address."""
        look.apply(self.worksheet.cell(row, column, value))
        if span * rows > 1:
            self.worksheet.merge_cells(area(row, column, row + rows - 1, column + span - 1))
        if name:
            self.name(name, cell(row, column))
        return cell(row, column)

    def name(self, name: str, cells: str) -> None:
        self.workbook.defined_names.add(DefinedName(name, attr_text=self.reference(cells)))

    def reference(self, cells: str) -> str:
        return f"{quote_sheetname(self.worksheet.title)}!{absolute_coordinate(cells)}"

    def height(self, row: int, points: float) -> None:
        self.worksheet.row_dimensions[row].height = points

    def highlight(self, cells: str, condition: str, colour: str, background: str) -> None:
        """Colour `cells` where `condition`, written for the first of them, holds."""
        look = DifferentialStyle(Font(color=colour, bold=True), fill=style.fill(background))
        self._when(cells, condition, look)

    def four_figures(self, cells: str) -> None:
        """Show about four significant figures, whatever the size of the number."""
        first = cells.partition(":")[0]
        formats = (
            (f"OR(ABS({first})>=1E7,AND({first}<>0,ABS({first})<1E-4))", "0.000E+00"),
            (f"OR(ABS({first})>=1000,{first}=INT({first}))", "0"),
            (f"ABS({first})>=100", "0.0"),
            (f"ABS({first})>=10", "0.0#"),
            (f"ABS({first})>=0.1", "0.0##"),
            (f"ABS({first})>=0.01", "0.00##"),
            (f"ABS({first})>0", "0.000###"),
        )
        for index, (condition, number) in enumerate(formats):
            look = DifferentialStyle(numFmt=NumberFormat(300 + index, number))
            self._when(cells, condition, look)

    def _when(self, cells: str, condition: str, look: DifferentialStyle) -> None:
        rule = Rule("expression", dxf=look, formula=[condition], stopIfTrue=True)
        self.worksheet.conditional_formatting.add(cells, rule)
