"""Read and write files, turning every failure into one clear line."""

import os
import stat
from pathlib import Path

from xlfrp.core.errors import XlfrpError
from xlfrp.headless import limits


class FileError(XlfrpError):
    """A file cannot be read or written."""


def read_file(path: Path) -> bytes:
    if path.is_dir():
        raise FileError(f"{path} is a folder: name a workbook")
    try:
        if not stat.S_ISREG(path.stat().st_mode):
            raise FileError(f"{path} is not an ordinary file: name a saved file")
        with path.open("rb") as file:
            refuse_if_large(os.fstat(file.fileno()).st_size, str(path))
            return file.read()
    except FileNotFoundError:
        raise FileError(f"{path} does not exist") from None
    except OSError as error:
        raise FileError(f"cannot read {path}: {_explain(error)}") from None


def refuse_if_large(size: int, name: str) -> None:
    if size > limits.FILE_BYTES:
        limit = limits.FILE_BYTES // limits.MEGABYTE
        raise FileError(f"{name} is over the limit of {limit} MB: split it, or remove its pictures")


def same_file(first: Path, second: Path) -> bool:
    """By any name or link. A file that does not exist is not the other."""
    try:
        return first.samefile(second)
    except OSError:
        return False


def refuse_to_overwrite(output: Path, *inputs: Path) -> None:
    if any(same_file(output, source) for source in inputs):
        raise FileError(f"{output} is the input file: name another file to write")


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
