import io

import openpyxl
import pytest

from xlfrp.headless import recalculate

SHEET = "xl/worksheets/sheet1.xml"
SHARED = (
    '<row r="1"><c r="A1"><v>1</v></c><c r="B1"><f t="shared" si="0" ref="B1:B2">A1*$A$2</f></c>'
    '</row><row r="2"><c r="A2"><v>3</v></c><c r="B2"><f t="shared" si="0"/><v>0</v></c></row>'
)


def sheet(data, **options):
    return openpyxl.load_workbook(io.BytesIO(data), **options)["S"]


def test_stores_each_kind_of_value(workbook):
    data = workbook({"A1": "=1/3", "A2": '="<a> & b"', "A3": "=1<2", "A4": "=1/0", "A5": "=A5"})
    stored = sheet(recalculate(data).to_bytes(), data_only=True)
    assert [cell.value for cell in stored["A"]] == [1 / 3, "<a> & b", True, "#DIV/0!", "#REF!"]


def test_changes_nothing_else(workbook, parts, zipped):
    before = parts(workbook({"A1": 2, "A2": "=A1*2"})) | {"xl/drawings/box.xml": b"<box/>"}
    written = recalculate(zipped(before)).to_bytes()
    after = parts(written)
    old = before.pop(SHEET).replace(b"<v />", b"<v/>").replace(b"<v></v>", b"<v/>")
    assert after.pop(SHEET) == old.replace(b"<v/>", b"<v>4</v>")
    assert after == before
    assert recalculate(written).to_bytes() == written


@pytest.mark.parametrize("cell", ["A1", "A3", "C3", "D3", "B4", "A9"])
def test_set_text_stays_text_in_new_and_old_cells(workbook, cell):
    data = workbook({"C3": "=1", "C5": 2})
    written = recalculate(data, {f"S!{cell}": "=1+1"}).to_bytes()
    assert (sheet(written)[cell].value, sheet(written)[cell].data_type) == ("=1+1", "s")
    assert recalculate(written).value("S!C5") == 2


def test_shared_formulas_are_calculated(raw_workbook):
    stored = sheet(recalculate(raw_workbook(SHARED)).to_bytes(), data_only=True)
    assert [cell.value for cell in stored["B"]] == [3, 9]


def test_overwriting_a_shared_formula_keeps_the_others(raw_workbook):
    written = sheet(recalculate(raw_workbook(SHARED), {"S!B1": "5"}).to_bytes())
    assert [cell.value for cell in written["B"]] == [5, "=A2*$A$2"]


def test_overwriting_a_formula_drops_the_calculation_chain(workbook, parts, zipped):
    content = parts(workbook({"A1": "=1"}))
    links = "xl/_rels/workbook.xml.rels"
    link = b'<Relationship Id="c" Type="http://x/calcChain" Target="calcChain.xml"/>'
    chained = {
        links: content[links].replace(b"</Relationships>", link + b"</Relationships>"),
        "xl/calcChain.xml": b'<calcChain><c r="A1" i="1"/></calcChain>',
    }
    after = parts(recalculate(zipped(content | chained), {"S!A1": "2"}).to_bytes())
    assert "xl/calcChain.xml" not in after
    assert after[links] == content[links]
