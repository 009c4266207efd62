"""The functions through xlwings' own CallUDF and call_udf."""

import io
import math
import re
from datetime import UTC, datetime
from decimal import Decimal

import pytest
from beams import LECTURE, LECTURE_EXPECTED, block
from com_values import ERRORS, OMITTED, to_com
from openpyxl import Workbook
from openpyxl.utils import get_column_letter

from xlfrp.core.cells import CellError
from xlfrp.excel import protocol, samples
from xlfrp.functions import CATALOGUE
from xlfrp.headless import recalculate

BEAM = to_com(block(LECTURE))
VALUE = ERRORS["#VALUE!"]


@pytest.fixture
def call(server):
    return lambda name, *arguments: server.CallUDF("xlfrp.excel.udfs", name, arguments)


def headless(name, arguments, height, width):
    """The cells of a call in a workbook, each table being a range on a sheet of its own."""
    book = Workbook()
    written = []
    for argument in arguments:
        sheet = book.create_sheet()
        rows = argument if isinstance(argument, list | tuple) else [[argument]]
        for row in rows:
            sheet.append([cell.code if isinstance(cell, CellError) else cell for cell in row])
        written.append(f"{sheet.title}!A1:{get_column_letter(len(rows[0]))}{len(rows)}")
    formula = f"{name}({','.join(written)})"
    cells = [[book.active.cell(r + 1, c + 1) for c in range(width)] for r in range(height)]
    for cell in (cell for row in cells for cell in row):
        cell.value = f"=INDEX({formula},{cell.row},{cell.column})"
    if height == width == 1:
        cells[0][0].value = f"={formula}"
    book.save(data := io.BytesIO())
    result = recalculate(data.getvalue())
    return [[result.value(f"Sheet!{cell.coordinate}") for cell in row] for row in cells]


def assert_as_headless(call, name, arguments):
    answer = call(name, *to_com(arguments))
    rows = answer if isinstance(answer, list) else [answer]
    rows = rows if isinstance(rows[0], list) else [rows]
    expected = to_com(headless(name, arguments, len(rows), len(rows[0])))
    assert [[(type(c), c) for c in row] for row in rows] == [
        [(type(c), c) for c in row] for row in expected
    ]


@pytest.mark.parametrize("name", CATALOGUE)
@pytest.mark.parametrize("last", ["as it is", None, CellError("#N/A")], ids=str)
def test_every_function_gives_the_headless_result(call, name, last):
    (arguments,) = (each.arguments for each in samples.sample_calls() if each.function.name == name)
    assert_as_headless(call, name, arguments if last == "as it is" else (*arguments[:-1], last))


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("FRP_MRD", (block(LECTURE), [["n_f", 2]])),
        ("FRP_MRD", (block(LECTURE), "n_f", [[1, 2, 3]])),
        ("FRP_MRD", (block(LECTURE), [["n_f"], [1], [CellError("#REF!")], [None], [2]])),
        ("FRP_MRD", (block(LECTURE | {"n_f": None}),)),
        ("FRP_AF_REQ", (block(LECTURE), "M_Ed", 5000)),
        ("FRP_CHECK", ([[1, 3, CellError("#DIV/0!"), True, "1", None]], 2)),
        ("FRP_CHECK", ([[1], [3]], [[2, 4]])),
        ("FRP_HELP", ()),
    ],
)
def test_every_shape_gives_the_headless_result(call, name, arguments):
    assert_as_headless(call, name, arguments)


def test_the_lecture_beam(call):
    assert call("FRP_MRD", BEAM) == pytest.approx(LECTURE_EXPECTED["M_Rd"], abs=0.05)


@pytest.mark.parametrize("error", [*ERRORS.values(), ERRORS["#CALC!"] + 40])
def test_an_error_is_never_not_given(call, error):
    # n_f has a default, which an empty cell would get.
    for inputs in (("n_f", error), ((("n_f", error),),), (error,)):
        assert call("FRP_MRD", BEAM, *inputs) == VALUE


@pytest.mark.parametrize("code", ERRORS)
def test_an_error_keeps_its_kind(call, code):
    assert code in call("FRP_MESSAGE", "flexure", BEAM, "n_f", ERRORS[code])
    assert call("FRP_CHECK", ERRORS[code], 1.0) == ERRORS[code]


def test_text_like_an_error_stays_text():
    assert protocol.from_excel((("#N/A", ""),)) == [["#N/A", ""]]
    assert protocol.to_excel("#N/A") == [["#N/A"]]


def test_a_number_equal_to_an_errors_code_is_a_number(call):
    assert call("FRP_CHECK", float(VALUE), 1.0) == "FAIL"


def test_omitted_arguments_are_not_given(call):
    assert call("FRP_MRD", OMITTED, BEAM, "n_f", OMITTED) == call("FRP_MRD", BEAM)
    assert call("FRP_HELP", OMITTED) == call("FRP_HELP")
    assert call("FRP_CHECK", OMITTED, 1.0) == VALUE


def test_what_a_macro_may_pass():
    noon = datetime(2026, 1, 1, 12, tzinfo=UTC)
    assert protocol.from_excel((3, Decimal("1.5"), noon, object())) == [
        [3.0, 1.5, 46023.5, CellError("#VALUE!")]
    ]


def test_no_result_can_show_as_zero_or_be_taken_for_an_error():
    ((blank, nan, infinite, whole),) = protocol.to_excel([[None, math.nan, math.inf, 2015]])
    assert (blank, nan, infinite) == ("", ERRORS["#NUM!"], ERRORS["#NUM!"])
    assert type(whole) is float


def test_a_schedule_of_a_thousand_members_is_one_call_and_one_solve(call, solves):
    schedule = (("f_c",), *((30 + i / 50,) for i in range(1000)))
    solves.clear()
    column = call("FRP_MRD", BEAM, schedule)
    assert len(column) == 1000
    assert column[500] == [pytest.approx(LECTURE_EXPECTED["M_Rd"], abs=0.05)]
    assert solves == ["flexure"]


@pytest.mark.parametrize(
    ("version", "functions", "dll", "fix"),
    [
        (protocol.PROTOCOL - 1, "FRP_MRD", None, 'older than .*"xlfrp enable"'),
        (protocol.PROTOCOL + 1, "FRP_MRD", None, "update xlfrp"),
        (protocol.PROTOCOL, "FRP_MRD FRP_YET_TO_COME", None, "update xlfrp"),
        (protocol.PROTOCOL, "FRP_MRD", "0.30.1", '0.30.1.*"xlfrp install"'),
        (protocol.PROTOCOL, "FRP_MRD", None, "^$"),
    ],
)
def test_a_version_mismatch_names_the_fix(call, version, functions, dll, fix):
    import xlwings

    assert re.search(fix, call("mismatch", float(version), functions, dll or xlwings.__version__))


def test_a_positional_function_without_a_sample_is_named(monkeypatch):
    monkeypatch.delitem(samples._LEADING, "FRP_CHECK")
    with pytest.raises(LookupError, match="FRP_CHECK needs sample arguments"):
        samples.sample_calls()
