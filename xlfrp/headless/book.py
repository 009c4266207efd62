"""What a workbook holds: constants, formulas with their stored results, and defined names."""

from dataclasses import dataclass, field
from typing import NamedTuple

from xlfrp.core.cells import Cell
from xlfrp.headless.addresses import Address, Area, parse_area, split_sheet


class Formula(NamedTuple):
    text: str  # without the leading "="
    array: Area | None = None  # the cells that an array formula fills
    dynamic: bool = False  # Excel resizes the array to fit its result
    shared: bool = False  # the file stores one text for several cells


class DefinedName(NamedTuple):
    name: str
    scope: str | None  # the sheet of a local name
    text: str


class ListObject(NamedTuple):
    """What Excel shows as a table."""

    area: Area
    columns: tuple[str, ...]  # case-folded
    header_rows: int
    total_rows: int


@dataclass
class Book:
    workbook_part: str
    sheet_parts: dict[str, str] = field(default_factory=dict)
    constants: dict[Address, Cell] = field(default_factory=dict)
    formulas: dict[Address, Formula] = field(default_factory=dict)
    names: dict[tuple[str | None, str], DefinedName] = field(default_factory=dict)
    merged: list[Area] = field(default_factory=list)
    tables: dict[str, ListObject] = field(default_factory=dict)  # by case-folded name
    hidden_rows: set[tuple[str, int]] = field(default_factory=set)
    dates_from_1904: bool = False
    # What the file says that each calculated cell came to. Never used in calculating.
    stored: dict[Address, Cell] = field(default_factory=dict)

    def sheet(self, name: str) -> str | None:
        """The sheet's own spelling of a name given in any case."""
        wanted = name.casefold()
        return next((sheet for sheet in self.sheet_parts if sheet.casefold() == wanted), None)

    def name(self, name: str, sheet: str | None) -> DefinedName | None:
        """The name as a formula on that sheet sees it."""
        key = name.casefold()
        return self.names.get((sheet, key)) or self.names.get((None, key))

    def area(self, reference: str) -> Area | None:
        """The cells of `Sheet!A1:B2`; None for anything else, such as a formula or `#REF!`."""
        sheet_name, cells = split_sheet(reference)
        sheet = self.sheet(sheet_name or "")
        return parse_area(sheet, cells) if sheet else None

    def areas_called(self, text: str) -> list[Area]:
        """Every area that an address, a defined name or `Sheet!name` can mean."""
        if area := self.area(text):
            return [area]
        sheet_name, name = split_sheet(text)
        if sheet_name is None:
            matches = [found for key, found in self.names.items() if key[1] == name.casefold()]
        else:
            sheet = self.sheet(sheet_name)
            local = self.name(name, sheet) if sheet else None
            matches = [local] if local else []
        areas = (self.area(match.text) for match in matches)
        return list(dict.fromkeys(self.unmerged(area) for area in areas if area))

    def unmerged(self, area: Area) -> Area:
        return area._replace(bottom=area.top, right=area.left) if area in self.merged else area

    def right_of(self, cell: Address) -> Address:
        """The next cell that a reader sees, past the end of a merged cell."""
        end = next((area.right for area in self.merged if area.holds(cell)), cell.column)
        return cell._replace(column=end + 1)
