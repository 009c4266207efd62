"""Read and write files, turning every failure into one clear line."""

import os
from pathlib import Path

from xlfrp.core.errors import XlfrpError


class FileError(XlfrpError):
    """A file cannot be read or written."""


def read_file(path: Path) -> bytes:
    if path.is_dir():
        raise FileError(f"{path} is a folder: name a workbook")
    try:
        return path.read_bytes()
    except FileNotFoundError:
        raise FileError(f"{path} does not exist") from None
    except OSError as error:
        raise FileError(f"cannot read {path}: {_explain(error)}") from None


def write_file(path: Path, data: bytes) -> None:
    """Write the file whole or not at all."""
    if path.is_dir():
        raise FileError(f"{path} is a folder: name a file")
    if not path.parent.is_dir():
        raise FileError(f"cannot write {path}: the folder {path.parent} does not exist")
    partial = path.with_name(f".xlfrp-{os.urandom(6).hex()}.tmp")
    try:
        try:
            partial.write_bytes(data)
            partial.replace(path)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        raise FileError(f"cannot write {path}: {_explain(error)}") from None


def _explain(error: OSError) -> str:
    if isinstance(error, PermissionError):
        return "permission denied; if it is open in Excel, close it"
    return error.strerror or str(error)
