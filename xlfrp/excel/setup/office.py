"""Find Excel on a Windows PC, without starting it."""

import struct
from pathlib import Path
from typing import NamedTuple

from xlfrp.excel.setup.finding import Finding
from xlfrp.excel.setup.machine import Machine

_APP_PATH = r"Software\Microsoft\Windows\CurrentVersion\App Paths\excel.exe"
_CURRENT_VERSION = r"HKLM\Software\Classes\Excel.Application\CurVer"
_CLICK_TO_RUN = r"HKLM\Software\Microsoft\Office\ClickToRun\Configuration"
_STORE_PACKAGE = "Microsoft.Office.Desktop_8wekyb3d8bbwe"
_BITS_OF_PROCESSOR = {0x014C: 32, 0x8664: 64, 0xAA64: 64}


class Excel(NamedTuple):
    path: str
    version: str  # as in its registry keys: 16.0 is every Excel since 2016
    bits: int | None
    from_store: bool


def find_excel(machine: Machine) -> Excel | None:
    paths = (machine.registry(rf"{hive}\{_APP_PATH}").strip('"') for hive in ("HKLM", "HKCU"))
    path = next(filter(None, paths), "")
    package = machine.app_data("Local") / "Packages" / _STORE_PACKAGE
    from_store = "\\windowsapps\\" in path.lower() if path else package.is_dir()
    if not (path or from_store):
        return None
    major = machine.registry(_CURRENT_VERSION).rpartition(".")[2]
    recorded_bits = {"x86": 32, "x64": 64}.get(machine.registry(_CLICK_TO_RUN, "Platform"))
    return Excel(path, f"{major or 16}.0", _bits(Path(path)) or recorded_bits, from_store)


def excel_finding(excel: Excel | None) -> Finding:
    if excel is None:
        fix = "Install Excel for Windows: Excel on the web runs no macros. xlfrp check needs none."
        return Finding("Excel", "not found", fix)
    bits = f"{excel.bits}-bit" if excel.bits else "bitness unknown"
    if excel.from_store:
        fix = (
            "The Store's Office is known to stop xlwings from starting Python. Uninstall it, and "
            "install the same Office from your account at office.com."
        )
        return Finding("Excel", f"{excel.version}, {bits}, from the Microsoft Store", fix)
    return Finding("Excel", f"{excel.version}, {bits}, not from the Store, at {excel.path}")


def _bits(program: Path) -> int | None:
    """From the processor that the program's PE header names."""
    try:
        with program.open("rb") as file:
            start = file.read(4096)
        (header,) = struct.unpack_from("<I", start, 0x3C)
        signature, processor = struct.unpack_from("<4sH", start, header)
    except (OSError, struct.error):
        return None
    return _BITS_OF_PROCESSOR.get(processor) if signature == b"PE\0\0" else None
