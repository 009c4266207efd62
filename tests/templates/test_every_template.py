"""What must hold for every committed template."""

import io
import re
import subprocess
from xml.etree.ElementTree import canonicalize
from zipfile import ZipFile

import openpyxl
import pytest

from xlfrp.templates import TEMPLATES, build

each_template = pytest.mark.parametrize("name", TEMPLATES)
pytestmark = pytest.mark.filterwarnings("ignore:.*extension is not supported")


def contents(data):
    """Each part's XML, without the last digits in which machines differ."""

    def rounded(number):
        value = float(number[0])
        return f"{value:.7g}" if abs(value) > 1e-9 else "0"

    with ZipFile(io.BytesIO(data)) as archive:
        parts = {name: canonicalize(archive.read(name)) for name in archive.namelist()}
    long_number = r"-?\d+\.\d{7,}(?:[eE][-+]?\d+)?"
    return {name: re.sub(long_number, rounded, xml) for name, xml in parts.items()}


def formula_cells(workbook):
    for sheet in workbook:
        for row in sheet.iter_rows():
            yield from (cell for cell in row if cell.data_type == "f")


def test_every_committed_workbook_is_a_template(workbooks):
    assert {path.stem for path in workbooks.iterdir()} == set(TEMPLATES)


@each_template
def test_the_committed_file_is_not_stale(name, workbooks):
    fresh, committed = contents(build(name)), contents((workbooks / f"{name}.xlsx").read_bytes())
    stale = [part for part in fresh | committed if fresh.get(part) != committed.get(part)]
    assert stale == [], "run: python -m xlfrp.templates workbooks"


@each_template
def test_it_is_a_protected_a4_sheet_that_knows_its_format(name, workbooks):
    workbook = openpyxl.load_workbook(workbooks / f"{name}.xlsx")
    for sheet in workbook:
        assert sheet.protection.sheet
        assert not sheet.protection.password
        assert sheet.sheet_properties.pageSetUpPr.fitToPage
        assert (sheet.page_setup.paperSize, sheet.page_setup.fitToWidth or 1) == (9, 1)
    names = {"xlfrp_template", "xlfrp_format", "check_verdict", "title_checked", "message"}
    assert names <= set(workbook.defined_names)
    calls = [cell for cell in formula_cells(workbook) if "FRP_" in str(cell.value)]
    assert calls
    assert all(cell.protection.locked for cell in calls)


@each_template
def test_its_example_passes(name, check_template):
    report = check_template(name)
    assert (report["errors"], report["warnings"], report["verdict"]) == ([], [], "OK")


def converted(paths, soffice, folder):
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [soffice, profile, "--headless", "--convert-to", "xlsx", "--outdir", folder / "out"]
    subprocess.run([*command, *paths], check=True, capture_output=True, timeout=300)
    return folder / "out"


def test_libreoffice_agrees_on_the_ordinary_formulas(soffice, workbooks, tmp_path):
    expected = {}
    for name in TEMPLATES:
        workbook = openpyxl.load_workbook(workbooks / f"{name}.xlsx")
        stored = openpyxl.load_workbook(workbooks / f"{name}.xlsx", data_only=True)
        for cell in list(formula_cells(workbook)):
            value = stored[cell.parent.title][cell.coordinate].value
            if "FRP_" in str(cell.value):
                cell.value, cell.data_type = value, "s" if isinstance(value, str) else "n"
            else:
                expected[name, cell.parent.title, cell.coordinate] = value
        # Saved by openpyxl, it has no stored values for LibreOffice to copy.
        workbook.save(tmp_path / f"{name}.xlsx")
    folder = converted(sorted(tmp_path.glob("*.xlsx")), soffice, tmp_path)
    books = {n: openpyxl.load_workbook(folder / f"{n}.xlsx", data_only=True) for n in TEMPLATES}
    found = {key: books[key[0]][key[1]][key[2]].value for key in expected}
    assert len(found) > 100
    assert found == {
        key: pytest.approx(value, rel=1e-9, abs=1e-9) if isinstance(value, float) else value
        for key, value in expected.items()
    }


def test_libreoffice_shows_the_stored_results(soffice, workbooks, tmp_path):
    folder = converted(sorted(workbooks.glob("*.xlsx")), soffice, tmp_path)
    errors = [
        (name, sheet.title, cell.coordinate)
        for name in TEMPLATES
        for sheet in openpyxl.load_workbook(folder / f"{name}.xlsx", data_only=True)
        for row in sheet.iter_rows()
        for cell in row
        if cell.data_type == "e"
    ]
    assert errors == []
