"""`xlfrp batch`: run one calculation on every member of a schedule."""

import argparse
from collections.abc import Callable
from pathlib import Path

from xlfrp.cli import exit_codes
from xlfrp.core.errors import InputError


def add_parser(add: Callable[..., argparse.ArgumentParser]) -> argparse.ArgumentParser:
    parser = add(
        "batch",
        help="run a calculation on every member of a csv or xlsx schedule",
        description="Write each member of a schedule with its results, verdict and message.",
    )
    option = parser.add_argument
    option("calculation", metavar="CALCULATION", help="such as flexure, shear or bars")
    option("schedule", metavar="SCHEDULE", type=Path, help="a csv or xlsx file, a member a row")
    option("--out", metavar="FILE", type=Path, required=True, help="the .csv or .xlsx to write")
    for flag, metavar, text in (
        ("--set", "NAME=VALUE", "an input for every member that does not give its own"),
        ("--map", "COLUMN=SYMBOL", "read a column as this input; COLUMN= sets it aside"),
        ("--result", "SYMBOL", "write this step in place of the main results"),
    ):
        option(flag, metavar=metavar, action="append", default=[], help=text)
    option("--sheet", metavar="NAME", help="the workbook's sheet that holds the schedule")
    option("--encoding", metavar="NAME", help="the code page of a csv file, such as cp1251")
    return parser


def run(arguments: argparse.Namespace) -> int:
    from xlfrp.calculations import find_calculation
    from xlfrp.core.verdict import OK
    from xlfrp.headless.batch.schedule import Options, run_schedule
    from xlfrp.headless.batch.summary import summary
    from xlfrp.headless.batch.writers import as_csv, as_xlsx
    from xlfrp.headless.files import FileError, read_file, refuse_to_overwrite, write_file

    source: Path = arguments.schedule
    out: Path = arguments.out
    calculation = find_calculation(arguments.calculation)
    settings = _pairs("--set", arguments.set, "NAME=VALUE, such as --set code=ACI")
    mapping = _pairs("--map", arguments.map, "COLUMN=SYMBOL, such as --map Width=b")
    options = Options(settings, mapping, arguments.result, arguments.sheet, arguments.encoding)
    write = {".csv": as_csv, ".xlsx": as_xlsx}.get(out.suffix.lower())
    if write is None:
        raise FileError(f"--out {out} must end in .csv or .xlsx")
    data = read_file(source)
    refuse_to_overwrite(out, source)
    try:
        schedule = run_schedule(calculation, data, options)
    except FileError as error:
        raise FileError(f"{source}: {error}") from None
    write_file(out, write(schedule))
    print(*summary(schedule), f"Wrote {out}", sep="\n")
    return exit_codes.ALL_WELL if set(schedule.results["verdict"]) == {OK} else exit_codes.NOT_OK


def _pairs(flag: str, assignments: list[str], form: str) -> dict[str, str]:
    pairs: dict[str, str] = {}
    for assignment in assignments:
        name, _, value = (part.strip() for part in assignment.rpartition("="))
        if not name or (flag == "--set" and not value):
            raise InputError(f"{flag} {assignment} must be {form}")
        if name in pairs:
            raise InputError(f"{flag} gives {name} twice: give it once")
        pairs[name] = value
    return pairs
