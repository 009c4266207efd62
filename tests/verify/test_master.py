"""Tampering with each template, and honest edits of it, judged without recalculating."""

import io
import re
from dataclasses import replace
from pathlib import Path

import openpyxl
import pytest
from openpyxl.workbook.defined_name import DefinedName as NewName

from xlfrp.headless.addresses import Address
from xlfrp.headless.book import DefinedName, Formula
from xlfrp.headless.package import Package
from xlfrp.headless.reader import read_book
from xlfrp.headless.verify import Kind, read_master
from xlfrp.headless.verify.comparison import Comparison
from xlfrp.headless.verify.formulas import split_formula

WORKBOOKS = Path(__file__).resolve().parents[2] / "workbooks"
REFERENCE = re.compile(r"""("[^"]*")|(?:('[^']+'|\w+)!)?(?<![\w$])(\$?[A-Z]{1,2}\$?\d+\b[:$\w]*)""")


@pytest.fixture(scope="module", params=sorted(path.name for path in WORKBOOKS.glob("*.xlsx")))
def master(request):
    return read_master((WORKBOOKS / request.param).read_bytes())


def template(name):
    return read_master((WORKBOOKS / f"{name}.xlsx").read_bytes())


def copy_of(book):
    parts = ("constants", "formulas", "names", "sheet_parts")
    return replace(book, **{part: dict(getattr(book, part)) for part in parts})


def with_rows(book, sheet, before, count=1):
    """The book as Excel leaves it when rows are inserted."""

    def row(number):
        return number + count * (number >= before)

    def text(formula, home):
        def shift(match):
            if match[1] or (match[2] or home or "").strip("'") != sheet:
                return match[0]
            cells = re.sub(r"\d+", lambda digits: str(row(int(digits[0]))), match[3])
            return match[0].removesuffix(match[3]) + cells

        return REFERENCE.sub(shift, formula)

    def cell(old):
        return old._replace(row=row(old.row)) if old.sheet == sheet else old

    def formula(old, home):
        array = old.array
        if array and home == sheet:
            array = array._replace(top=row(array.top), bottom=row(array.bottom))
        return old._replace(text=text(old.text, home), array=array)

    return replace(
        book,
        constants={cell(old): value for old, value in book.constants.items()},
        formulas={cell(old): formula(item, old.sheet) for old, item in book.formulas.items()},
        names={key: name._replace(text=text(name.text, None)) for key, name in book.names.items()},
    )


def found(master, book, notes=False):
    findings = Comparison(master, book).findings()
    return {(finding.kind, finding.cell) for finding in findings if finding.note == notes}


def front(master):
    return next(iter(master.book.sheet_parts))


@pytest.mark.parametrize("inserted", [0, 3])
def test_each_kind_of_tampering_is_caught_at_its_cell(master, inserted):
    sheet = front(master)
    book = with_rows(master.book, sheet, 14, inserted)

    def moved(cell):
        return cell._replace(row=cell.row + inserted * (cell.sheet == sheet and cell.row >= 14))

    locked = [moved(cell) for cell in master.book.formulas if not master.is_input(cell)]
    calls = [cell for cell in locked if "FRP_" in book.formulas[cell].text]
    overwritten, changed, deleted = calls[4], calls[9], calls[-1]
    del book.formulas[overwritten], book.formulas[deleted]
    book.constants[overwritten] = 0.5
    old = book.formulas[changed]
    book.formulas[changed] = old._replace(text=f"{old.text}*1.1")
    block = book.area(book.name("Inputs", None).text if book.name("Inputs", None) else "")
    block = block or book.area(book.name("Common", None).text)
    unit = next(c for c in block.cells() if c.column == block.right and c in book.constants)
    symbol = unit.beside(-2)
    book.constants[unit], book.constants[symbol] = "GPa", "ignored"
    verdict = book.area(book.name("check_verdict", None).text).first
    expected = {
        (Kind.FORMULA_OVERWRITTEN, overwritten),
        (Kind.FORMULA_CHANGED, changed),
        (Kind.FORMULA_DELETED, deleted),
        (Kind.CONSTANT_CHANGED, unit),
        (Kind.CONSTANT_CHANGED, symbol),
    }
    assert found(master, book) == expected
    redirected = copy_of(book)
    key = (None, "check_verdict")
    redirected.names[key] = book.names[key]._replace(text=f"'{sheet}'!$A$6")
    assert found(master, redirected) == expected | {(Kind.NAME_CHANGED, verdict)}
    del book.names[key]
    assert found(master, book) == expected | {(Kind.NAME_REMOVED, verdict)}


def test_other_inputs_and_inserted_rows_are_clean(master):
    book = copy_of(master.book)
    inputs = [cell for cell in book.constants if master.is_input(cell)]
    assert len(inputs) > 5
    book.constants.update(dict.fromkeys(inputs, 7.0))
    del book.constants[inputs[0]]
    for sheet in book.sheet_parts:
        book = with_rows(with_rows(book, sheet, 12, 40), sheet, 1)
    assert found(master, book) == found(master, book, notes=True) == set()


