import json
import os
import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest

import xlfrp
from xlfrp.cli import main


@pytest.fixture(autouse=True)
def book(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    workbook = openpyxl.Workbook()
    workbook.active.append(["Demand", 2])
    workbook.active.append(["φ check", "=FRP_CHECK(B1,3)"])
    workbook.active.append(["Share", "=B1/3", "kN"])
    name = openpyxl.workbook.defined_name.DefinedName("result_share", attr_text="Sheet!$B$3")
    workbook.defined_names.add(name)
    workbook.save("book.xlsx")
    return Path("book.xlsx")


def test_prints_utilisation_and_verdict(capsys):
    assert main(["check", "book.xlsx"]) == 0
    lines = [line.split() for line in capsys.readouterr().out.splitlines()]
    assert ["φ", "check", "2", "3", "0.667", "OK"] in lines
    assert lines[-1] == ["Verdict:", "OK"]


def test_json_has_full_precision(capsys):
    assert main(["check", "book.xlsx", "--json"]) == 0
    document = json.loads(capsys.readouterr().out)
    assert document["results"]["share"]["value"] == 2 / 3
    assert document["checks"][0]["cell"] == "Sheet!B2"


def test_error_cells_are_listed_and_nothing_reads_ok(capsys):
    assert main(["check", "book.xlsx", "--set", "Sheet!B1=two"]) == 1
    output = capsys.readouterr().out
    assert "Sheet!B2" in output
    assert "Sheet!B3" in output
    assert "OK" not in output


def test_out_is_written_when_a_check_fails(book):
    before = book.read_bytes()
    assert main(["check", "book.xlsx", "--set", "Sheet!B1=4", "--out", "out.xlsx"]) == 1
    assert openpyxl.load_workbook("out.xlsx", data_only=True).active["B2"].value == "FAIL"
    assert book.read_bytes() == before


@pytest.mark.parametrize(
    ("call", "words"),
    [
        ("check missing.xlsx", "does not exist"),
        ("check .", "folder"),
        ("check book.xlsx --out ./book.xlsx", "is the input"),
        ("check book.xlsx --out out.xlsm", "must end in .xlsx"),
        ("check book.xlsx --out no/out.xlsx", "does not exist"),
        ("check book.xlsx --set d", "NAME=VALUE"),
        ("check book.xlsx --set d=1 --set d=2", "twice"),
        ("check book.xlsx --set result_shar=1 --out out.xlsx", "did you mean result_share"),
        ("new nosuch", "flexure"),
        ("new flexure book.xlsx", "already exists"),
        ("new flexure beam.csv", ".xlsx"),
    ],
)
def test_unusable_call_gets_one_line_and_writes_nothing(capsys, call, words):
    assert main(call.split()) == 2
    output, error = capsys.readouterr()
    assert (output, error.count("\n")) == ("", 1)
    assert words in error
    assert list(Path().iterdir()) == [Path("book.xlsx")]


@pytest.mark.parametrize(
    ("spoil", "words"),
    [
        (lambda data: b"", "empty"),
        (lambda data: data[:-200], "cut short"),
        (lambda data: b"b,h\n1,2\n", "not an .xlsx"),
        (lambda data: b"\xd0\xcf\x11\xe0" + bytes(600), "encrypted"),
        (lambda data: data.replace(b"sheet1.xml", b"sheet9.xml"), "missing"),
    ],
)
def test_unusable_file(capsys, book, spoil, words):
    book.write_bytes(spoil(book.read_bytes()))
    assert main(["check", "book.xlsx"]) == 2
    error = capsys.readouterr().err
    assert error.startswith("xlfrp: book.xlsx: ")
    assert words in error


def test_new_workbook_passes_its_checks():
    assert main(["new", "flexure"]) == 0
    assert main(["check", "flexure.xlsx"]) == 0


def test_version(capsys):
    assert main(["--version"]) == 0
    assert capsys.readouterr().out == f"xlfrp {xlfrp.__version__}\n"


def test_no_command_is_unusable():
    assert main([]) == 2


def test_windows_console_gets_greek_spelt_out():
    root = str(Path(xlfrp.__file__).parent.parent)
    environment = os.environ | {"PYTHONIOENCODING": "cp1252", "PYTHONPATH": root}
    command = [sys.executable, "-m", "xlfrp", "check", "book.xlsx"]
    finished = subprocess.run(command, env=environment, capture_output=True, check=True)
    assert b"phi check" in finished.stdout
