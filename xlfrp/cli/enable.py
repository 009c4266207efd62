"""`xlfrp enable`: wire the functions into a workbook."""

import argparse
import os
from collections.abc import Callable
from pathlib import Path

from xlfrp.cli import exit_codes


def add_parser(add: Callable[..., argparse.ArgumentParser]) -> argparse.ArgumentParser:
    parser = add(
        "enable",
        help="wire the functions into a workbook, for Excel",
        description="Write a copy of a workbook in which Excel can use the functions.",
    )
    parser.add_argument("book", metavar="BOOK", type=Path, help="an .xlsx or .xlsm file")
    parser.add_argument(
        "--out", metavar="FILE", type=Path, help="default: BOOK.xlsm, or else BOOK-xlfrp.xlsm"
    )
    return parser


def run(arguments: argparse.Namespace) -> int:
    from xlfrp.excel.workbooks import enable_with_notes
    from xlfrp.headless.files import FileError, read_file, write_file

    book: Path = arguments.book
    data = read_file(book)
    ending = "-xlfrp.xlsm" if book.suffix.lower() == ".xlsm" else ".xlsm"
    path: Path = arguments.out or book.with_name(book.stem + ending)
    if path.suffix.lower() != ".xlsm":
        raise FileError(f"cannot write {path}: the name must end in .xlsm")
    if os.path.lexists(path):
        raise FileError(f"{path} already exists: give another name with --out")
    try:
        enabled = enable_with_notes(data)
    except FileError as error:
        raise FileError(f"cannot enable {book}: {error}") from None
    write_file(path, enabled.data)
    print(f"Wrote {path}", *enabled.notes, sep="\n")
    return exit_codes.ALL_WELL
