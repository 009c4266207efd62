"""The wrappers at work in LibreOffice Basic, from a formula through to xlwings' server."""

import io
from pathlib import Path
from typing import NamedTuple

import libreoffice_basic
import pytest
import xlwings
from beams import LECTURE, LECTURE_EXPECTED, block
from libreoffice_basic import VbaError, as_com
from openpyxl import load_workbook

from xlfrp.excel import settings
from xlfrp.excel.workbooks import enable
from xlfrp.headless import recalculate

M_RD = pytest.approx(LECTURE_EXPECTED["M_Rd"], abs=0.05)
VALUE, NUM, NA, DIV = map(VbaError, (2015, 2036, 2042, 2007))
BEAM = f'data.Range("A1:B{len(LECTURE)}")'

# What goes wrong, and the words that FRP_MESSAGE must then have.
FAULTS = {
    "no_settings": "not set up for this user. Run the xlfrp installer",
    "no_python": "Python is no longer at",
    "no_dll": "xlfrp-xlwings64.dll is missing or blocked",
    "no_start": 'Python did not start (Python process exited). Run "xlfrp doctor"',
    "no_module": "Python failed (ModuleNotFoundError: No module named 'xlfrp'). Run",
    "other_dll": 'run "xlfrp install"',
}
CALLS = {
    "beam": f"FRP_MRD({BEAM})",
    "beam again": f"FRP_MRD({BEAM})",
    "whole columns": 'FRP_MRD(data.Range("A:B"))',
    "several areas": 'FRP_MRD(data.Range("A1:B9,A10:B26"))',
    "several areas, message": 'FRP_MESSAGE("flexure", data.Range("A1:B9,A10:B26"))',
    "too large": 'FRP_MESSAGE("flexure", data.Range("A1:Z100000"))',
    "no inputs": "FRP_MRD()",
    "no solution": f'FRP_AF_REQ({BEAM}, "M_Ed", 5000#)',
    "error given": f'FRP_MRD({BEAM}, "n_f", CVErr(2045))',
    "optional": "FRP_HELP()",
    "optional given": 'FRP_HELP("FRP_CHECK")',
    "row": 'FRP_CHECK(Array(1#, 3#, CVErr(2042), "#N/A"), 2#)',
    "long text": f'FRP_MESSAGE("flexure", {BEAM}, "code", Array("TR55", String(300, "x")))',
    "schedule": f'FRP_MRD({BEAM}, members.Range("A1:A1001"))',
}
# Each differs from an earlier one only in a way that VBA's = or CStr would overlook.
LOOKALIKES = [
    "Empty", "0#", "False", '""', '"0"', "1#", "1# + 4E-15", '"a"', '"A"',
    "CVErr(2042)", "CVErr(2007)", "Array(1#, 0#)", "Array(1#, Empty)", "Array(1#, 0#, 0#)",
    "Array(1# + 4E-15, 0#)", "Array(CVErr(2042), 0#)", "Array(CVErr(2007), 0#)",
]  # fmt: skip


class Outcome(NamedTuple):
    value: object
    calls: list
    starts: list
    solves: list


class Windows:
    """A PC with xlfrp installed, on which things go wrong to order."""

    def __init__(self, folder, server, solves):
        self.folder, self.server, self.solves = folder, server, solves
        self.python = folder / "Python é" / "pythonw.exe"
        self.calls, self.starts, self.outcomes = [], [], {}
        self.clock, self.running = 0.0, False
        self.go_wrong("")

    def go_wrong(self, fault):
        """Install afresh but for this fault. Python dies, and a minute passes."""
        self.fault, self.running, self.clock = fault, False, self.clock + 60
        version = "0.1" if fault == "other_dll" else xlwings.__version__
        self.python.parent.mkdir(exist_ok=True)
        for path in (self.python, *(self.folder / f"xlwings{n}-{version}.dll" for n in (32, 64))):
            path.touch()
        written = settings.write_settings(self.python, version, self.folder)
        lost = {"no_settings": settings.settings_path(), "no_python": self.python}
        if path := (lost | {"no_dll": written.dll(64)}).get(fault):
            path.unlink()

    def record(self, label, value):
        self.outcomes[label] = Outcome(value, self.calls, self.starts, self.solves[:])
        self.calls, self.starts = [], []
        self.solves.clear()

    def timer(self):
        self.clock += 1
        return self.clock

    def expand(self, text):
        return text.replace("%USERPROFILE%", str(self.folder))

    def exists(self, path):
        return Path(path.replace("\\", "/")).is_file()

    def read(self, path):
        return Path(path.replace("\\", "/")).read_bytes().decode("utf-16")

    def activate(self, command, mode):
        self.starts += [command] * (mode == 1)
        self.running = mode == 1 and self.fault != "no_start"
        return "Python process exited\nCommand: …" if self.fault == "no_start" else ""

    def call_udf(self, module, name, arguments):
        if not self.running:
            raise ConnectionError("The remote server machine does not exist or is unavailable")
        if self.fault == "no_module":
            raise ConnectionError("ModuleNotFoundError: No module named 'xlfrp'\n  File …")
        self.calls += [(name, *arguments)] * (name != "mismatch")
        return self.server.CallUDF(module, name, as_com(arguments))


def record(label, expression):
    return f'Bridge "record", Array("{label}", {expression})'


def go_wrong(fault):
    return f'Bridge "go_wrong", Array("{fault}")'


