"""Each module here is a study, whose `run(folder)` gives the findings for its part of the page."""

import importlib
import pkgutil
from pathlib import Path

from validation.page import Findings


def names() -> list[str]:
    return [module.name for module in pkgutil.iter_modules(__path__)]


def is_slow(name: str) -> bool:
    return getattr(importlib.import_module(f"{__name__}.{name}"), "SLOW", False)


def run(name: str, folder: Path) -> Findings:
    return importlib.import_module(f"{__name__}.{name}").run(folder)
