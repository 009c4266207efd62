import functools
import struct
from importlib import metadata

import pytest

from xlfrp import templates
from xlfrp.cli import main
from xlfrp.excel.setup import machine

XLWINGS = metadata.version("xlwings")

build_once = functools.cache(templates.build)


class WindowsPC(machine.Machine):
    """64-bit Excel and a fresh virtual environment, with a dict for the registry."""

    def __init__(self, home):
        self.is_windows = True
        self.home = home
        self.environment = home / "venv"
        self.python = self.environment / "Scripts" / "python.exe"
        self.python.parent.mkdir(parents=True)
        self.python.with_name("pythonw.exe").touch()
        for bits in (32, 64):
            (self.environment / f"xlwings{bits}-{XLWINGS}.dll").write_text(f"{bits}-bit")
        self.answer = True, XLWINGS
        self.values = {}
        self.install_excel(home / "EXCEL.EXE", 0x8664)

    def install_excel(self, path, processor=None):
        self.values[r"HKLM\Software\Microsoft\Windows\CurrentVersion\App Paths\excel.exe", ""] = (
            path
        )
        if processor:
            stub = b"MZ".ljust(0x3C) + struct.pack("<I", 0x40)
            path.write_bytes(stub + b"PE\0\0" + struct.pack("<H", processor))

    def registry(self, key, name=""):
        return str(self.values.get((key, name), ""))

    def subkeys(self, key):
        return list({each for each, _ in self.values if each.rpartition("\\")[0] == key})

    def ask_python(self, python, code):
        return self.answer


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    folder = tmp_path / "Zoë & 100% (é)"
    folder.mkdir()
    for variable in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(variable, str(folder))
    for variable in ("APPDATA", "LOCALAPPDATA"):
        monkeypatch.delenv(variable, raising=False)
    monkeypatch.setattr(templates, "TEMPLATES", {"flexure": templates.TEMPLATES["flexure"]})
    monkeypatch.setattr(templates, "build", build_once)
    return folder


@pytest.fixture
def pc(home, monkeypatch):
    windows = WindowsPC(home)
    monkeypatch.setattr(machine, "Machine", lambda: windows)
    return windows


@pytest.fixture
def xlfrp(capsys):
    """Run a command, for its exit code and all that it printed."""

    def run(*arguments):
        return main([*map(str, arguments)]), "".join(capsys.readouterr())

    return run
