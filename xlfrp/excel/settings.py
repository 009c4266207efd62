"""The per-user setting through which the VBA finds Python and xlwings' DLL.

It lies in the user's profile, since Windows hides from Excel what a Python from the Store writes
to AppData. VBA can only call a DLL by a name fixed in its source, and xlwings puts its version in
that name. So the DLLs are copied here under names that never change, and a workbook works with
whichever xlwings the PC has.
"""

import os
import shutil
from dataclasses import dataclass
from pathlib import Path

from xlfrp.headless.files import FileError, read_file, write_file

BITNESSES = (32, 64)  # of Excel, which need not be Python's
_ENCODING = "utf-16"  # the only Unicode that VBA's FileSystemObject reads


@dataclass(frozen=True)
class Settings:
    python: Path  # what Excel starts: pythonw.exe, which opens no window
    xlwings: str  # the version that the DLLs came from

    def dll(self, bits: int) -> Path:
        """The copy that an Excel of this bitness loads."""
        return settings_path().parent / f"xlwings-{self.xlwings}" / f"xlfrp-xlwings{bits}.dll"


def settings_path() -> Path:
    return Path(os.environ.get("USERPROFILE") or Path.home()) / ".xlfrp" / "excel.txt"


def read_settings() -> Settings | None:
    """None if there are none, or if they cannot be read."""
    try:
        lines = settings_path().read_text(_ENCODING).splitlines()
        found = {key: value for key, _, value in (line.partition("=") for line in lines)}
        return Settings(Path(found["python"]), found["xlwings"])
    except (OSError, UnicodeError, KeyError):
        return None


def write_settings(python: Path, xlwings: str, dll_folder: Path) -> Settings:
    """Point Excel at an interpreter, with the DLLs that pip put in `dll_folder` (sys.prefix)."""
    settings = Settings(python, xlwings)
    dlls = {bits: read_file(dll_folder / f"xlwings{bits}-{xlwings}.dll") for bits in BITNESSES}
    for bits, content in dlls.items():
        _copy(content, settings.dll(bits))
    lines = ("# Written by xlfrp install", f"python={python}", f"xlwings={xlwings}", "")
    write_file(settings_path(), "\r\n".join(lines).encode(_ENCODING))
    return settings


def remove_settings() -> None:
    """Remove the setting, and the DLLs unless a running Excel holds them."""
    path = settings_path()
    try:
        path.unlink(missing_ok=True)
    except OSError as error:
        raise FileError(f"cannot remove {path}: {error.strerror}") from None
    for folder in path.parent.glob("xlwings-*"):
        shutil.rmtree(folder, ignore_errors=True)
    if path.parent.is_dir() and not any(path.parent.iterdir()):
        path.parent.rmdir()


def _copy(content: bytes, path: Path) -> None:
    # Windows locks a DLL while Excel has it loaded, so an equal one is left alone.
    if path.is_file() and read_file(path) == content:
        return
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise FileError(f"cannot create {path.parent}: {error.strerror}") from None
    write_file(path, content)
