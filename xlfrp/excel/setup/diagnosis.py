"""Examine each link between a cell and its answer, without starting Excel."""

import platform
import struct
from collections.abc import Iterator
from importlib.metadata import version
from pathlib import Path

from xlfrp import __version__, templates
from xlfrp.excel.settings import BITNESSES, Settings, read_settings, settings_path
from xlfrp.excel.setup.finding import REINSTALL, Finding
from xlfrp.excel.setup.machine import Machine
from xlfrp.excel.setup.macros import macro_findings
from xlfrp.excel.setup.office import excel_finding, find_excel
from xlfrp.excel.setup.record import Record
from xlfrp.headless.files import FileError, read_file
from xlfrp.headless.package import Package

_RUN_INSTALL = 'Run the installer, or "xlfrp install".'
# xlwings imports even when pywin32 is broken, but then has no server.
_START_SERVER = "import xlwings.com_server, xlfrp.excel.udfs; print(xlwings.__version__)"


def diagnose(machine: Machine, book: Path | None) -> Iterator[Finding]:
    """Raises FileError if the book is unusable."""
    about_book = [_book(machine, book)] if book else []
    bits = struct.calcsize("P") * 8
    yield Finding("xlfrp", __version__)
    yield Finding("Python", f"{platform.python_version()}, {bits}-bit, at {machine.python}")
    yield _engine()
    if machine.is_windows:
        yield from _windows(machine, book)
    else:
        detail = "not examined: it runs the functions only on Windows. Here, use xlfrp check"
        yield Finding("Excel", detail)
    yield from about_book


def _engine() -> Finding:
    try:
        templates.build(next(iter(templates.TEMPLATES)))
        libraries = [f"{name} {version(name)}" for name in ("formualizer", "numpy", "openpyxl")]
    except Exception as error:
        return Finding("Headless", f"cannot calculate a template: {error!r}", REINSTALL)
    return Finding("Headless", f"calculated a template with {', '.join(libraries)}")


def _windows(machine: Machine, book: Path | None) -> Iterator[Finding]:
    excel, settings, record = find_excel(machine), read_settings(), Record.load()
    yield excel_finding(excel)
    if settings:
        yield Finding("Settings", f"{settings_path()} names {settings.python}")
        yield _xlwings(machine, settings)
        needed = [excel.bits] if excel and excel.bits else BITNESSES
        yield from (_dll(settings, bits) for bits in needed)
    else:
        yield Finding("Settings", f"{settings_path()} is missing or unreadable", _RUN_INSTALL)
    installed = [path for path in record.files if path.suffix == ".xlsm"]
    if record.templates:
        yield Finding("Templates", f"{len(installed)} in {record.templates}")
    add_in = machine.add_in()
    yield Finding("Add-in", str(add_in) if add_in.is_file() else "not installed (optional)")
    if excel:
        yield from macro_findings(machine, excel.version, [book] if book else installed)


def _xlwings(machine: Machine, settings: Settings) -> Finding:
    """Asked of the Python that Excel starts, which need not be this one."""
    if not settings.python.is_file():
        return Finding("xlwings", f"Python is no longer at {settings.python}", _RUN_INSTALL)
    runs, answer = machine.ask_python(settings.python, _START_SERVER)
    if not runs:
        return Finding("xlwings", f"Excel's Python cannot load the functions: {answer}", REINSTALL)
    if answer != settings.xlwings:
        detail = f"{answer}, but the DLL is from {settings.xlwings}"
        return Finding("xlwings", detail, 'Run "xlfrp install", then restart Excel.')
    return Finding("xlwings", f"{answer}, and it loads the functions")


def _dll(settings: Settings, bits: int) -> Finding:
    path = settings.dll(bits)
    if not path.is_file():
        fix = f"Antivirus software often removes it: have the file allowed. {REINSTALL}"
        return Finding("DLL", f"{path} is missing", fix)
    return Finding("DLL", f"{settings.xlwings}, {bits}-bit, at {path}")


def _book(machine: Machine, book: Path) -> Finding:
    data = read_file(book)
    try:
        package = Package(data)
        workbook = package.related("", "officeDocument")
        project = workbook and package.related(workbook, "vbaProject")
        enabled = bool(project) and b"xlfrp_python" in package.read(project or "")
    except FileError as error:
        raise FileError(f"{book}: {error}") from None
    if enabled:
        return Finding("Workbook", f"{book} has the functions wired in")
    if machine.is_windows and machine.add_in().is_file():
        return Finding("Workbook", f"{book} relies on the add-in, so it works only on this PC")
    fix = f'To use them in Excel, run: xlfrp enable "{book}"'
    return Finding("Workbook", f"{book} does not have the functions wired in", fix)
