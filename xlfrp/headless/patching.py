"""Write values into the sheet XML, leaving every other byte as it was.

Saving through a spreadsheet library would drop charts, text boxes or other parts.
"""

import re
from collections.abc import Collection, Mapping
from html import escape

from xlfrp.core.cells import Cell, CellError
from xlfrp.headless.addresses import Address, parse_area
from xlfrp.headless.book import Book
from xlfrp.headless.files import FileError
from xlfrp.headless.package import SAVE_AS_XLSX, Package, relationships_part

_STORABLE_ERRORS = ("#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A")
_NEEDS_ESCAPE = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")


def _element(tag: str) -> re.Pattern[str]:
    return re.compile(
        rf"<(?P<prefix>(?:\w+:)?){tag}(?P<attributes>(?:\s[^>]*?)?)"
        rf"(?:/>|>(?P<content>.*?)</(?P=prefix){tag}\s*>)",
        re.DOTALL,
    )


_SHEET_DATA, _ROW, _CELL, _FORMULA = map(_element, ("sheetData", "row", "c", "f"))
_POSITION = re.compile(r"""\sr\s*=\s*["'](\w+)["']""")


def patch(
    package: Package,
    original: Book,
    values: Mapping[Address, Cell],
    set_cells: Collection[Address],
) -> bytes:
    """The package with `values` stored. Of those cells, only `set_cells` lose their formulas."""
    changes: dict[str, bytes | None] = {}
    for sheet, part in original.sheet_parts.items():
        own = {cell: value for cell, value in values.items() if cell.sheet == sheet}
        if own:
            patcher = _SheetPatcher(original, sheet, own, set_cells)
            changes[part] = patcher.patched(_decoded(package, part)).encode()
    if any(cell in original.formulas for cell in set_cells):
        changes |= _without_calculation_chain(package, original.workbook_part)
    return package.with_parts(changes)


class _SheetPatcher:
    def __init__(
        self, book: Book, sheet: str, values: dict[Address, Cell], set_cells: Collection[Address]
    ) -> None:
        self._book = book
        self._sheet = sheet
        self._values = values
        self._set_cells = set_cells
        self._prefix = ""
        self._columns_by_row: dict[int, list[int]] = {}
        for cell in values:
            self._columns_by_row.setdefault(cell.row, []).append(cell.column)
        # The cell that was overwritten may have held the text that others share.
        self._unshare = any(
            book.formulas[cell].shared for cell in set_cells if cell in book.formulas
        )

    def patched(self, xml: str) -> str:
        data = _SHEET_DATA.search(xml)
        if data is None:
            raise FileError(f"the sheet {self._sheet} is damaged: {SAVE_AS_XLSX}")
        self._prefix = data["prefix"]
        rows, tail = self._children(_ROW, data["content"] or "")
        for row, columns in self._columns_by_row.items():
            gap, old = rows.get(row, ("", self._tag("row", f' r="{row}"', "")))
            rows[row] = (gap, self._row(old, row, columns))
        content = self._tag("sheetData", data["attributes"], _joined(rows) + tail)
        return xml[: data.start()] + content + xml[data.end() :]

    def _children(
        self, pattern: re.Pattern[str], xml: str
    ) -> tuple[dict[int, tuple[str, str]], str]:
        """Rows or cells by number, each with the text before it; then the text after the last."""
        children, number, end = {}, 0, 0
        for match in pattern.finditer(xml):
            position = _POSITION.search(match["attributes"])
            if position is None:
                number += 1
            else:
                area = parse_area(self._sheet, position[1])
                number = area.left if area else int(position[1])
            children[number] = (xml[end : match.start()], match[0])
            end = match.end()
        return children, xml[end:]

    def _row(self, xml: str, row: int, columns: list[int]) -> str:
        attributes, content = _parts(_ROW, xml)
        cells, tail = self._children(_CELL, content)
        for column in columns:
            cell = Address(self._sheet, row, column)
            if column not in cells:
                attributes = _without_attributes(attributes, "spans")
            gap, old = cells.get(column, ("", self._tag("c", f' r="{cell.a1}"', "")))
            cells[column] = (gap, self._cell(old, cell))
        return self._tag("row", attributes, _joined(cells) + tail)

    def _cell(self, xml: str, cell: Address) -> str:
        attributes, content = _parts(_CELL, xml)
        is_set = cell in self._set_cells
        attributes = _without_attributes(attributes, "t|vm|cm" if is_set else "t|vm")
        source = None if is_set else _FORMULA.search(content)
        formula = source[0] if source else ""
        if source and self._unshare and self._book.formulas[cell].shared:
            formula = self._tag("f", "", escape(self._book.formulas[cell].text, quote=False))
        value = self._values[cell]
        if value is None:
            return self._tag("c", attributes, formula)
        kind, text = _stored(value)
        if is_set and isinstance(value, str):
            inline = self._tag("is", "", self._tag("t", ' xml:space="preserve"', text))
            return self._tag("c", attributes + ' t="inlineStr"', inline)
        attributes += f' t="{kind}"' if kind else ""
        return self._tag("c", attributes, formula + self._tag("v", "", text))

    def _tag(self, name: str, attributes: str, content: str) -> str:
        return f"<{self._prefix}{name}{attributes}>{content}</{self._prefix}{name}>"


def _parts(pattern: re.Pattern[str], xml: str) -> tuple[str, str]:
    match = next(pattern.finditer(xml))
    return match["attributes"].rstrip(), match["content"] or ""


def _joined(children: dict[int, tuple[str, str]]) -> str:
    return "".join("".join(children[number]) for number in sorted(children))


def _without_attributes(attributes: str, names: str) -> str:
    return re.sub(rf"""\s(?:{names})\s*=\s*["'][^"']*["']""", "", attributes)


def _stored(value: float | str | bool | CellError) -> tuple[str, str]:
    """A value's cell type and its XML text."""
    if isinstance(value, CellError):
        return "e", value.code if value.code in _STORABLE_ERRORS else "#VALUE!"
    if isinstance(value, bool):
        return "b", str(int(value))
    if isinstance(value, str):
        text = _NEEDS_ESCAPE.sub(lambda match: f"_x{ord(match[0]):04X}_", value)
        return "str", escape(text, quote=False)
    return "", repr(value + 0.0).removesuffix(".0")


def _decoded(package: Package, part: str) -> str:
    try:
        return package.read(part).decode()
    except UnicodeDecodeError:
        raise FileError(f"the part {part} is not UTF-8: {SAVE_AS_XLSX}") from None


def _without_calculation_chain(package: Package, workbook_part: str) -> dict[str, bytes | None]:
    """Excel reports damage if its chain lists a cell with no formula; it rebuilds a missing one."""
    chain = package.related(workbook_part, "calcChain")
    if chain is None:
        return {}
    changes: dict[str, bytes | None] = {chain: None}
    for part in ("[Content_Types].xml", relationships_part(workbook_part)):
        changes[part] = re.sub(rb"<[^<>]*calcChain[^<>]*/>", b"", package.read(part))
    return changes
