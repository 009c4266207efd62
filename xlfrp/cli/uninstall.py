"""`xlfrp uninstall`: undo `xlfrp install`."""

import argparse
from collections.abc import Callable

from xlfrp.cli import exit_codes


def add_parser(add: Callable[..., argparse.ArgumentParser]) -> argparse.ArgumentParser:
    return add(
        "uninstall",
        help="undo xlfrp install",
        description="Remove what xlfrp install wrote, except for files that you changed. "
        "The Python package stays.",
    )


def run(arguments: argparse.Namespace) -> int:
    from xlfrp.excel.setup.installation import uninstall

    for line in uninstall():
        print(line)
    return exit_codes.ALL_WELL
