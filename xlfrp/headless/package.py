"""The zip package of a workbook: its parts and the relationships between them."""

import io
import posixpath
import zipfile
import zlib
from collections.abc import Mapping
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree import ElementTree

from xlfrp.headless import limits
from xlfrp.headless.files import FileError, refuse_if_large

SAVE_AS_XLSX = "open it in Excel and save it as .xlsx"
_COMPOUND_FILE_SIGNATURE = b"\xd0\xcf\x11\xe0"
_ENCRYPTED_STREAM = "EncryptedPackage".encode("utf-16-le")
_ENCRYPTED = "it is encrypted: open it in Excel and save a copy without the password"
_DOCUMENT_TYPES = ["<!DOCTYPE".encode(encoding) for encoding in ("utf-8", "utf-16-le", "utf-16-be")]
_ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OSError)


class Relationship(NamedTuple):
    kind: str
    part: str


class Package:
    def __init__(self, data: bytes) -> None:
        if not data:
            raise FileError("the file is empty")
        refuse_if_large(len(data), "the file")
        if data.startswith(_COMPOUND_FILE_SIGNATURE):
            if _ENCRYPTED_STREAM in data:
                raise FileError(_ENCRYPTED)
            raise FileError(f"it is an old .xls file: {SAVE_AS_XLSX}, unencrypted")
        if not data.startswith(b"PK"):
            raise FileError(f"it is not an .xlsx or .xlsm workbook: {SAVE_AS_XLSX}")
        try:
            self._archive = zipfile.ZipFile(io.BytesIO(data))
        except _ZIP_FAULTS:
            raise FileError("the file is damaged or cut short: get a fresh copy") from None
        self._refuse_if_unsafe()
        if "xl/workbook.bin" in self:
            raise FileError(f"it is a binary .xlsb workbook: {SAVE_AS_XLSX}")
        if "mimetype" in self and "content.xml" in self:
            raise FileError(f"it is an OpenDocument file, such as .ods: {SAVE_AS_XLSX}")

    def _refuse_if_unsafe(self) -> None:
        entries = self._archive.infolist()
        if len(entries) > limits.PARTS:
            raise FileError(f"it has over the limit of {limits.PARTS:,} parts: split it")
        if sum(entry.file_size for entry in entries) > limits.UNPACKED_BYTES:
            limit = limits.UNPACKED_BYTES // limits.MEGABYTE
            raise FileError(f"it unpacks to over the limit of {limit} MB: split it")
        if any(entry.flag_bits & 1 for entry in entries):
            raise FileError(_ENCRYPTED)
        # Excel uses no other method, and zipfile unpacks the others without a bound.
        methods = {entry.compress_type for entry in entries}
        if methods - {zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED}:
            raise FileError(f"it is not packed as Excel packs a workbook: {SAVE_AS_XLSX}")

    def __contains__(self, part: str) -> bool:
        return part in self._archive.namelist()

    def read(self, part: str) -> bytes:
        try:
            entry = self._archive.getinfo(part)
            with self._archive.open(entry) as stream:
                # Unpack no more than was declared: a part that lied then fails its checksum.
                return stream.read(entry.file_size + 1)
        except (KeyError, *_ZIP_FAULTS):
            raise FileError(f"its part {part} is missing or damaged: get a fresh copy") from None

    def xml(self, part: str) -> ElementTree.Element:
        content = self.read(part)
        if any(marker in content for marker in _DOCUMENT_TYPES):
            raise FileError(f"its part {part} declares XML entities: get a fresh copy")
        if content.count(b"<") - content.count(b"</") > limits.XML_ELEMENTS:
            raise FileError(
                f"its part {part} is over the limit of {limits.XML_ELEMENTS:,} XML elements: "
                "delete unused rows and columns"
            )
        try:
            return ElementTree.fromstring(content)
        except (ElementTree.ParseError, LookupError, ValueError):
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