def test_a_narrowed_input_block_and_a_removed_sheet(master):
    book = copy_of(master.book)
    key = (None, "inputs") if (None, "inputs") in book.names else (None, "common")
    name, area = book.names[key], book.area(book.names[key].text)
    text = name.text.removesuffix(str(area.bottom)) + str(area.bottom - 1)
    book.names[key] = name._replace(text=text)
    assert found(master, book) == {(Kind.NAME_CHANGED, area.first)}
    last = list(book.sheet_parts)[-1]
    book = copy_of(master.book)
    del book.sheet_parts[last]
    book.constants = {cell: item for cell, item in book.constants.items() if cell.sheet != last}
    book.formulas = {cell: item for cell, item in book.formulas.items() if cell.sheet != last}
    assert found(master, book) == {(Kind.SHEET_REMOVED, None)}


def test_what_is_noted_and_what_fails_around_the_inputs():
    master = template("flexure")
    book = with_rows(master.book, "Flexure", 70)
    symbol = Address("Flexure", 70, 2)
    book.constants |= {symbol: "gamma_c", symbol.beside(1): 1.0}
    moment, strain = (book.area(book.name(name, None).text).first for name in ("M_Ed", "eps_fu"))
    del book.formulas[moment]
    book.constants |= {moment: 500.0, strain.beside(1): "%"}
    book.names["Flexure", "inputs"] = DefinedName("Inputs", "Flexure", "Flexure!$B$11:$D$50")
    book.names[None, "advisory_all"] = DefinedName("advisory_all", None, "Flexure!$A$1:$K$99")
    assert found(master, book, notes=True) == {
        (Kind.ROW_INSERTED, symbol),
        (Kind.FORMULA_OVERWRITTEN, moment),
    }
    assert found(master, book) == {
        (Kind.CONSTANT_CHANGED, strain.beside(1)),
        (Kind.NAME_CHANGED, Address("Flexure", 11, 2)),
        (Kind.NAME_ADDED, Address("Flexure", 1, 1)),
    }


def test_a_row_inserted_in_a_schedule_must_continue_its_formulas():
    master = template("schedule")
    book = with_rows(master.book, "Schedule", 20)
    for cell, formula in list(book.formulas.items()):
        if cell[:2] == ("Schedule", 19):
            text = re.sub(r"(?<=[A-Z])19\b", "20", formula.text)
            book.formulas[cell._replace(row=20)] = Formula(text)
    assert found(master, book) == set()
    status = Address("Schedule", 20, 26)
    del book.formulas[status]
    book.constants[status] = "OK"
    assert found(master, book) == {(Kind.FORMULA_OVERWRITTEN, status)}


def home_made(**cells):
    book, data = openpyxl.Workbook(), io.BytesIO()
    for address, value in cells.items():
        book.active[address] = value
    book.defined_names["span"] = NewName("span", attr_text="Sheet!$A$1")
    book.save(data)
    return data.getvalue()


def test_an_unprotected_master_notes_constants_and_guards_every_formula():
    master = read_master(home_made(A1=6, A2="=A1*2", A3="=A1*3", A4="=A2+A3"))
    book = read_book(Package(home_made(A1=7, A2=14, A3="=A1*3", A4="=A2+A2")))
    assert found(master, book, notes=True) == {(Kind.CONSTANT_CHANGED, Address("Sheet", 1, 1))}
    assert found(master, book) == {
        (Kind.FORMULA_OVERWRITTEN, Address("Sheet", 2, 1)),
        (Kind.FORMULA_CHANGED, Address("Sheet", 4, 1)),
    }


def test_a_deleted_row_is_reported_alone():
    master = read_master(home_made(A1=6, A2="=A1*2", A3="=A1*3", A4="=SUM(A1:A3)"))
    book = read_book(Package(home_made(A1=6, A2="=A1*3", A3="=SUM(A1:A2)")))
    assert found(master, book) == {(Kind.FORMULA_DELETED, Address("Sheet", 2, 1))}


@pytest.mark.parametrize(
    ("first", "second", "same"),
    [
        ("FRP_X(Inputs)", r"'C:\My add-ins\xlfrp.xlam'!frp_x( inputs )", True),
        ("FRP_X(Inputs)", "[1]!FRP_X(Inputs)", True),
        ("FRP_X(Inputs)", "_xludf.FRP_X(Inputs)", True),
        ("IFNA(A1,TRUE)*0.001", "_xlfn.IFNA('s'!$A$1, TRUE())*1E-3", True),
        ('IF(A1,"OK")', 'IF(A1,"ok")', False),
        ('"a b"', '"ab"', False),
        ("LOG10(A1)", "LOG11(A1)", False),
        ("A1", "[1]S!A1", False),
        ("span", "[1]!span", False),
        ("SUM(A:A)", "SUM(B:B)", False),
    ],
)
def test_formulas_are_compared_by_meaning(first, second, same):
    def meaning(text):
        shape, references = split_formula(text, "S")
        return shape, [area for area, _ in references]

    assert (meaning(first) == meaning(second)) == same
