"""`xlfrp verify` against one LibreOffice converting the same folder: python benchmarks/verify.py

The folder holds 200 copies of the flexure template, each with other inputs; an argument sets
another number. Both are timed as whole processes. Exits with 1 if the target is missed.
"""

import json
import random
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

from timing import best_times

from xlfrp.headless import recalculate

MASTER = Path(__file__).resolve().parents[1] / "workbooks" / "flexure.xlsx"
TARGET = 3


def write_copy(path: Path) -> None:
    draw = random.Random(path.name).uniform
    inputs = {"b": draw(340, 400), "f_c": draw(38, 50), "A_s": draw(2550, 2800), "q": draw(22, 28)}
    settings = {symbol: f"{value:.1f}" for symbol, value in inputs.items()}
    path.write_bytes(recalculate(MASTER.read_bytes(), settings).to_bytes())


def verify(folder: Path, count: int) -> None:
    xlfrp = Path(sysconfig.get_path("scripts"), "xlfrp")
    command = [xlfrp, "verify", folder, "--template", MASTER, "--json"]
    books = json.loads(subprocess.run(command, capture_output=True, check=False).stdout)[
        "workbooks"
    ]
    assert len(books) == count
    assert all(book["matching"] == book["formula_cells"] > 0 for book in books)
    assert all(book["status"] in ("OK", "FAIL") for book in books)


def main() -> int:
    soffice = shutil.which("soffice") or shutil.which("libreoffice")
    if not soffice:
        sys.exit("LibreOffice is not installed.")
    count = int(sys.argv[1]) if sys.argv[1:] else 200
    with tempfile.TemporaryDirectory() as scratch:
        folder, converted = Path(scratch, "books"), Path(scratch, "converted")
        folder.mkdir()
        books = [folder / f"beam-{number}.xlsx" for number in range(count)]
        with ProcessPoolExecutor() as pool:
            list(pool.map(write_copy, books))
        # With a profile of its own, it cannot hand the job to a LibreOffice that is already open.
        profile = f"-env:UserInstallation={Path(scratch, 'profile').as_uri()}"
        command = [soffice, profile, "--headless", "--convert-to", "xlsx", "--outdir", converted]
        run = partial(subprocess.run, capture_output=True, check=True)
        run([*command, MASTER])  # makes the profile, and is not timed
        convert = partial(run, [*command, *books])
        theirs, ours = best_times(convert, partial(verify, folder, count), rounds=1)
        assert all((converted / book.name).exists() for book in books)
    ratio = theirs / ours
    print(f"{f'LibreOffice, converting {count}':32}{theirs:9.2f} s")
    print(
        f"{'xlfrp verify --template':32}{ours:9.2f} s {ratio:7.2f} times faster (target {TARGET})"
    )
    return int(ratio < TARGET)


if __name__ == "__main__":
    sys.exit(main())
