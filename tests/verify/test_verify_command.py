import json
import multiprocessing
import os
import shutil
import subprocess
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from xml.etree import ElementTree

import openpyxl
import pytest
from pyopenvba import ExcelFile

from xlfrp.cli import main
from xlfrp.excel.workbooks import enable
from xlfrp.excel.wrappers import modules
from xlfrp.headless import recalculate
from xlfrp.headless.package import Package
from xlfrp.headless.reader import read_book
from xlfrp.headless.verify import Kind, Report, Verifier, folders, verify_files
from xlfrp.headless.verify.macros import compare_macros, read_macros


@pytest.fixture
def verify(capsys):
    def run(*arguments):
        exit_code = main(["verify", "--json", *map(str, arguments)])
        printed = capsys.readouterr()
        assert not printed.err
        return exit_code, json.loads(printed.out)["workbooks"]

    return run


def listed(book):
    return [(finding["kind"], finding["cell"]) for finding in book["findings"]]


def saved(path, stored=None, **cells):
    """A workbook with these cells, and these values stored with its formulas."""
    book = openpyxl.Workbook()
    for address, value in cells.items():
        book.active[address] = value
    book.save(path)
    package, part = Package(path.read_bytes()), "xl/worksheets/sheet1.xml"
    root = package.xml(part)
    for cell in root.iterfind(".//{*}c"):
        if cell.get("r") in (stored or {}):
            cell.find("{*}v").text = str(stored[cell.get("r")])
    path.write_bytes(package.with_parts({part: ElementTree.tostring(root)}))
    return path


def test_stale_and_missing_values(tmp_path, verify):
    cells = {"A1": "area", "B1": "=2*3", "B2": "=1-1", "B3": "=B1+1"}
    path = saved(tmp_path / "a.xlsx", {"B1": 6.001, "B3": 7}, **cells)
    exit_code, [book] = verify(path)
    assert (exit_code, book["status"], book["compared"], book["matching"]) == (1, "DIFFERS", 3, 1)
    assert listed(book) == [("stale value", "B1"), ("stale value", "B2")]
    first = book["findings"][0]
    assert [first[key] for key in ("label", "found", "expected")] == ["area", 6.001, 6]
    for option, matching in [("--rtol=2e-4", 2), ("--rtol=1e-4", 1), ("--atol=2e-3", 2)]:
        assert verify(path, option)[1][0]["matching"] == matching


def test_what_cannot_be_calculated_never_matches(tmp_path, verify):
    cells = {"A1": "=MyMacro(1)", "A2": "=IFERROR(A1,5)", "A3": "=1+1"}
    exit_code, [book] = verify(saved(tmp_path / "a.xlsx", {"A1": 5, "A2": 5, "A3": 2}, **cells))
    assert (exit_code, book["status"], book["matching"]) == (1, "NOT VERIFIED", 1)
    assert listed(book) == [("not verified", "A1"), ("not verified", "A2")]


def test_volatile_cells_are_only_noted(tmp_path, verify):
    path = saved(tmp_path / "a.xlsx", {"A1": 40000, "A2": 40001}, A1="=TODAY()", A2="=A1+1")
    exit_code, [book] = verify(path)
    assert (exit_code, book["compared"]) == (0, 0)
    assert listed(book) == [("volatile", "A1"), ("volatile", "A2")]


def test_errors_and_failed_checks(tmp_path, verify):
    path = saved(tmp_path / "a.xlsx", A1="=1/0", A2="=FRP_CHECK(3,2)")
    path.write_bytes(recalculate(path.read_bytes()).to_bytes())
    exit_code, [book] = verify(path)
    assert (exit_code, book["status"]) == (1, "FAIL")
    assert listed(book) == [("error", "A1"), ("check failed", "A2")]


def test_real_workbooks_match_excel(shared, verify):
    _, books = verify(shared / "data" / "workbooks")
    assert len(books) == 2
    for book in books:
        assert book["matching"] >= 0.99 * book["formula_cells"] > 0
        assert book["matching"] == book["compared"]


def test_an_enabled_copy_with_other_inputs_is_clean(tmp_path, workbooks, verify):
    master, path = workbooks / "flexure.xlsx", tmp_path / "beam.xlsm"
    path.write_bytes(enable(recalculate(master.read_bytes(), {"f_c": "42"}).to_bytes()))
    exit_code, [book] = verify(path, "--template", master)
    assert (exit_code, book["findings"]) == (0, [])


def test_overwritten_load_arithmetic_fails_only_if_strict(tmp_path, workbooks, verify):
    master, path = workbooks / "flexure.xlsx", tmp_path / "beam.xlsx"
    path.write_bytes(recalculate(master.read_bytes(), {"M_Ed": "700"}).to_bytes())
    exit_code, [book] = verify(path, "--template", master)
    assert (exit_code, [item["kind"] for item in book["findings"]]) == (0, ["formula overwritten"])
    assert verify(path, "--template", master, "--strict")[0] == 1


