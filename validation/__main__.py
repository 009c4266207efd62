"""Compare xlfrp with laboratory tests, print the figures and rewrite docs/validation.md."""

import argparse
import sys
from pathlib import Path

from validation import page, studies


def main(argv: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="python -m validation", description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA_FOLDER", help="the folder of csv files")
    known = studies.names()
    parser.add_argument("studies", nargs="*", metavar="STUDY", help=f"of {', '.join(known)}")
    parser.add_argument("--page", type=Path, default=page.PAGE, help="rewrite this page instead")
    arguments = parser.parse_args(argv)
    if unknown := [name for name in arguments.studies if name not in known]:
        parser.error(f"{unknown[0]} is not a study: choose from {', '.join(known)}")
    for name in arguments.studies or known:
        try:
            findings = studies.run(name, arguments.data)
            page.rewrite(arguments.page, name, findings)
        except (OSError, ValueError) as error:
            print(f"{name}: {error}", file=sys.stderr)
            return 1
        print(name, *findings.tables, sep="\n\n", end="\n\n")
    return 0


if __name__ == "__main__":
    sys.exit(main())
