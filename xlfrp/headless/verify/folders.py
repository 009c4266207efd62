"""Find the workbooks in folders, and verify them on all cores."""

import os
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from concurrent.futures.process import BrokenProcessPool
from contextlib import suppress
from pathlib import Path

from xlfrp.headless.files import FileError
from xlfrp.headless.verify.report import Report
from xlfrp.headless.verify.verifier import Verifier

# Those that cannot be read are found too, so that the report says they were not verified.
_SPREADSHEETS = {".xlsx", ".xlsm", ".xltx", ".xltm", ".xls", ".xlt", ".xlsb", ".ods", ".fods"}
_MOST_WORKERS = 61  # Windows allows no more

_verifier = Verifier()  # a worker's own, set when it starts


def find_workbooks(places: Iterable[Path]) -> list[Path]:
    """Each file named and each spreadsheet under a folder named, once, without lock files."""
    found: dict[str, Path] = {}
    for place in places:
        paths = sorted(_spreadsheets(place)) if place.is_dir() else [place]
        for path in paths:
            if not path.name.startswith("~$"):
                found.setdefault(os.path.realpath(path), path)
    if not found:
        raise FileError("there is no workbook to verify: name a workbook, or a folder with some")
    return list(found.values())


def verify_files(verifier: Verifier, paths: Sequence[Path]) -> Iterator[Report]:
    """A report for each path, as each is finished."""
    if len(paths) == 1:
        yield verifier.verify(paths[0])
        return
    waiting = dict.fromkeys(paths)
    while waiting:
        for report in _until_a_crash(verifier, list(waiting)):
            del waiting[report.path]
            yield report
        if waiting:
            # A worker died, and the pool does not say on which file. Alone, a file shows it.
            path = next(iter(waiting))
            del waiting[path]
            crashed = Report(path, unusable="xlfrp crashed or ran out of memory on this file")
            yield from list(_until_a_crash(verifier, [path])) or [crashed]


def _spreadsheets(folder: Path) -> list[Path]:
    closed: list[OSError] = []
    paths = [
        Path(parent, name)
        for parent, _, names in os.walk(folder, onerror=closed.append)
        for name in names
        if Path(name).suffix.lower() in _SPREADSHEETS
    ]
    # A folder that cannot be listed is reported as unusable, not passed over.
    return paths + [Path(error.filename) for error in closed]


def _until_a_crash(verifier: Verifier, paths: list[Path]) -> Iterator[Report]:
    workers = min(len(paths), _cores(), _MOST_WORKERS)
    pool = ProcessPoolExecutor(workers, initializer=_start_worker, initargs=(verifier,))
    try:
        with suppress(BrokenProcessPool):
            for future in as_completed([pool.submit(_verify, path) for path in paths]):
                yield future.result()
    finally:
        pool.shutdown(cancel_futures=True)


def _cores() -> int:
    allowed = getattr(os, "sched_getaffinity", None)
    return len(allowed(0)) if allowed else os.cpu_count() or 1


def _start_worker(verifier: Verifier) -> None:
    global _verifier
    _verifier = verifier


def _verify(path: Path) -> Report:
    return _verifier.verify(path)
