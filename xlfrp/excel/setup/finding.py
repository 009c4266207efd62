"""One line of a diagnosis."""

from typing import NamedTuple

REINSTALL = "Close Excel and run the installer again."


class Finding(NamedTuple):
    topic: str
    detail: str
    fix: str = ""  # only a problem has one
