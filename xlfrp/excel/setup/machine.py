"""All that set-up and diagnosis ask of the operating system. Tests stand in for this class."""

import ntpath
import os
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

_SHELL_FOLDERS = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Explorer\User Shell Folders"

if sys.platform == "win32":
    import winreg

    def _open_key(key: str) -> winreg.HKEYType:
        hive, _, path = key.partition("\\")
        root = {"HKCU": winreg.HKEY_CURRENT_USER, "HKLM": winreg.HKEY_LOCAL_MACHINE}[hive]
        return winreg.OpenKey(root, path, access=winreg.KEY_READ | winreg.KEY_WOW64_64KEY)


class Machine:
    """The registry is only ever read."""

    def __init__(self) -> None:
        self.is_windows = sys.platform == "win32"
        self.python = Path(sys.executable)
        self.environment = Path(sys.prefix)  # where pip puts xlwings' DLLs

    def registry(self, key: str, name: str = "") -> str:
        r"""A value under `HKCU\…` or `HKLM\…`, as text; empty if there is none."""
        if sys.platform == "win32":
            with suppress(OSError), _open_key(key) as opened:
                return str(winreg.QueryValueEx(opened, name)[0])
        return ""

    def subkeys(self, key: str) -> list[str]:
        if sys.platform == "win32":
            with suppress(OSError), _open_key(key) as opened:
                count = winreg.QueryInfoKey(opened)[0]
                return [rf"{key}\{winreg.EnumKey(opened, index)}" for index in range(count)]
        return []

    def documents(self) -> Path:
        """The folder that Explorer calls Documents, even if OneDrive or a firm has moved it."""
        moved = Path(ntpath.expandvars(self.registry(_SHELL_FOLDERS, "Personal")))
        return moved if moved.is_absolute() else Path.home() / "Documents"

    def app_data(self, kind: str) -> Path:
        """The user's `Roaming` or `Local` application data."""
        variable = "LOCALAPPDATA" if kind == "Local" else "APPDATA"
        return Path(os.environ.get(variable) or Path.home() / "AppData" / kind)

    def add_in(self) -> Path:
        """Excel loads what is in this folder, and by default trusts it."""
        return self.app_data("Roaming") / "Microsoft" / "Excel" / "XLSTART" / "xlfrp.xlam"

    def ask_python(self, python: Path, code: str) -> tuple[bool, str]:
        """Whether the code runs when started as Excel starts it, and the last line printed."""
        command = [str(python), "-E", "-P", "-X", "utf8", "-c", code]
        try:
            done = subprocess.run(command, capture_output=True, timeout=120)
        except (OSError, subprocess.TimeoutExpired) as error:
            return False, str(error)
        printed = (done.stderr if done.returncode else done.stdout).decode(errors="replace")
        return not done.returncode, printed.strip().rpartition("\n")[2]
