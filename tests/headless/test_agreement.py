"""Tables, matrices, formats and criteria, against values worked by hand."""

import io

import openpyxl
import pytest
from openpyxl.worksheet.table import Table

from xlfrp.headless import recalculate
from xlfrp.headless.addresses import Address

ROWS = [("bar", "size [mm]", "n"), ("T12", 12, "=0.1*3"), ("T16", 16, 2), ("H20", 20, "4")]


def calculate(formula):
    book = openpyxl.Workbook()
    sheet = book.active
    sheet.title = "S"
    for row in ROWS:
        sheet.append(row)
    sheet.add_table(Table(displayName="Bars", ref="A1:C4"))
    sheet.row_dimensions[4].hidden = True
    sheet["B5"], sheet["E3"], sheet["G9"] = "=SUBTOTAL(109,B2:B4)", f"={formula}", "=B5+1"
    for month, value in (("Jan", 1), ("Feb", 2), ("Mar", 4)):
        book.create_sheet(month)["A1"] = value
    output = io.BytesIO()
    book.save(output)
    return recalculate(output.getvalue()).value("S!E3")


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("SUM(Bars[size '[mm']])", 48),
        ("Bars[[#This Row],[n]]*2", 4),
        ("SUM(Bars[[#This Row],[size '[mm']]:[n]])", 18),
        ('VLOOKUP("H20",Bars[],2,FALSE)+ROWS(Bars)+ROWS(Bars[#All])', 27),
        ("Bars[[#Headers],[n]]", "n"),
        ("SUM(Jan:Mar!A1)", 7),
        ("SUM((B2,B4))+SUM(B2:B4 A3:C3)", 48),
        ("SUM(B2:INDEX(B2:B4,2))", 28),
        ("SUBTOTAL(109,B2:B5)", 28),
        ('INDIRECT("Feb!A1")', 2),
        ("OFFSET(G1,C3*4,0)", 29),
        ("_xlfn.LET(_xlpm.x,B2,_xlpm.y,B2:B3*_xlpm.x,SUM(_xlpm.y)+1)", 337),
        ("SUM(MMULT({1,2;3,4},B2:B3))", 144),
        ("INDEX(MINVERSE({1,2;3,4}),2,1)+MDETERM({1,2;3,4})", -0.5),
        ("TREND({1;3;5},B2:B4,24)", 7),
        ("SUMPRODUCT(B2:B4,C2:C4)", 35.6),
        ("SUMPRODUCT(B2:B4*C2:C4)", 115.6),
        ('COUNTIF(C2:C4,"<=0.3")+COUNTIF(C2:C4,4)', 2),
        ('SUMIF(A2:A4,"t*",B2)', 28),
        ('SUMIFS(B2:B4,A2:A4,"<>T12",B2:B4,"<20")', 16),
        ("SUMIF(C2:C4,0.3,B2:B4)", 12),
        ("_xlfn.XLOOKUP(14,{20;12;16},A2:A4,,1)", "H20"),
        ('_xlfn.XLOOKUP(14,B2:B4,A2:A4,"none")', "none"),
        ('IFERROR(VLOOKUP("17",B2:C4,2),"no")&VLOOKUP(17,B2:C4,2)', "no2"),
        ("MATCH(0.3,C2:C3)+MATCH(8,{10,9,1},-1)+HLOOKUP(2,{1,3;10,30},2)", 13),
        ("LOOKUP(2,1/(B2:B4<20),A2:A4)", "T16"),
        ('TEXT(12345,"0.00E+00")', "1.23E+04"),
        ('TEXT(0.000999999,"0.0E+00")', "1.0E-03"),
        ('TEXT(12345,"##0.0E+0")', "12.3E+3"),
        ('TEXT(2.375,"# ?/?")', "2 3/8"),
        ('TEXT(0.5,"?/8")', "4/8"),
        ('TEXT(-1234.55,"#,##0.0_);(#,##0.0)")', "(1,234.6)"),
        ('TEXT(A2,"0.0")', "T12"),
        ('TEXT(45322,"dd/mm/yyyy")', "31/01/2024"),
        ('AND("é"<"f","a_"<"a1","a-c">"ab")', True),
        ('UPPER("φ")&LEFT(TRUE)&SUBSTITUTE("a-b-c","-",1/4,2)&REPT("x",2)', "ΦTa-b0.25cxx"),
        ("+".join(["B2"] * 100), 1200),
        ("Module1.FRP_CHECK(1,2)&xlfrp.xlam!FRP_CHECK(3,2)", "OKFAIL"),
    ],
)
def test_value(formula, expected):
    assert calculate(formula) == pytest.approx(expected)


def test_volatile_cells_include_all_that_depends_on_them(workbook):
    cells = {"A1": "=stamp", "A2": "=SUM(A1:B1)", "A3": "=1+1", "A4": "=OFFSET(A3,-1,0)"}
    volatile = recalculate(workbook(cells, {"stamp": "TODAY()"})).evaluation.volatile
    assert {cell.a1 for cell in volatile} == {"A1", "A2", "A4"}


def test_stored_values_are_absent_where_the_file_has_none(raw_workbook):
    rows = '<row><c><f>1</f><v>5</v></c><c><f>2</f><v/></c><c t="str"><f>""</f><v/></c></row>'
    stored = recalculate(raw_workbook(rows)).book.stored
    assert stored == {Address("S", 1, 1): 5, Address("S", 1, 3): ""}


def test_a_copy_with_other_values_gets_its_own_answers(workbook):
    for demand, status in ((1, "OK"), (3, "FAIL"), (1, "OK")):
        cells = {"A1": demand, "A2": "=FRP_CHECK(A1,2)", "A3": '=A2&"!"'}
        assert recalculate(workbook(cells)).value("S!A3") == f"{status}!"


def test_real_workbooks_give_what_excel_stored(shared):
    paths = list((shared / "data" / "workbooks").glob("*.xlsx"))
    assert paths
    for path in paths:
        result = recalculate(path.read_bytes())
        stored, evaluation = result.book.stored, result.evaluation
        assert len(evaluation.refusals) <= len(stored) / 100
        for cell in stored.keys() - evaluation.refusals.keys() - evaluation.volatile:
            value, expected = (
                getattr(x, "code", x) for x in (evaluation.values[cell], stored[cell])
            )
            assert value == (
                pytest.approx(expected, rel=1e-9) if isinstance(expected, float) else expected
            ), cell
