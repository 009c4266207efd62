"""`xlfrp doctor`: say what would stop the functions from working, and how to mend it."""

import argparse
import textwrap
from collections.abc import Callable, Iterator
from pathlib import Path

from xlfrp.cli import exit_codes
from xlfrp.core.errors import XlfrpError
from xlfrp.excel.setup.finding import REINSTALL, Finding

_INDENT = " " * 20


def add_parser(add: Callable[..., argparse.ArgumentParser]) -> argparse.ArgumentParser:
    parser = add(
        "doctor",
        help="find out why the functions do not work in Excel",
        description="Examine Python, xlwings, Excel and its macro settings. Nothing is changed.",
    )
    parser.add_argument(
        "book", metavar="BOOK", nargs="?", type=Path, help="also see if this workbook can run"
    )
    parser.add_argument(
        "--excel", action="store_true", help="start Excel and test every function in it (Windows)"
    )
    return parser


def run(arguments: argparse.Namespace) -> int:
    from xlfrp.excel.setup.machine import Machine

    is_windows = Machine().is_windows
    if arguments.excel and not is_windows:
        raise XlfrpError("--excel needs Excel for Windows: no other runs the functions")
    problems = 0
    for finding in _findings(arguments.book, arguments.excel):
        print(_as_text(finding), flush=True)
        problems += bool(finding.fix)
    print(f"\nProblems found: {problems or 'none'}")
    if is_windows and not arguments.excel:
        print("Excel itself was not started. xlfrp doctor --excel tests every function in it.")
    return exit_codes.NOT_OK if problems else exit_codes.ALL_WELL


def _findings(book: Path | None, start_excel: bool) -> Iterator[Finding]:
    try:
        from xlfrp.excel.setup.diagnosis import diagnose
        from xlfrp.excel.setup.machine import Machine
        from xlfrp.excel.setup.self_test import self_test
    except ImportError as error:
        yield Finding("Headless", f"a library does not load: {error}", REINSTALL)
        return
    yield from diagnose(Machine(), book)
    if start_excel:
        yield from self_test()


def _as_text(finding: Finding) -> str:
    body = f"{finding.detail}\nFix: {finding.fix}" if finding.fix else finding.detail
    status = "PROBLEM" if finding.fix else ""
    return f"{status:9}{finding.topic:11}{textwrap.indent(body, _INDENT).lstrip()}"
