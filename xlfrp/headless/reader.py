"""Read a Book from the XML of a package.

The XML is read directly because openpyxl turns numbers shown as dates into other types, and
importing it takes longer than recalculating a template.
"""

import math
import re
from datetime import datetime, timedelta
from functools import lru_cache
from xml.etree.ElementTree import Element

from xlfrp.core.cells import Cell, CellError
from xlfrp.headless import limits
from xlfrp.headless.addresses import Address, parse_area
from xlfrp.headless.book import Book, DefinedName, Formula, ListObject
from xlfrp.headless.files import FileError
from xlfrp.headless.package import SAVE_AS_XLSX, Package

_ESCAPED_CHARACTER = re.compile(r"_x(00[0-9A-Fa-f]{2})_")


def read_book(package: Package) -> Book:
    part = package.related("", "officeDocument")
    root = package.xml(part) if part and part.endswith(".xml") else None
    if part is None or root is None or not root.tag.endswith("}workbook"):
        raise FileError(f"it is not an .xlsx or .xlsm workbook: {SAVE_AS_XLSX}")
    book = Book(part)
    try:
        _read_workbook(book, root, package)
        strings_part = package.related(part, "sharedStrings")
        items = package.xml(strings_part).findall("{*}si") if strings_part else []
        strings = [_text(item) for item in items]
        for sheet, sheet_part in book.sheet_parts.items():
            _read_sheet(book, sheet, package.xml(sheet_part), strings)
            for link in package.relationships(sheet_part).values():
                if link.kind == "table":
                    _read_table(book, sheet, package.xml(link.part))
    except FileError:
        raise
    except (ValueError, LookupError) as error:
        raise FileError(f"the workbook is damaged ({error}): {SAVE_AS_XLSX}") from None
    return book


def _read_workbook(book: Book, root: Element, package: Package) -> None:
    if any(item.get("fullPrecision") in ("0", "false") for item in root.findall("{*}calcPr")):
        raise FileError(
            'it has "Set precision as displayed" on, so Excel rounds every result: '
            "turn that off under File > Options > Advanced"
        )
    book.dates_from_1904 = any(
        item.get("date1904") in ("1", "true") for item in root.findall("{*}workbookPr")
    )
    links = package.relationships(book.workbook_part)
    sheets = root.findall("{*}sheets/{*}sheet")
    for sheet in sheets:
        link = links[next((value for key, value in sheet.items() if key.endswith("}id")), "")]
        if link.kind == "worksheet":
            book.sheet_parts[sheet.attrib["name"]] = link.part
    for entry in root.findall("{*}definedNames/{*}definedName"):
        position = entry.get("localSheetId")
        scope = None if position is None else sheets[int(position)].attrib["name"]
        name = entry.attrib["name"]
        text = (entry.text or "").strip().removeprefix("=")
        book.names[scope, name.casefold()] = DefinedName(name, scope, text)


def _read_sheet(book: Book, sheet: str, root: Element, strings: list[str]) -> None:
    shared: dict[str | None, tuple[Address, str]] = {}
    in_arrays: set[Address] = set()
    namespace = root.tag.removesuffix("worksheet")
    row = 0
    for row_element in root.findall("{*}sheetData/{*}row"):
        row, column = int(row_element.get("r", row + 1)), 0
        if row_element.get("hidden") in ("1", "true"):
            book.hidden_rows.add((sheet, row))
        for element in row_element.findall(namespace + "c"):
            position = parse_area(sheet, element.get("r", ""))
            cell = position.first if position else Address(sheet, row, column + 1)
            column = cell.column
            if not len(element):
                continue
            source = element.find(namespace + "f")
            if source is not None:
                formula = book.formulas[cell] = _formula(
                    cell, source, "cm" in element.attrib, shared
                )
                if formula.array:
                    _refuse_if_many(len(in_arrays) + formula.array.size)
                    in_arrays.update(formula.array.cells())
            value = _value(element, namespace, strings, book.dates_from_1904)
            if source is not None or cell in in_arrays:
                if isinstance(value, CellError):
                    book.stored[cell] = CellError(value.code)
                elif value is not None:
                    book.stored[cell] = value
            elif value is not None:
                book.constants[cell] = value
        _refuse_if_many(len(book.constants) + len(book.formulas) + len(in_arrays))
    for merge in root.findall("{*}mergeCells/{*}mergeCell"):
        if area := parse_area(sheet, merge.get("ref", "")):
            book.merged.append(area)


def _read_table(book: Book, sheet: str, root: Element) -> None:
    columns = root.findall("{*}tableColumns/{*}tableColumn")
    if area := parse_area(sheet, root.get("ref", "")):
        book.tables[root.attrib["displayName"].casefold()] = ListObject(
            area,
            tuple(_unescaped(column.attrib["name"]).casefold() for column in columns),
            int(root.get("headerRowCount", 1)),
            int(root.get("totalsRowCount", 0)),
        )


def _refuse_if_many(cells: int) -> None:
    if cells > limits.CELLS:
        raise FileError(f"it has over the limit of {limits.CELLS:,} cells: split it")


def _formula(
    cell: Address, source: Element, dynamic: bool, shared: dict[str | None, tuple[Address, str]]
) -> Formula:
    text, kind = (source.text or "").removeprefix("="), source.get("t")
    if kind in ("array", "dataTable"):
        area = parse_area(cell.sheet, source.get("ref", cell.a1))
        return Formula(text if kind == "array" else "TABLE()", area, dynamic)
    if kind != "shared":
        return Formula(text)
    if text:
        shared.setdefault(source.get("si"), (cell, text))
        return Formula(text, shared=True)

    origin, text = shared[source.get("si")]
    return Formula(_moved(text, origin, cell), shared=True)


@lru_cache(maxsize=16_384)
def _moved(text: str, origin: Address, cell: Address) -> str:
    from openpyxl.formula.tokenizer import TokenizerError
    from openpyxl.formula.translate import Translator, TranslatorError

    try:
        moved: str = Translator(f"={text}", origin.a1).translate_formula(cell.a1)
    except (TokenizerError, TranslatorError):
        raise ValueError(f"the formula that {cell} shares cannot be read") from None
    return moved.removeprefix("=")


def _value(element: Element, namespace: str, strings: list[str], from_1904: bool) -> Cell:
    kind = element.get("t", "n")
    if kind == "inlineStr":
        inline = element.find(namespace + "is")
        return None if inline is None else _text(inline)
    stored = element.findtext(namespace + "v")
    if not stored:
        return "" if kind == "str" and stored is not None else None
    match kind:
        case "s":
            return strings[int(stored)]
        case "str":
            return _unescaped(stored)
        case "b":
            return stored in ("1", "true")
        case "e":
            return CellError(stored, "the cell holds an error value instead of a formula")
        case "d":
            epoch = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30)
            moment = datetime.fromisoformat(stored).replace(tzinfo=None)
            return (moment - epoch) / timedelta(days=1)
    number = float(stored)
    return number if math.isfinite(number) else CellError("#NUM!", f"{stored} is not a number")


def _text(item: Element) -> str:
    """Plain or rich text, without its phonetic guides."""
    namespace = item.tag[: item.tag.find("}") + 1]
    runs = item.findall(namespace + "t")
    runs += (text for run in item.findall(namespace + "r") for text in run.findall(namespace + "t"))
    return _unescaped("".join(run.text or "" for run in runs))


def _unescaped(text: str) -> str:
    return _ESCAPED_CHARACTER.sub(lambda match: chr(int(match[1], 16)), text)
