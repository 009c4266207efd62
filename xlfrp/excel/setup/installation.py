"""Give one Windows user the setting, the templates and the add-in, or take them away again."""

from collections.abc import Iterator
from contextlib import suppress
from importlib import metadata
from pathlib import Path

from xlfrp import templates
from xlfrp.core.errors import XlfrpError
from xlfrp.excel import workbooks
from xlfrp.excel.settings import remove_settings, settings_path, write_settings
from xlfrp.excel.setup.finding import REINSTALL
from xlfrp.excel.setup.machine import Machine
from xlfrp.excel.setup.record import Record
from xlfrp.headless.files import FileError

SELF_TEST = "Test Excel.cmd"


def install(machine: Machine, folder: Path | None, add_in: bool) -> Iterator[str]:
    """Yields a line as each step is done. An earlier run's folder and add-in are kept up."""
    _point_excel_at_python(machine)
    yield f"Wrote {settings_path()}"
    record = Record.load()
    folder = (folder or Path(record.templates or machine.documents() / "xlfrp")).absolute()
    record.templates = str(folder)
    files = {
        folder / f"{name}.xlsm": workbooks.enable(templates.build(name))
        for name in templates.TEMPLATES
    }
    files |= {folder / name: content for name, content in _shortcuts(machine.python).items()}
    if add_in or machine.add_in() in record.files:
        files[machine.add_in()] = workbooks.add_in()
    for path, content in files.items():
        if record.write(path, content):
            yield f"Wrote {path}"
        else:
            yield f"Kept your own {path}; for a fresh one, rename it and install again"
    yield f'The templates are in {folder}. Double-click "{SELF_TEST}" there to confirm Excel.'


def uninstall() -> Iterator[str]:
    record = Record.load()
    for path in record.files:
        yield f"Removed {path}" if record.remove(path) else f"Kept {path}, which you changed"
    if record.templates:
        with suppress(OSError):  # it stays if anything else is in it
            Path(record.templates).rmdir()
    record.forget()
    was_set = settings_path().exists()
    remove_settings()
    yield f"Removed {settings_path()}" if was_set else "Excel is not set up for this user."


def _point_excel_at_python(machine: Machine) -> None:
    windowless = machine.python.with_name("pythonw.exe")
    python = windowless if windowless.is_file() else machine.python
    try:
        write_settings(python, metadata.version("xlwings"), machine.environment)
    except metadata.PackageNotFoundError:
        raise XlfrpError(f"xlwings is not installed. {REINSTALL}") from None
    except FileError as error:
        raise FileError(
            f"{error}. If antivirus software took the file, allow it. {REINSTALL}"
        ) from None


def _shortcuts(python: Path) -> dict[str, bytes]:
    """Batch files that reach the command, so that the user's PATH need not be changed."""
    folder = str(python.parent).replace("%", "%%")
    scripts = {
        SELF_TEST: [f'"{folder}\\{python.name}" -I -m xlfrp doctor --excel', "pause"],
        "Command prompt.cmd": [f'set "PATH={folder};%PATH%"', "cmd /k xlfrp --help"],
    }
    # cmd.exe reads each line in the code page of the moment, and 65001 is UTF-8.
    start = ["@echo off", "setlocal DisableDelayedExpansion", "chcp 65001 >nul"]
    return {name: "\r\n".join([*start, *lines, ""]).encode() for name, lines in scripts.items()}
