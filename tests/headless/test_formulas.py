"""Formulas give what Excel gives, or an error that says why not."""

import pytest
from openpyxl.worksheet.formula import ArrayFormula

from xlfrp.core.cells import CellError
from xlfrp.headless import recalculate

CELLS = {"A1": 1, "A2": -4, "A3": 9, "B1": "text", "B2": "=1/0", "My sheet!A1": 7}
NAMES = {
    "column": "S!$A$1:$A$3",
    "double": "2*S!$A$3",
    "left": "S!XFD1",
    "local": "S!$A$1",
    "My sheet!local": "'My sheet'!$A$1",
    "loop": "loop+1",
}


@pytest.fixture
def calculate(workbook):
    return lambda formula: recalculate(workbook(CELLS | {"D2": formula}, NAMES)).value("S!D2")


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("=1.1*3<=3.3", True),
        ("=1.00000000000001>1", True),
        ('="a">1E9', True),
        ('="ok"="OK"', True),
        ('=AND(Z1="",Z1=0)', True),
        ("=TRUE=1", False),
        ("=FLOOR(0.3,0.1)", 0.3),
        ("=CEILING(0.1*3,0.1)", 0.3),
        ("=CEILING(5101,25)", 5125.0),
        ("=_xlfn.CEILING.MATH(-2.5)", -2.0),
        ("=_xlfn.FLOOR.MATH(-2.5,1,1)", -2.0),
        ("=INT(0.3/0.1)", 3.0),
        ('="x="&1/3', "x=0.333333333333333"),
        ('=CONCATENATE(0.1*3," ",1200,Z1)', "0.3 1200"),
        ('="say ""hi"""&"#N/A"', 'say "hi"#N/A'),
        ("=0.5-0.4-0.1", 0.0),
        ("=(0.5-0.4-0.1)", 0.5 - 0.4 - 0.1),
        ("=-2^2+50%", 4.5),
        ("=1E-7*1E+21", 1e14),
        ("=Z1", 0.0),
        ("=sum(A:A)", 6.0),
        ("=column*2", -8.0),
        ("=ABS(A1:A3)", 4.0),
        ("=MAX(A1:A3*2)", -8.0),
        ("=SUMPRODUCT(ABS(column))", 14.0),
        ("=SUMPRODUCT(--ISNUMBER(A1:B3))", 3.0),
        ("=SUMPRODUCT(--ISERROR(A1:B3))", 1.0),
        ("=SUMPRODUCT((column>0)*ROUND(column/2,0))", 6.0),
        ("=SUM(IF(A1=1,column,0))", 6.0),
        ("=INDEX(column,MATCH(9,column,0))", 9.0),
        ("=VLOOKUP(2,{1,10;2,20},2,FALSE)", 20.0),
        ("=ROW()-ROW(A1)+ROWS(A1:D2)", 3.0),
        ("=INDEX(FRP_CHECK(column,5),ROW()+1,1)", "FAIL"),
        ('=SUMPRODUCT(--(INDEX(FRP_CHECK(column,5),0,1)="OK"))', 2.0),
        ("=ISERROR(INDEX(FRP_CHECK(column,5),4,1))", True),
        ("=double+1", 19.0),
        ("=ISBLANK(left)", True),
        ("=local+'my SHEET'!local", 8.0),
        ("=IFERROR(B2,5)", 5.0),
        ('=TEXT(0.8567,"0.0%")', "85.7%"),
        ("=DATE(2020,1,1)+1", 43832.0),
        (ArrayFormula("D2", "=MAX(IF(column<5,ABS(column)))"), 4.0),
    ],
)
def test_agrees_with_excel(calculate, formula, expected):
    value = calculate(formula)
    assert (value, type(value)) == (expected, type(expected))


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("NOSUCH(1)", "NOSUCH"),
        ("FRP_MDR(1)", "no function FRP_MDR"),
        ("nosuch", "not defined"),
        ("loop", "defined by itself"),
        ("D2+1", "circular"),
        ("FRP_CHECK(D2,1)", "circular"),
        ('INDIRECT("A"&A1)', "INDIRECT"),
        ("[1]S!A1", "another workbook"),
        ("SUM(Table1[x])", "table"),
        ("SUM(Jan:Dec!A1)", "one worksheet"),
        ('TEXT(1,"[>1]0;0.0")', "[>1]"),
        ("A1:INDEX(B1:B3,2)", "range operator"),
        ("SUBTOTAL(A1,A1:A3)", "SUBTOTAL"),
        ("SUM(A1:Z1000000)", "limit"),
        ("A5:A9", "several cells"),
        ("ABS(INDEX(A1:B3,0,1))", "several values"),
        ("SUMPRODUCT(IF(column>0,1,0))", "array formula"),
    ],
)
def test_iferror_cannot_hide_what_was_not_calculated(workbook, formula, words):
    cells = CELLS | {"D2": f'=IFERROR({formula},"OK")', "D3": '=IFERROR(D2,"OK")'}
    result = recalculate(workbook(cells, NAMES))
    assert words in result.value("S!D2").reason
    assert words in result.value("S!D3").reason


