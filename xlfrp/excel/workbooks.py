"""Make macro-enabled workbooks and the add-in."""

import io
import re
import tempfile
from pathlib import Path
from typing import NamedTuple

from openpyxl import Workbook
from pyopenvba import ExcelFile
from pyopenvba.exceptions import PyOpenVBAError

from xlfrp.excel.project import add_wrappers
from xlfrp.headless.files import FileError
from xlfrp.headless.package import SAVE_AS_XLSX, Package

_WORKBOOK, _CONTENT_TYPES = "xl/workbook.xml", "[Content_Types].xml"
_XLSX = b"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"
_XLSM = b"application/vnd.ms-excel.sheet.macroEnabled.main+xml"
_XLAM = b"application/vnd.ms-excel.addin.macroEnabled.main+xml"
_CODE_NAME = re.compile(rb"""(<(?:sheetPr|workbookPr)\b[^>]*?)\s+codeName=("[^"]*"|'[^']*')""")
_SAVE_AGAIN = "open it in Excel and save it as .xlsm"


class Enabled(NamedTuple):
    data: bytes
    notes: list[str]  # what its owner should be told


def enable(data: bytes) -> bytes:
    """An .xlsx or .xlsm workbook as an .xlsm with the functions wired in."""
    return enable_with_notes(data).data


def enable_with_notes(data: bytes) -> Enabled:
    package = Package(data)
    _refuse_unsuitable(package)
    changes = {_CONTENT_TYPES: package.read(_CONTENT_TYPES).replace(_XLSX, _XLSM)}
    is_new = package.related(_WORKBOOK, "vbaProject") is None
    if is_new:
        # Left over from macros long gone, they may repeat or be in any alphabet.
        changes |= {
            part: _CODE_NAME.sub(rb"\1", package.read(part)) for part in _documents(package)
        }
    with tempfile.TemporaryDirectory() as folder:
        source, target = Path(folder, "source.xlsm"), Path(folder, "target.xlsm")
        source.write_bytes(package.with_parts(changes))
        try:
            with ExcelFile(source) as book:
                if is_new == book.has_vba_project():
                    raise FileError(f"its macros are not where Excel keeps them: {_SAVE_AGAIN}")
                notes = add_wrappers(book)
                book.save(target, allow_invalidate_signature=True)
                modules = book.module_names()
        # pyopenvba reads the XML with patterns, which an unusual writer's may not match.
        except (PyOpenVBAError, ValueError, LookupError, AssertionError) as error:
            raise FileError(f"macros cannot be added to it ({error}): {_SAVE_AGAIN}") from None
        enabled = Package(target.read_bytes())
    if is_new:
        _confirm_wired(enabled, modules)
    return Enabled(enabled.with_parts({}), notes)


def add_in() -> bytes:
    """xlfrp.xlam, which gives the functions to every open workbook."""
    blank, data = Workbook(), io.BytesIO()
    blank.properties.creator = blank.properties.title = "xlfrp"
    blank.properties.description = "Concrete and FRP design checks"
    blank.save(data)
    package = Package(enable(data.getvalue()))
    return package.with_parts({_CONTENT_TYPES: package.read(_CONTENT_TYPES).replace(_XLSM, _XLAM)})


def _refuse_unsuitable(package: Package) -> None:
    if package.related("", "officeDocument") != _WORKBOOK or not any(
        kind in package.read(_CONTENT_TYPES) for kind in (_XLSX, _XLSM)
    ):
        raise FileError(f"it is not an ordinary .xlsx or .xlsm workbook: {SAVE_AS_XLSX} or .xlsm")
    if package.related("", "origin"):
        raise FileError("it is digitally signed: remove the signature in Excel (File, Info) first")
    package.xml(_WORKBOOK)


def _documents(package: Package) -> list[str]:
    """The parts that each have a module of their own."""
    links = package.relationships(_WORKBOOK).values()
    return [_WORKBOOK, *(link.part for link in links if link.kind in ("worksheet", "chartsheet"))]


def _confirm_wired(package: Package, modules: list[str]) -> None:
    """Excel would offer to repair a workbook whose sheets and modules disagree."""
    code_names = [
        each.get("codeName")
        for part in _documents(package)
        for root in [package.xml(part)]
        for tag in ("workbookPr", "sheetPr")
        for each in root.findall(f"{{*}}{tag}")
        if each.tag.removesuffix(tag) == root.tag[: root.tag.find("}") + 1]
    ]
    named = len(code_names) == len(_documents(package)) == len(set(code_names) & set(modules))
    if not named or package.related(_WORKBOOK, "vbaProject") is None:
        raise FileError(f"its XML is not written as Excel writes it: {_SAVE_AGAIN}")
