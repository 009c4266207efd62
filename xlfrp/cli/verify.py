"""`xlfrp verify`: compare stored values with recalculated ones, and formulas with a master's."""

import argparse
import math
from collections.abc import Callable
from pathlib import Path

from xlfrp.cli import exit_codes


def add_parser(add: Callable[..., argparse.ArgumentParser]) -> argparse.ArgumentParser:
    parser = add(
        "verify",
        help="compare stored values with recalculated ones, and formulas with a master's",
        description="Verify workbooks without Excel. The files themselves are never changed.",
    )
    add_argument = parser.add_argument
    add_argument("places", metavar="BOOK_OR_FOLDER", type=Path, nargs="+", help="what to verify")
    add_argument("--template", metavar="MASTER", type=Path, help="the workbook they are copies of")
    add_argument("--strict", action="store_true", help="fail on any change but an input's value")
    add_argument("--rtol", type=_tolerance, help="relative tolerance (default 1e-9)")
    add_argument("--atol", type=_tolerance, help="absolute tolerance (default 1e-12)")
    add_argument("--json", action="store_true", help="print JSON, with every finding")
    add_argument("--junit", metavar="FILE", type=Path, help="also write a JUnit XML report")
    return parser


def run(arguments: argparse.Namespace) -> int:
    from tqdm import tqdm

    from xlfrp.cli.verify_output import as_json, as_junit, as_text
    from xlfrp.core.errors import InputError
    from xlfrp.headless.files import FileError, read_file, write_file
    from xlfrp.headless.verify import Tolerance, Verifier, find_workbooks, read_master, verify_files

    paths = find_workbooks(arguments.places)
    if arguments.junit:
        _refuse_as_output(arguments.junit, [*paths, *filter(None, [arguments.template])])
    given = {"relative": arguments.rtol, "absolute": arguments.atol}
    tolerance = Tolerance(**{key: value for key, value in given.items() if value is not None})
    verifier = Verifier(tolerance)
    if arguments.template:
        from xlfrp.excel.wrappers import modules

        data = read_file(arguments.template)
        try:
            master = read_master(data)
        except FileError as error:
            raise FileError(f"--template {arguments.template}: {error}") from None
        wrappers = [modules(auto_open=True), modules(auto_open=False)]
        verifier = Verifier(tolerance, master, wrappers, arguments.strict)
    elif arguments.strict:
        raise InputError("--strict is about changes from a master: give --template too")

    tqdm.monitor_interval = 0  # its thread would be running when the workers are forked
    running = verify_files(verifier, paths)
    progress = tqdm(running, total=len(paths), unit="book", leave=False, disable=None)
    finished = {report.path: report for report in progress}
    reports = [finished[path] for path in paths]
    try:
        print(as_json(reports, tolerance) if arguments.json else as_text(reports))
    finally:
        if arguments.junit:
            write_file(arguments.junit, as_junit(reports))
    statuses = {report.status for report in reports}
    if "UNUSABLE" in statuses:
        return exit_codes.UNUSABLE
    return exit_codes.ALL_WELL if statuses == {"OK"} else exit_codes.NOT_OK


def _tolerance(text: str) -> float:
    try:
        if 0 <= (value := float(text)) < math.inf:
            return value
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"{text} must be a number from 0 up, such as 1e-6")


def _refuse_as_output(out: Path, inputs: list[Path]) -> None:
    from xlfrp.headless.files import FileError, same_file

    if any(same_file(out, path) for path in inputs):
        raise FileError(f"--junit {out} is an input, which is never changed")
    # In `--junit *.xlsx`, the first workbook would be taken for the report's name.
    if out.suffix.lower().startswith((".xl", ".ods")):
        raise FileError(f"--junit {out} is a workbook's name: give one such as report.xml")
    if not out.parent.is_dir():
        raise FileError(f"cannot write {out}: the folder {out.parent} does not exist")
