"""The `xlfrp` command. Each command is a module with `add_parser` and `run`."""

import argparse
import os
import sys
from collections.abc import Sequence

from xlfrp import __version__
from xlfrp.cli import (
    analyse,
    batch,
    check,
    doctor,
    enable,
    exit_codes,
    install,
    new,
    uninstall,
    verify,
)
from xlfrp.cli.console import spell_out_missing_characters
from xlfrp.core.errors import XlfrpError

_COMMANDS = (new, check, verify, batch, analyse, enable, install, uninstall, doctor)


def main(argv: Sequence[str] | None = None) -> int:
    spell_out_missing_characters()
    try:
        arguments = _parser().parse_args(argv)
    except SystemExit as stop:
        return exit_codes.UNUSABLE if stop.code else exit_codes.ALL_WELL
    try:
        exit_code: int = arguments.run(arguments)
        sys.stdout.flush()
    except XlfrpError as error:
        print(f"xlfrp: {error}", file=sys.stderr)
        return exit_codes.UNUSABLE
    except BrokenPipeError:
        # The reader left early, as `head` does. Python would complain again when it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return exit_codes.UNUSABLE
    return exit_code


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="xlfrp",
        description="Concrete and FRP design checks in Excel workbooks.",
        epilog="Exit 0: all is well. 1: a check is not OK or a cell is in error. "
        "2: a file or the call is unusable.",
    )
    parser.add_argument("--version", action="version", version=f"xlfrp {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for command in _COMMANDS:
        command.add_parser(commands.add_parser).set_defaults(run=command.run)
    return parser
