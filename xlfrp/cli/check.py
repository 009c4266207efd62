"""`xlfrp check`: recalculate a workbook and print its results and checks."""

import argparse
from collections.abc import Callable
from pathlib import Path

from xlfrp.cli import exit_codes
from xlfrp.core.errors import InputError


def add_parser(add: Callable[..., argparse.ArgumentParser]) -> argparse.ArgumentParser:
    parser = add(
        "check",
        help="recalculate a workbook and print its results and checks",
        description="Recalculate a workbook without Excel. The file itself is never changed.",
    )
    parser.add_argument("book", metavar="BOOK", type=Path, help="an .xlsx or .xlsm workbook")
    parser.add_argument(
        "--set",
        metavar="NAME=VALUE",
        action="append",
        default=[],
        dest="settings",
        help="change a cell first; NAME is a defined name, an input's symbol or Sheet!B3",
    )
    parser.add_argument("--out", metavar="FILE", type=Path, help="write the recalculated workbook")
    parser.add_argument(
        "--report", metavar="FILE.html", type=Path, help="write a printable calculation report"
    )
    parser.add_argument("--json", action="store_true", help="print JSON, at full precision")
    return parser


def run(arguments: argparse.Namespace) -> int:
    from xlfrp.cli.check_output import as_json, as_text
    from xlfrp.headless import recalculate
    from xlfrp.headless.files import FileError, read_file, same_file, write_file
    from xlfrp.headless.findings import examine

    book: Path = arguments.book
    out: Path | None = arguments.out
    report: Path | None = arguments.report
    settings = read_settings(arguments.settings)
    data = read_file(book)
    if out and same_file(out, book):
        raise FileError(f"--out {out} is the input, which is never changed: give another name")
    if report:
        _refuse_report_path(report, book, out)
    try:
        recalculation = recalculate(data, settings)
        recalculated = recalculation.to_bytes() if out else b""
        findings = examine(recalculation)
        page = b""
        if report:
            from xlfrp.headless.report import html_report

            page = html_report(recalculation, findings, book.name, data)
    except FileError as error:
        raise FileError(f"{book}: {error}") from None
    if out:
        # Excel will not open a workbook whose extension does not match its content.
        if out.suffix.lower() != book.suffix.lower():
            raise FileError(f"--out {out} must end in {book.suffix}, as the input does")
        write_file(out, recalculated)
    if report:
        write_file(report, page)
    print(as_json(findings) if arguments.json else as_text(findings))
    return exit_codes.ALL_WELL if findings.verdict in ("OK", "NO CHECKS") else exit_codes.NOT_OK


def _refuse_report_path(report: Path, book: Path, out: Path | None) -> None:
    from xlfrp.headless.files import same_file

    if same_file(report, book):
        raise InputError(f"--report {report} is the input: give another name")
    if out and (same_file(report, out) or report.resolve() == out.resolve()):
        raise InputError(f"--report {report} is also the --out file: give another name")
    if report.suffix.lower() not in (".html", ".htm"):
        raise InputError(f"--report {report} must end in .html; a browser prints it to PDF")
    # Refused now, so that --out is not written by a call that then fails.
    if report.is_dir() or not report.parent.is_dir():
        raise InputError(f"--report {report} must name a file in a folder that exists")


def read_settings(assignments: list[str]) -> dict[str, str]:
    settings: dict[str, str] = {}
    for assignment in assignments:
        name, equals, value = assignment.partition("=")
        if not equals or not name.strip():
            raise InputError(f"--set {assignment} must be NAME=VALUE, such as --set d=650")
        if name in settings:
            raise InputError(f"--set gives {name} twice: give it once")
        settings[name] = value
    return settings
