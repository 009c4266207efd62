"""Unusable and oversized files get one clear line, within a cap on memory and processor time."""

import io
import os
import struct
import subprocess
import sys
import zipfile

import pytest

from xlfrp.headless import FileError, limits, recalculate
from xlfrp.headless.files import refuse_to_overwrite

CAPPED = """
import pathlib, resource, sys
resource.setrlimit(resource.RLIMIT_AS, (2**31, 2**31))
resource.setrlimit(resource.RLIMIT_CPU, (30, 30))
from xlfrp.headless import FileError, recalculate
from xlfrp.headless.files import read_file
from xlfrp.headless.findings import examine
for path in sys.argv[1:]:
    try:
        findings = examine(recalculate(read_file(pathlib.Path(path))))
        print([error.reason for error in findings.errors])
    except FileError as error:
        print(error)
"""
SHEET = "xl/worksheets/sheet1.xml"


def test_other_formats_are_known_by_their_content(workbook, zipped):
    compound = b"\xd0\xcf\x11\xe0" + bytes(600)
    for data, words in [
        (compound, "old .xls"),
        (compound + "EncryptedPackage".encode("utf-16-le"), "without the password"),
        (zipped({"xl/workbook.bin": ""}), ".xlsb"),
        (zipped({"mimetype": "", "content.xml": ""}), ".ods"),
        (workbook({"A1": 1})[:-200], "cut short"),
    ]:
        with pytest.raises(FileError, match=words):
            recalculate(data)


@pytest.mark.skipif(os.name == "nt", reason="making a symbolic link needs a privilege")
@pytest.mark.parametrize("link", [os.link, os.symlink])
def test_output_cannot_be_a_link_to_the_input(tmp_path, link):
    source, other = tmp_path / "in.xlsx", tmp_path / "out.xlsx"
    source.touch()
    refuse_to_overwrite(other, source)
    link(source, other)
    with pytest.raises(FileError, match="is the input"):
        refuse_to_overwrite(other, source)


def _inflating(parts):
    """A workbook whose sheet unpacks to over the limit, and a copy that declares 100 bytes."""
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name in parts.keys() - {SHEET}:
            archive.writestr(name, parts[name])
        with archive.open(SHEET, "w") as stream:
            for _ in range(limits.UNPACKED_BYTES // limits.MEGABYTE + 1):
                stream.write(b" " * limits.MEGABYTE)
    honest = output.getvalue()
    size = honest.rindex(b"PK\x01\x02") + 24
    return honest, honest[:size] + struct.pack("<I", 100) + honest[size + 4 :]


@pytest.mark.skipif(sys.platform != "linux", reason="the caps are Linux's")
def test_limits(tmp_path, workbook, raw_workbook, parts, zipped):
    empty = parts(workbook({}))
    honest, lying = _inflating(empty)
    doubling = {f"n_{i}": f"n_{i + 1}+n_{i + 1}" for i in range(40)} | {"n_40": "1"}
    vast_array = '<row><c><f t="array" ref="A1:XFD1048576">1</f></c></row>'
    formulas = {
        "SUM(A2:Z1000000)": "limit",
        "SUMPRODUCT(B:XFD*1)": "limit",
        "FRP_CHECK(B:XFD,1)": "limit",
        "SUM(B:XFD)+COUNTIF(B:XFD,1)": "[]",
        "SUMPRODUCT(B1:B100000*TRANSPOSE(B1:B100000))": "limit",
        "SUM(_xlfn.SEQUENCE(1000000,10000))": "limit",
        'REPT("abc",1E10)': "32,767",
        'SUBSTITUTE(REPT("a",30000),"a",REPT("a",30000))': "32,767",
        "(" * 4000 + "1" + ")" * 4000: "cannot be read",
        "-" * 8000 + "1": "cannot be read",
        "1+" * 4000 + "1": "formula",
        "1+" * 9000 + "1": "8,192",
    }
    cases = [
        (honest, "unpacks to over"),
        (lying, "damaged"),
        (zipped(empty | {SHEET: '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'}), "entities"),
        (raw_workbook("<row/>" * limits.XML_ELEMENTS), "XML elements"),
        (raw_workbook(vast_array), "2,000,000 cells"),
        (workbook({"A1": "=n_0"}, doubling), "terms"),
        (workbook({}, {"check_all": "S!$A:$XFD"}), "limit"),
        (workbook({"A1": "x"} | {f"A{i + 1}": f"=A{i}&A{i}" for i in range(1, 60)}), "32,767"),
        *((workbook({"A1": f"={text}"}), words) for text, words in formulas.items()),
        (b"PK", "100 MB"),
    ]
    paths = [tmp_path / f"{number}.xlsx" for number in range(len(cases))]
    for path, (data, _) in zip(paths, cases, strict=True):
        path.write_bytes(data)
    os.truncate(paths[-1], limits.FILE_BYTES + 1)
    run = subprocess.run(
        [sys.executable, "-uc", CAPPED, *paths],
        capture_output=True,
        text=True,
        env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
        check=False,
    )
    assert run.returncode == 0, run.stdout + run.stderr
    for line, (_, words) in zip(run.stdout.splitlines(), cases, strict=True):
        assert words in line
