"""The zip package of a workbook: its parts and the relationships between them."""

import io
import posixpath
import zipfile
import zlib
from collections.abc import Mapping
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree import ElementTree

from xlfrp.headless.files import FileError

SAVE_AS_XLSX = "open it in Excel and save it as .xlsx"
_COMPOUND_FILE_SIGNATURE = b"\xd0\xcf\x11\xe0"
_ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OSError)


class Relationship(NamedTuple):
    kind: str
    part: str


class Package:
    def __init__(self, data: bytes) -> None:
        if not data:
            raise FileError("the file is empty")
        if data.startswith(_COMPOUND_FILE_SIGNATURE):
            raise FileError(f"it is an old .xls file or is encrypted: {SAVE_AS_XLSX}, unencrypted")
        if not data.startswith(b"PK"):
            raise FileError(f"it is not an .xlsx or .xlsm workbook: {SAVE_AS_XLSX}")
        try:
            self._archive = zipfile.ZipFile(io.BytesIO(data))
        except _ZIP_FAULTS:
            raise FileError("the file is damaged or cut short: get a fresh copy") from None

    def __contains__(self, part: str) -> bool:
        return part in self._archive.namelist()

    def read(self, part: str) -> bytes:
        try:
            return self._archive.read(part)
        except (KeyError, *_ZIP_FAULTS):
            raise FileError(f"its part {part} is missing or damaged: get a fresh copy") from None

    def xml(self, part: str) -> ElementTree.Element:
        try:
            return ElementTree.fromstring(self.read(part))
        except (ElementTree.ParseError, LookupError):
            raise FileError(f"its part {part} is damaged: {SAVE_AS_XLSX}") from None

    def relationships(self, part: str) -> dict[str, Relationship]:
        """What a part refers to, by id. The part "" is the package itself."""
        listing = relationships_part(part)
        if listing not in self:
            return {}
        found = {}
        for entry in self.xml(listing):
            target = posixpath.join("/", posixpath.dirname(part), unquote(entry.get("Target", "")))
            kind = entry.get("Type", "").rpartition("/")[2]
            found[entry.get("Id", "")] = Relationship(kind, posixpath.normpath(target).lstrip("/"))
        return found

    def related(self, part: str, kind: str) -> str | None:
        links = self.relationships(part).values()
        return next((link.part for link in links if link.kind == kind), None)

    def with_parts(self, changes: Mapping[str, bytes | None]) -> bytes:
        """A copy with some parts replaced, or dropped where the change is None."""
        output = io.BytesIO()
        with zipfile.ZipFile(output, "w") as archive:
            for part in self._archive.namelist():
                content = changes[part] if part in changes else self.read(part)
                if content is not None:
                    # No clock time or platform in the entry, so equal content gives equal bytes.
                    entry = zipfile.ZipInfo(part)
                    entry.create_system = 0
                    archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
        return output.getvalue()


def relationships_part(part: str) -> str:
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")
