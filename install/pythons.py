"""Choose a Python that xlfrp can run on. Like bootstrap.py, this must start under Python 3.6."""

import json
import os
import re
import shutil
import subprocess
import sys
from collections import namedtuple
from pathlib import Path

OLDEST = (3, 11)

Python = namedtuple("Python", "path version platform home free_threaded has_venv")

_DESCRIBE = """
import importlib.util, json, sys, sysconfig
print(json.dumps([
    sys.executable, sys.version_info[:2], sysconfig.get_platform(), sys.base_prefix,
    bool(sysconfig.get_config_var("Py_GIL_DISABLED")), bool(importlib.util.find_spec("ensurepip")),
]))
"""


def describe(path):
    """What a Python says of itself; None if it does not run."""
    answer = _output(path, "-I", "-c", _DESCRIBE)
    try:
        return Python(*json.loads(answer.splitlines()[-1]))
    except (IndexError, TypeError, ValueError):
        return None


def objection(python):
    """Why this Python will not do; empty if it will."""
    if python is None:
        return "does not run"
    if tuple(python.version) < OLDEST:
        return "is version {}.{}, which is too old".format(*python.version)
    if python.platform in ("win32", "win-arm64"):
        kind = "32-bit" if python.platform == "win32" else "ARM64"
        return f"is the {kind} build, for which formualizer has no wheel"
    if "\\windowsapps\\" in python.home.lower():
        return "is from the Microsoft Store, which hides the files it writes from Excel"
    if python.free_threaded:
        return "is a free-threaded build, for which formualizer has no wheel"
    if not python.has_venv:
        return "cannot make virtual environments (on Debian or Ubuntu, install python3-venv)"
    return ""


def candidates():
    """The running Python, then the others on this machine."""
    found = [sys.executable]
    if os.name == "nt":
        found += launcher_paths(_output("py", "-0p"))
        found += Path(os.environ.get("LOCALAPPDATA", "")).glob("Programs/Python/*/python.exe")
    found += (shutil.which(f"python3.{minor}") for minor in range(OLDEST[1], 20))
    return list(dict.fromkeys(str(path) for path in found if path))


def launcher_paths(listing):
    """The interpreters in the output of `py -0p`."""
    return re.findall(r"[A-Za-z]:\\.*\.exe", listing, re.IGNORECASE)


def _output(*command):
    try:
        output = subprocess.check_output([*map(str, command)], stderr=subprocess.DEVNULL)
    except (OSError, subprocess.CalledProcessError):
        return ""
    return output.decode(errors="replace")