def steps():
    yield 'Set data = ThisWorkbook.Worksheets("Data")'
    yield 'Set members = ThisWorkbook.Worksheets("Members")'
    yield "Auto_Open"  # LibreOffice has no MacroOptions, and that must not stop anything
    yield "book.calculateAll()"
    yield record("template", 'ThisWorkbook.Worksheets("Working").UsedRange.Value')
    yield from (record(label, call) for label, call in CALLS.items())
    for turn in ("first", "second"):
        yield from (f"x = FRP_CHECK({each}, 2#)" for each in LOOKALIKES)
        yield record(f"lookalikes, {turn}", "0")
    yield f"For i = 1 To 140: x = FRP_CHECK(CDbl(i), 9#): x = FRP_Z({BEAM}): Next"
    yield record("interleaved", "0")
    yield go_wrong("")
    yield record("restarted", f"FRP_X({BEAM})")
    for fault in FAULTS:
        yield go_wrong(fault)
        yield "For i = 1 To 20: x = FRP_CHECK(1#, 7#): Next"
        calls = f'x, FRP_X({BEAM}), FRP_REPORT("flexure", {BEAM}), FRP_MESSAGE("flexure", {BEAM})'
        yield record(fault, f"Array({calls})")
    yield go_wrong("")
    yield record("mended", f"FRP_MRD({BEAM})")


@pytest.fixture(scope="module")
def outcomes(soffice, server, solves, template, tmp_path_factory):
    book = load_workbook(io.BytesIO(template))
    schedule = [["f_c"], *([30 + i / 50] for i in range(1000))]
    for name, rows in (("Data", block(LECTURE)), ("Members", schedule)):
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(data := io.BytesIO())
    folder = tmp_path_factory.mktemp("basic")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("USERPROFILE", str(folder))
        windows = Windows(folder, server, solves)
        libreoffice_basic.run(soffice, folder, enable(data.getvalue()), steps(), windows)
    return windows.outcomes


def test_the_template_asks_each_question_once_and_solves_once(outcomes):
    _, calls, starts, solves = outcomes["template"]
    assert [call[0] for call in calls].count("FRP_REPORT") == 1
    assert len(calls) == len(set(map(repr, calls)))
    assert len(starts) == 1
    assert "flexure" in solves
    assert len(solves) == len(set(solves))


def test_the_template_shows_the_headless_working(outcomes, template):
    sheet = load_workbook(io.BytesIO(recalculate(template).to_bytes()), data_only=True)["Working"]
    stored = [cell for row in sheet.values for cell in row if isinstance(cell, int | float)]
    shown = [cell for row in outcomes["template"].value for cell in row if isinstance(cell, float)]
    assert M_RD in shown
    assert shown == pytest.approx(stored, rel=1e-12)


def test_python_is_the_one_in_the_users_setting(outcomes):
    (command,) = outcomes["template"].starts
    assert command.endswith(
        '/Python é/pythonw.exe" -E -P -c "import xlwings; xlwings.serve(\'$(CLSID)\')"'
    )


@pytest.mark.parametrize(
    ("label", "expected"),
    [
        ("beam", M_RD),
        ("beam again", M_RD),
        ("whole columns", M_RD),
        ("several areas", VALUE),
        ("no inputs", VALUE),
        ("no solution", NUM),
        ("error given", VALUE),
        ("row", (("OK", "FAIL", NA, VALUE),)),
    ],
)
def test_values_and_errors(outcomes, label, expected):
    assert outcomes[label].value == expected


def test_a_refused_range_is_explained(outcomes):
    assert "several areas" in outcomes["several areas, message"].value
    assert "more than a million cells" in outcomes["too large"].value


def test_an_optional_argument_may_be_left_out(outcomes):
    assert outcomes["optional"].value[0][0].startswith("FRP_")
    assert outcomes["optional given"].value[0][0] == "demand"


def test_long_text_in_a_table_is_visibly_cut(outcomes):
    (_,), (text,) = outcomes["long text"].value
    assert (len(text), text[-5:]) == (255, "[...]")


def test_a_schedule_of_a_thousand_members_is_one_call(outcomes):
    column, calls, _, solves = outcomes["schedule"]
    assert (len(column), column[500], len(calls), solves) == (1000, (M_RD,), 1, ["flexure"])


def test_only_exactly_the_same_call_is_remembered(outcomes):
    assert outcomes["beam again"].calls == []
    assert len(outcomes["lookalikes, first"].calls) == len(LOOKALIKES)
    assert outcomes["lookalikes, second"].calls == []


def test_a_call_in_use_outlasts_any_number_of_others(outcomes):
    assert [call[0] for call in outcomes["interleaved"].calls].count("FRP_Z") == 1


def test_a_dead_python_is_restarted(outcomes):
    assert outcomes["restarted"].value == pytest.approx(LECTURE_EXPECTED["x"], abs=0.05)
    assert len(outcomes["restarted"].starts) == 1


@pytest.mark.parametrize(("fault", "words"), FAULTS.items())
def test_a_failure_is_an_error_value_and_the_message_names_the_fix(outcomes, fault, words):
    *values, message = outcomes[fault].value
    assert values == [VALUE] * 3
    assert words in message
    assert len(outcomes[fault].starts) <= 1


def test_it_works_again_once_mended(outcomes):
    assert outcomes["mended"].value == M_RD
