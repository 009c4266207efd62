"""`xlfrp analyse`: load a workbook's beam to failure in plane stress."""

import argparse
import sys
from collections.abc import Callable
from importlib.util import find_spec
from pathlib import Path

from xlfrp.cli import exit_codes
from xlfrp.cli.check import read_settings
from xlfrp.core.errors import InputError

_EXTRA = ("skfem", "scipy", "matplotlib")


def add_parser(add: Callable[..., argparse.ArgumentParser]) -> argparse.ArgumentParser:
    parser = add(
        "analyse",
        help="analyse a workbook's beam to failure by finite elements",
        description="Plane-stress analysis of the beam in a workbook, with pictures.",
    )
    parser.add_argument("book", metavar="BOOK", type=Path, help="an .xlsx or .xlsm workbook")
    parser.add_argument("--out", metavar="FOLDER", type=Path, required=True, help="for the results")
    parser.add_argument(
        "--set",
        metavar="NAME=VALUE",
        action="append",
        default=[],
        dest="settings",
        help="change a cell first, or give an input that the sheet lacks, such as n_elements=8",
    )
    return parser


def run(arguments: argparse.Namespace) -> int:
    if not all(map(find_spec, _EXTRA)):
        raise InputError(
            "analyse needs the extra xlfrp[fe]. In the folder that xlfrp was installed from, run: "
            f'"{sys.executable}" -m pip install ".[fe]"'
        )
    from tqdm import tqdm

    from xlfrp.headless.analysis.inputs import described_beam
    from xlfrp.headless.analysis.outputs import FILES, Analysis
    from xlfrp.headless.files import FileError, read_file, refuse_to_overwrite, write_file

    book: Path = arguments.book
    folder: Path = arguments.out
    data = read_file(book)
    try:
        analysis = Analysis(described_beam(data, read_settings(arguments.settings)))
    except FileError as error:
        raise FileError(f"{book}: {error}") from None
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise FileError(f"cannot make the folder {folder}: {error.strerror}") from None
    for name in FILES:
        refuse_to_overwrite(folder / name, book)

    # The number of steps is not known beforehand, so the bar has no end.
    with tqdm(desc="Analysing", unit=" steps", disable=None, leave=False) as bar:

        def progress(load: float, deflection: float) -> None:
            bar.set_postfix_str(f"{load / 1000:.1f} kN at {deflection:.2f} mm", refresh=False)
            bar.update()

        outcome = analysis.run(progress)
    for name in FILES:
        if name in outcome.files:
            write_file(folder / name, outcome.files[name])
        else:
            # An earlier run's picture would pass for this one's.
            (folder / name).unlink(missing_ok=True)
    print(*outcome.summary, f"Wrote {', '.join(sorted(outcome.files))} in {folder}", sep="\n")
    return exit_codes.ALL_WELL if outcome.converged else exit_codes.NOT_OK
