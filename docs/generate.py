"""Rewrite the generated parts of the docs from the code: python docs/generate.py

A part runs from `<!-- KIND -->` or `<!-- KIND: ARGUMENTS -->` to `<!-- end -->`, each on a line of
its own. With --check nothing is written, and a stale page gives exit code 1.
"""

import argparse
import re
import sys
from collections.abc import Callable
from pathlib import Path

import provisions
import reference

KINDS: dict[str, Callable[..., str]] = {
    "calculations": reference.calculations,
    "functions": reference.functions,
    "provisions": provisions.tables,
    "symbols": reference.symbols,
    "units": reference.units,
}

_OPENING = re.compile(rf"^<!-- ({'|'.join(KINDS)})(?::(.*))? -->$", re.MULTILINE)
_END = "<!-- end -->"


def regenerated(page: str) -> str:
    openings = list(_OPENING.finditer(page))
    if page.splitlines().count(_END) != len(openings):
        raise ValueError(f"each marker needs a kind ({', '.join(KINDS)}) and its own {_END}")
    for opening in reversed(openings):
        kind, arguments = opening.groups("")
        body = KINDS[kind](*arguments.replace(",", " ").split())
        page = f"{page[: opening.end()]}\n\n{body}\n\n{page[page.index(_END, opening.end()) :]}"
    return page


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pages", nargs="*", type=Path, help="by default, every page")
    parser.add_argument("--check", action="store_true", help="only report the stale pages")
    arguments = parser.parse_args()
    stale = False
    for path in arguments.pages or sorted(Path(__file__).parent.rglob("*.md")):
        page = path.read_text(encoding="utf-8")
        try:
            fresh = regenerated(page)
        except (ValueError, ImportError) as error:
            sys.exit(f"{path}: {error}")
        if fresh != page and arguments.check:
            stale = True
            print(f"{path} is stale: run python docs/generate.py")
        elif fresh != page:
            path.write_text(fresh, encoding="utf-8", newline="\n")
            print(f"Rewrote {path}")
    return int(stale)


if __name__ == "__main__":
    sys.exit(main())
