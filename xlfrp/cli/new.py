"""`xlfrp new`: write a template workbook."""

import argparse
import os
from collections.abc import Callable
from pathlib import Path

from xlfrp.cli import exit_codes
from xlfrp.core.errors import InputError


def add_parser(add: Callable[..., argparse.ArgumentParser]) -> argparse.ArgumentParser:
    parser = add("new", help="write a template workbook", description="Write a template workbook.")
    parser.add_argument("template", metavar="TEMPLATE", help="which one, such as flexure")
    parser.add_argument(
        "file",
        metavar="FILE",
        nargs="?",
        type=Path,
        help="default: TEMPLATE.xlsx; an .xlsm has the functions wired in for Excel",
    )
    return parser


def run(arguments: argparse.Namespace) -> int:
    from xlfrp import templates
    from xlfrp.headless.files import FileError, write_file

    name = arguments.template.lower()
    if name not in templates.TEMPLATES:
        choices = ", ".join(templates.TEMPLATES)
        raise InputError(f"there is no template {arguments.template}: choose from {choices}")
    path: Path = arguments.file or Path(f"{name}.xlsx")
    if path.suffix.lower() not in (".xlsx", ".xlsm"):
        raise FileError(f"cannot write {path}: the name must end in .xlsx or .xlsm")
    if os.path.lexists(path):
        raise FileError(f"{path} already exists: give another name")
    data = templates.build(name)
    if path.suffix.lower() == ".xlsm":
        from xlfrp.excel.workbooks import enable

        data = enable(data)
    write_file(path, data)
    print(f"Wrote {path}")
    return exit_codes.ALL_WELL
