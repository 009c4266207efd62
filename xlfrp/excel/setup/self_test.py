"""Have real Excel calculate the self-test workbook, and compare it with the headless mode."""

import math
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from xlfrp.core.cells import Cell, CellError
from xlfrp.excel.protocol import from_excel
from xlfrp.excel.setup.finding import Finding
from xlfrp.excel.setup.trial_book import RESULTS, STRENGTH, Trial, a1, trial_book
from xlfrp.excel.workbooks import enable
from xlfrp.headless import recalculate
from xlfrp.headless.addresses import Address
from xlfrp.headless.marshalling import as_table

Values = dict[Address, Cell]

_NEW_STRENGTH = 35
_MOST_SHOWN = 8
_SHORTENED = " [...]"  # ends a long text in a table


def self_test() -> Iterator[Finding]:
    data, trials = trial_book()
    data = enable(data)
    try:
        version, first, changed = _calculate_in_excel(data, trials)
    except Exception as error:  # COM's errors share no narrower base
        fix = "Start Excel by hand, answer any sign-in or repair prompt, close it and try again."
        yield Finding("Self-test", f"Excel could not be driven: {error!r}", fix)
        return
    yield _compare(f"Excel {version}", trials, first, recalculate(data).evaluation.values)
    expected = recalculate(data, {str(STRENGTH): str(_NEW_STRENGTH)}).evaluation.values
    yield _compare("after changing an input", trials, changed, expected)


def _calculate_in_excel(data: bytes, trials: list[Trial]) -> tuple[str, Values, Values]:
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder, _own_excel() as app:
        path = Path(folder, "xlfrp self-test.xlsm")
        path.write_bytes(data)
        book = app.books.open(str(path))
        app.api.CalculateFull()
        first = _read(book, trials)
        book.sheets[STRENGTH.sheet].range(STRENGTH.a1).value = _NEW_STRENGTH
        app.calculate()
        changed = _read(book, trials)
        book.close()
        return str(app.version), first, changed


@contextmanager
def _own_excel() -> Iterator[Any]:
    import xlwings

    # Visible, so that the user can answer a prompt that would otherwise wait unseen.
    app = xlwings.App(visible=True, add_book=False)
    try:
        yield app
    finally:
        # Not app.quit(), which also ends every other Excel that has no window.
        with suppress(Exception):
            app.api.DisplayAlerts = False
            app.api.Quit()


def _read(book: Any, trials: list[Trial]) -> Values:
    values: Values = {}
    for trial in trials:
        # Raw, because xlwings would read an error as an empty cell.
        table = as_table(from_excel(book.sheets[RESULTS].range(a1(trial.area)).raw_value))
        values.update(zip(trial.area.cells(), (cell for row in table for cell in row), strict=True))
    return values


def _compare(stage: str, trials: list[Trial], excel: Values, headless: Values) -> Finding:
    differences = []
    # FRP_MESSAGE leads, since it says why Python could not be reached.
    for trial in sorted(trials, key=lambda trial: trial.function != "FRP_MESSAGE"):
        pairs = ((cell, excel[cell], headless.get(cell)) for cell in trial.area.cells())
        differences += [
            f"{trial.function}, {trial.case} ({cell.a1}): "
            f"Excel {_shown(found)}, headless {_shown(expected)}"
            for cell, found, expected in pairs
            if not _agree(found, expected)
        ][:1]
    calls = f"{len(trials)} calls of {len({trial.function for trial in trials})} functions"
    if not differences:
        return Finding("Self-test", f"{stage}: all {calls} agree with the headless results")
    lines = [f"{stage}: {len(differences)} of {calls} differ", *differences[:_MOST_SHOWN]]
    return Finding("Self-test", "\n".join(lines), _fix(excel))


def _fix(excel: Values) -> str:
    if any(isinstance(cell, CellError) and cell.code == "#NAME?" for cell in excel.values()):
        return "Excel did not run the macros: see Macros above, or ask your IT team."
    return "Put right any problem above and try again. Until it passes, rely on xlfrp check alone."


def _agree(found: Cell, expected: Cell) -> bool:
    if isinstance(found, CellError) and isinstance(expected, CellError):
        return found.code == expected.code
    if isinstance(found, float) and isinstance(expected, float):
        return math.isclose(found, expected, rel_tol=1e-9)
    if isinstance(found, str) and isinstance(expected, str) and len(expected) > len(found) == 255:
        return found.endswith(_SHORTENED) and expected.startswith(found.removesuffix(_SHORTENED))
    return type(found) is type(expected) and found == expected


def _shown(cell: Cell) -> str:
    return cell.code if isinstance(cell, CellError) else "empty" if cell is None else repr(cell)