def test_copies_saved_by_other_programs_keep_to_the_master(tmp_path, workbooks, soffice, verify):
    master = workbooks / "shear.xlsx"
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    options = ["--headless", "--convert-to", "xlsx", "--outdir", tmp_path / "books"]
    subprocess.run([soffice, profile, *options, master], check=True, capture_output=True)
    openpyxl.load_workbook(master).save(tmp_path / "books" / "openpyxl.xlsx")
    _, books = verify(tmp_path / "books", "--template", master)
    assert len(books) == 2
    assert {kind for book in books for kind, _ in listed(book)} == {"stale value"}


def macros_of(data):
    package = Package(data)
    return read_macros(package, read_book(package))


def test_changed_macros_in_each_template(tmp_path, workbooks):
    wrappers, path = [modules()], tmp_path / "beam.xlsm"
    path.write_bytes(enable((workbooks / "schedule.xlsx").read_bytes()))
    with ExcelFile(path) as book:
        source = wrappers[0]["xlfrp_functions"]
        book.set_module("xlfrp_functions", source.replace("FRP_MRD = ", "FRP_MRD = 1.1 * "))
        book.set_module("xlfrp_calls", wrappers[0]["xlfrp_calls"].replace(" As ", "  as "))
        book.set_module("ThisWorkbook", "Private Sub Workbook_Open()\r\nEnd Sub\r\n")
        book.save(tmp_path / "changed.xlsm")
    part = "xl/vbaProject.bin"
    project = Package((tmp_path / "changed.xlsm").read_bytes()).read(part)
    for template in workbooks.glob("*.xlsx"):
        data = enable(template.read_bytes())
        honest, changed = macros_of(data), macros_of(Package(data).with_parts({part: project}))
        for master in ({}, honest):
            assert not list(compare_macros(master, honest, wrappers))
            findings = list(compare_macros(master, changed, wrappers))
            assert [(item.kind, item.label, item.note) for item in findings] == [
                (Kind.MACROS, "ThisWorkbook", False),
                (Kind.MACROS, "xlfrp_functions", False),
            ]
            assert "1.1 *" in findings[1].found
    unreadable = macros_of(Package(data).with_parts({part: b"damaged"}))
    assert list(compare_macros({}, unreadable, wrappers))


def test_a_folder_under_spawn(tmp_path, monkeypatch, capsys):
    spawning = partial(ProcessPoolExecutor, mp_context=multiprocessing.get_context("spawn"))
    monkeypatch.setattr(folders, "ProcessPoolExecutor", spawning)
    (tmp_path / "deep").mkdir()
    good = saved(tmp_path / "deep" / "GOOD.XLSX", {"A1": 2}, A1="=1+1")
    saved(tmp_path / "stale.xlsx", {"A1": 3}, A1="=1+1", B1="<&]]>_x0001_")
    for name in ("~$stale.xlsx", "old.xls", "notes.txt"):
        (tmp_path / name).write_bytes(b"\xd0\xcf\x11\xe0")
    junit = tmp_path / "report.xml"
    assert main(["verify", str(tmp_path), f"--template={good}", f"--junit={junit}"]) == 2
    assert "3 workbooks: 1 OK, 1 UNUSABLE, 1 DIFFERS." in capsys.readouterr().out
    cases = ElementTree.parse(junit).findall("testsuite/testcase")
    assert [case[0].tag for case in cases] == ["system-out", "error", "failure"]
    assert "<&]]>\\x01" in cases[2][0].text


class Crashing(Verifier):
    def _verify(self, path):
        if path.name == "fatal":
            os._exit(1)
        if path.name == "fault":
            raise ZeroDivisionError
        return Report(path)


def test_a_crash_loses_only_its_own_file(tmp_path):
    paths = [tmp_path / name for name in ("a", "fatal", "b", "fault", "c")]
    statuses = {report.path: report.status for report in verify_files(Crashing(), paths)}
    assert [statuses[path] for path in paths] == ["OK", "UNUSABLE", "OK", "UNUSABLE", "OK"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("a.xlsx --junit a.xlsx", "is an input"),
        ("--junit b.xlsx a.xlsx", "a workbook's name"),
        ("a.xlsx --junit nowhere/a.xml", "does not exist"),
        ("a.xlsx --template nothing.xlsx", "does not exist"),
        ("a.xlsx --rtol nan", "from 0 up"),
        ("a.xlsx --strict", "--template"),
        ("empty", "no workbook"),
    ],
)
def test_unusable_calls(tmp_path, monkeypatch, capsys, arguments, message):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "empty").mkdir()
    shutil.copy(saved(tmp_path / "a.xlsx", A1=1), "b.xlsx")
    assert main(["verify", *arguments.split()]) == 2
    assert message in capsys.readouterr().err
    assert (tmp_path / "a.xlsx").read_bytes() == (tmp_path / "b.xlsx").read_bytes()
