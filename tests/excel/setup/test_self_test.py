"""`doctor --excel`, with a stand-in that answers as Excel does over COM."""

import functools
import io
import sys
from pathlib import Path
from types import SimpleNamespace

import openpyxl
import pytest

from xlfrp.core.cells import CellError
from xlfrp.excel.setup.self_test import _agree
from xlfrp.excel.setup.trial_book import trial_book
from xlfrp.functions import CATALOGUE
from xlfrp.headless import recalculate
from xlfrp.headless.addresses import parse_area

# The numbers are those in xlwings' table of cell errors.
COM_ERRORS = {"#N/A": -2146826246, "#NUM!": -2146826252, "#VALUE!": -2146826273}
NAME_ERROR = -2146826259


class Excel:
    """Stands for xlwings' App, its one Book and their COM objects. `fault` alters each value."""

    version = "16.0"

    def __init__(self):
        self.books = self.api = self
        self.fault = lambda value: value
        self.inputs = {}
        self.running = True
        self.sheets = {
            name: SimpleNamespace(range=functools.partial(self.range, name))
            for name in ("Results", "Inputs")
        }

    def open(self, path):
        self.data = Path(path).read_bytes()
        return self

    def CalculateFull(self):
        settings = {name: str(cell.value) for name, cell in self.inputs.items()}
        self.values = recalculate(self.data, settings).evaluation.values

    calculate = CalculateFull

    def range(self, sheet, address):
        if sheet == "Inputs":
            return self.inputs.setdefault(f"{sheet}!{address}", SimpleNamespace())
        area = parse_area(sheet, address)
        cells = [self.fault(over_com(self.values.get(cell))) for cell in area.cells()]
        rows = tuple(tuple(cells[i : i + area.width]) for i in range(0, area.size, area.width))
        return SimpleNamespace(raw_value=rows if area.size > 1 else cells[0])

    def close(self):
        pass

    def Quit(self):
        self.running = False


def over_com(cell):
    return COM_ERRORS[cell.code] if isinstance(cell, CellError) else cell


@pytest.fixture
def excel(pc, xlfrp, monkeypatch):
    xlfrp("install")
    app = Excel()
    monkeypatch.setitem(sys.modules, "xlwings", SimpleNamespace(App=lambda **_: app))
    return app


def test_the_workbook_calls_every_function_and_stores_no_answer():
    data, trials = trial_book()
    assert {trial.function for trial in trials} == set(CATALOGUE)
    stored = openpyxl.load_workbook(io.BytesIO(data), data_only=True)["Results"]
    assert {value for row in stored.iter_rows(min_col=2, values_only=True) for value in row} == {
        None
    }

    values = recalculate(data).evaluation.values
    first = {(trial.function, trial.case): values[trial.area.first] for trial in trials}
    errors = {key: cell.code for key, cell in first.items() if isinstance(cell, CellError)}
    assert [key for key in errors if key[1] == "sample"] == []
    assert errors["FRP_CHECK", "error cell"] == "#N/A"
    assert errors["FRP_MRD", "impossible input"] == "#VALUE!"
    assert errors["FRP_AF_REQ", "overload"] == "#NUM!"
    assert first["FRP_MRD", "sample"] == pytest.approx(740.6, abs=0.05)


def test_an_excel_that_agrees_passes(excel, xlfrp):
    exit_code, printed = xlfrp("doctor", "--excel")
    assert exit_code == 0, printed
    assert printed.count(f"of {len(CATALOGUE)} functions agree") == 2 and not excel.running


@pytest.mark.parametrize(
    ("fault", "expected"),
    [
        (lambda cell: cell * 1.000001 if isinstance(cell, float) else cell, "FRP_MRD, sample"),
        (lambda cell: "#VALUE!" if isinstance(cell, int) else cell, "Excel '#VALUE!', headless #"),
        (lambda cell: -2146826273 if isinstance(cell, int) else cell, "#VALUE!, headless #NUM!"),
        (lambda cell: NAME_ERROR, "Excel did not run the macros"),
    ],
    ids=["a number is out", "errors come as text", "another error", "macros are off"],
)
def test_a_difference_is_caught(excel, xlfrp, fault, expected):
    excel.fault = fault
    exit_code, printed = xlfrp("doctor", "--excel")
    assert exit_code == 1 and expected in printed


def test_results_that_do_not_follow_an_input_are_caught(excel, xlfrp):
    excel.calculate = lambda: None
    exit_code, printed = xlfrp("doctor", "--excel")
    assert exit_code == 1 and "Excel 16.0: all" in printed
    assert "PROBLEM  Self-test  after changing an input" in printed


def test_an_excel_that_fails_is_reported_and_closed(excel, xlfrp):
    def refuse(path):
        raise OSError("Open method of Workbooks class failed")

    excel.open = refuse
    exit_code, printed = xlfrp("doctor", "--excel")
    assert exit_code == 1 and "Open method" in printed and not excel.running


def test_only_a_text_too_long_for_a_table_may_be_shortened():
    shortened = "x" * 249 + " [...]"
    assert _agree(shortened, "x" * 256)
    assert not _agree(shortened, "y" * 256) and not _agree("x [...]", "x" * 256)
