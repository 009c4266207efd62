"""`xlfrp install`: set Excel up for this user."""

import argparse
from collections.abc import Callable
from pathlib import Path

from xlfrp.cli import exit_codes
from xlfrp.core.errors import XlfrpError


def add_parser(add: Callable[..., argparse.ArgumentParser]) -> argparse.ArgumentParser:
    parser = add(
        "install",
        help="set Excel for Windows up for this user",
        description="Point Excel at this Python and write the templates. It needs no "
        "administrator rights, and never overwrites a file that you changed.",
    )
    parser.add_argument(
        "--templates", metavar="FOLDER", type=Path, help="default: xlfrp, in Documents"
    )
    parser.add_argument(
        "--add-in", action="store_true", help="also offer the functions in every workbook"
    )
    return parser


def run(arguments: argparse.Namespace) -> int:
    from xlfrp.excel.setup.installation import install
    from xlfrp.excel.setup.machine import Machine

    machine = Machine()
    if not machine.is_windows:
        raise XlfrpError(
            "Excel runs the functions only on Windows, so there is nothing to set up here: "
            "xlfrp new and xlfrp check work as they are"
        )
    for line in install(machine, arguments.templates, arguments.add_in):
        print(line, flush=True)
    return exit_codes.ALL_WELL