def test_error_code_is_inherited(calculate):
    assert calculate("=B2+1").code == "#DIV/0!"


def test_array_formula_fills_its_range(workbook):
    cells = CELLS | {"E1": ArrayFormula("E1:E4", "=A1:A3*2"), "E2": 99, "D1": "=SUM(E2:E3)"}
    result = recalculate(workbook(cells))
    assert [result.value(f"S!E{row}") for row in (1, 2, 3)] == [2, -8, 18]
    assert result.value("S!E4").code == "#N/A"
    assert result.value("S!D1") == 10


def test_dynamic_array_that_outgrows_its_range_is_an_error(raw_workbook):
    rows = '<row r="1"><c r="A1" cm="1"><f t="array" ref="A1:B1">{1,2,3}</f><v>1</v></c></row>'
    assert "outgrown" in recalculate(raw_workbook(rows)).value("S!B1").reason


def test_stored_values_are_never_used(raw_workbook):
    rows = '<row><c><v>2</v></c><c t="str"><f>A1*3</f><v>OK</v></c></row>'
    assert recalculate(raw_workbook(rows)).value("S!B1") == 6


@pytest.mark.parametrize(
    "name", ["frp_mrd", "_xll.FRP_MRD", "_xludf.FRP_MRD", "[1]!FRP_MRD", r"'C:\a b\x.xlam'!FRP_MRD"]
)
def test_function_in_each_stored_form(workbook, name):
    result = recalculate(workbook({"A1": f"={name}(Beam)"}, beam=True))
    assert result.value("S!A1") == pytest.approx(740.6, abs=0.05)


def test_omitted_argument_is_not_zero(calculate):
    assert isinstance(calculate("=FRP_CHECK(,5)"), CellError)


def test_report_in_an_ordinary_cell_does_not_spill(workbook):
    result = recalculate(workbook({"A1": '=FRP_REPORT("flexure",Beam)', "C9": "=A2"}, beam=True))
    assert isinstance(result.value("S!A1"), str)
    assert result.value("S!C9") == 0


def test_inherited_error_has_the_root_reason(workbook):
    cells = {
        "A1": "=FRP_MRD(Beam)",
        "A2": "=FRP_CHECK(1,A1*2)",
        "A3": "=FRP_CHECK(1,FRP_MRD(Beam))",
    }
    result = recalculate(workbook(cells, beam=True), {"d": "800"})
    assert "800" in result.value("S!A1").reason
    assert result.value("S!A1") == result.value("S!A2") == result.value("S!A3")


def test_error_in_an_input_is_traced_to_its_cell(workbook):
    result = recalculate(workbook({"A1": "=FRP_MRD(Beam)", "In!B2": "=1/0"}, beam=True))
    assert "divides by zero" in result.value("S!A1").reason
