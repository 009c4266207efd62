"""`xlfrp check` against LibreOffice converting the same workbook: python benchmarks/check.py

Both are timed as whole processes. Exits with 1 if the target is missed.
"""

import shutil
import subprocess
import sys
import sysconfig
import tempfile
from functools import partial
from pathlib import Path

from timing import best_times

BOOK = Path(__file__).resolve().parents[1] / "workbooks" / "flexure.xlsx"
TARGET = 0.7


def run(*command: str | Path) -> bytes:
    return subprocess.run(command, capture_output=True, check=True).stdout


def main() -> int:
    soffice = shutil.which("soffice") or shutil.which("libreoffice")
    if not soffice:
        sys.exit("LibreOffice is not installed.")
    check = partial(run, Path(sysconfig.get_path("scripts"), "xlfrp"), "check", BOOK)
    with tempfile.TemporaryDirectory() as folder:
        # With a profile of its own, it cannot hand the job to a LibreOffice that is already open.
        profile = f"-env:UserInstallation={Path(folder, 'profile').as_uri()}"
        options = ("--headless", "--convert-to", "xlsx", "--outdir", folder)
        convert = partial(run, soffice, profile, *options, BOOK)
        # The first runs, which fill the caches and make the profile, are not timed.
        assert b"Verdict: OK" in check()
        convert()
        assert Path(folder, BOOK.name).exists()
        theirs, ours = best_times(convert, check)
    ratio = ours / theirs
    print(f"{'LibreOffice, converting':32}{theirs:9.2f} s")
    print(f"{'xlfrp check':32}{ours:9.2f} s {ratio:7.2f} of its time (target {TARGET})")
    return int(ratio > TARGET)


if __name__ == "__main__":
    sys.exit(main())
