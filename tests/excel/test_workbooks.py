"""The files that `xlfrp new`, `xlfrp enable` and the add-in are made of."""

import io
import re
import subprocess
import sys
import zipfile
from pathlib import Path
from typing import Annotated

import pytest
import pyvbaanalysis
from oletools.olevba import VBA_Parser
from openpyxl import Workbook, load_workbook
from pyopenvba import ExcelFile
from pyopenvba.cfb import CFB

from xlfrp.cli import main
from xlfrp.excel import wrappers
from xlfrp.excel.workbooks import add_in, enable, enable_with_notes
from xlfrp.functions import CATALOGUE, declaration
from xlfrp.headless import FileError
from xlfrp.headless.package import Package

PROJECT = "xl/vbaProject.bin"
FIRMS_MACRO = 'Public Sub Stamp()\r\n    Range("A1").Value = "vérifié"\r\nEnd Sub\r\n'
FIRMS_OPEN = "Private Sub Workbook_Open()\r\n    Stamp\r\nEnd Sub\r\n"


def macros(data):
    """Each module's source, as olevba reads it."""
    parser = VBA_Parser("book.xlsm", data=data)
    return {Path(name).stem: source for _, _, name, source in parser.extract_macros()}


def parts(data):
    archive = zipfile.ZipFile(io.BytesIO(data))
    return {name: archive.read(name) for name in archive.namelist()}


def saved(book):
    book.save(data := io.BytesIO())
    return data.getvalue()


@pytest.fixture
def firms(tmp_path):
    """A workbook that Excel wrote, with these modules added."""

    def build(**modules):
        with ExcelFile.create_new(tmp_path / "firm.xlsm") as book:
            book.set_module("Module1", FIRMS_MACRO)
            book.set_module("ThisWorkbook", FIRMS_OPEN)
            for name, source in modules.items():
                book.vba_project().add_module(name, source)
            book.save()
        return (tmp_path / "firm.xlsm").read_bytes()

    return build


@pytest.fixture(params=["xlsm", "xlam"])
def built(request, enabled_template, tmp_path):
    path = tmp_path / f"built.{request.param}"
    path.write_bytes(enabled_template if request.param == "xlsm" else add_in())
    return path


def test_olevba_reads_the_wrappers_back_intact(built):
    assert macros(built.read_bytes()).items() >= wrappers.modules().items()


@pytest.mark.parametrize("win64", [True, False])
def test_pyvbaanalysis_finds_nothing(built, win64):
    constants = {"WIN64": win64, "VBA7": True, "MAC": False}
    environment = pyvbaanalysis.ConditionalCompilationEnvironment(compiler_constants=constants)
    findings = pyvbaanalysis.analyze_workbook(built, conditional_compilation=environment)
    assert set(findings) >= set(wrappers.modules())
    assert not any(findings.values())


def test_content_types_and_relationships_are_valid(built):
    package, names = Package(built.read_bytes()), parts(built.read_bytes())
    types = {
        each.get("PartName") or each.get("Extension"): each.get("ContentType")
        for each in package.xml("[Content_Types].xml")
    }
    kind = {".xlsm": "sheet", ".xlam": "addin"}[built.suffix]
    assert types["/xl/workbook.xml"] == f"application/vnd.ms-excel.{kind}.macroEnabled.main+xml"
    assert types["bin"] == "application/vnd.ms-office.vbaProject"
    assert all(f"/{name}" in types or name.rpartition(".")[2] in types for name in names)
    assert all(name[1:] in names for name in types if name.startswith("/"))
    targets = {link.part for name in ["", *names] for link in package.relationships(name).values()}
    assert targets == {name for name in names if not name.endswith((".rels", "].xml"))}


def test_each_sheet_has_its_document_module(built):
    xml = b"".join(content for _, content in sorted(parts(built.read_bytes()).items()))
    code_names = [name.decode() for name in re.findall(rb'Pr\b[^>]* codeName="(\w+)"', xml)]
    project = CFB.from_bytes(parts(built.read_bytes())[PROJECT]).get_stream("PROJECT").decode()
    assert re.findall(r"Document=(\w+)/", project) == code_names


def test_nothing_in_a_workbook_says_what_to_run():
    source = "\n".join(wrappers.modules().values())
    assert not re.search(r"ActiveWorkbook|\.Sheets|\.Names|Workbook\.(Path|FullName)", source)
    assert not re.search(r"[A-Z]:\\|/home/", source)
    assert sys.prefix not in source


def test_the_template_changes_only_by_its_macros(template, enabled_template):
    before, after = parts(template), parts(enabled_template)
    assert any("charts/" in name for name in before)
    assert any(b"<dataValidation " in content for content in before.values())
    assert set(after) - set(before) == {PROJECT}
    for name in set(before) - {"[Content_Types].xml", "xl/_rels/workbook.xml.rels"}:
        assert re.sub(rb' codeName="\w+"', b"", after[name]) == before[name], name


def test_libreoffice_opens_it_with_its_charts_and_validation(soffice, enabled_template, tmp_path):
    (tmp_path / "beam.xlsm").write_bytes(enabled_template)
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [soffice, profile, "--headless", "--convert-to", "fods", "beam.xlsm"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    document = (tmp_path / "beam.fods").read_text(encoding="utf-8")
    charts = [name for name in parts(enabled_template) if "charts/chart" in name]
    assert document.count("<chart:chart ") == len(charts)
    assert "<table:content-validation " in document


def test_new_writes_an_xlsm_that_passes_check(tmp_path):
    assert main(["new", "flexure", str(tmp_path / "beam.xlsm")]) == 0
    assert "xlfrp_functions" in macros((tmp_path / "beam.xlsm").read_bytes())
    assert main(["check", str(tmp_path / "beam.xlsm")]) == 0


def test_check_imports_neither_xlwings_nor_pyopenvba(enabled_template, tmp_path):
    (tmp_path / "beam.xlsm").write_bytes(enabled_template)
    script = (
        "import sys; from xlfrp.cli import main; main(['check', 'beam.xlsm']); "
        "sys.exit('xlwings' in sys.modules or 'pyopenvba' in sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, check=True, capture_output=True)


def test_a_function_added_later_appears_by_itself(monkeypatch, tmp_path):
    monkeypatch.setattr(declaration, "CATALOGUE", catalogue := dict(CATALOGUE))
    monkeypatch.setattr(wrappers, "CATALOGUE", catalogue)
    text = Annotated[object, 'A "φ" in mm⁴ ' * 30]

    @declaration.worksheet_function()
    def FRP_POSITIONAL(As: text, M: text, m: text, type: text = None):
        """φ times "it", in mm⁴."""

    @declaration.worksheet_function()
    def FRP_MIXED(end: text, method: text = None, *inputs):
        """Optional before inputs."""

    (path := tmp_path / "later.xlsm").write_bytes(enable(saved(Workbook())))
    source = "".join(macros(path.read_bytes()).values())
    assert "(As_ As Variant, M As Variant, m_ As Variant, Optional type_ As Variant)" in source
    assert "FRP_MIXED(end_ As Variant, ParamArray inputs() As Variant)" in source
    assert source.isascii()
    assert max(map(len, source.splitlines())) < 1024
    assert not any(pyvbaanalysis.analyze_workbook(path).values())


def test_a_firms_macros_are_kept(firms):
    before = firms(Private1="Private Function FRP_MRD()\r\nEnd Function\r\n")
    enabled = enable_with_notes(before)
    assert macros(enabled.data) == macros(before) | wrappers.modules()
    assert parts(enabled.data) | {PROJECT: b""} == parts(before) | {PROJECT: b""}
    assert enabled.notes == []


def test_a_firms_own_xlwings_module_is_kept():
    import xlwings

    before = Path(xlwings.__file__).with_name("quickstart_standalone.xlsm").read_bytes()
    assert macros(enable(before)) == macros(before) | wrappers.modules()


def test_earlier_wrappers_are_refreshed(firms):
    old = f"{wrappers.MARKER}\r\nPublic Function FRP_MRD()\r\nEnd Function\r\n"
    once = enable(firms(xlfrp_functions=old, xlfrp_obsolete=old))
    assert macros(once) == macros(firms()) | wrappers.modules() == macros(enable(once))


def test_a_firms_auto_open_stays_the_only_one(firms):
    enabled = enable_with_notes(firms(Start="Private Sub auto_open()\r\nEnd Sub\r\n"))
    assert "".join(macros(enabled.data).values()).lower().count("sub auto_open") == 1
    assert "XlfrpDescribe" in enabled.notes[0]


@pytest.mark.parametrize(
    ("modules", "words"),
    [
        ({"Mine": "Function frp_mrd()\r\nEnd Function\r\n"}, "rename frp_mrd in Mine"),
        ({"Mine": "Public Const FRP_X = 1\r\n"}, "rename FRP_X in Mine"),
        ({"FRP_CHECK": ""}, "rename a module FRP_CHECK"),
        ({"xlfrp_calls": "' mine\r\n"}, "rename a module xlfrp_calls"),
    ],
)
def test_a_name_clash_is_refused(firms, modules, words):
    with pytest.raises(FileError, match=words):
        enable(firms(**modules))


def test_locked_macros_are_refused(firms):
    package = Package(firms())
    project = CFB.from_bytes(package.read(PROJECT))
    locked = re.sub(rb'DPB="\w+"', b'DPB="%s"' % (b"AB" * 38), project.get_stream("PROJECT"))
    project.write_stream("PROJECT", locked)
    with pytest.raises(FileError, match="locked with a password"):
        enable(package.with_parts({PROJECT: project.to_bytes()}))


def test_a_void_signature_is_dropped_and_the_owner_told(firms):
    data = io.BytesIO(firms())
    with zipfile.ZipFile(data, "a") as archive:
        archive.writestr("xl/vbaProjectSignature.bin", b"signature")
        archive.writestr(
            "xl/_rels/vbaProject.bin.rels",
            '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">'
            '<Relationship Id="rId1" Target="vbaProjectSignature.bin" Type="http://schemas.'
            'microsoft.com/office/2006/relationships/vbaProjectSignature"/></Relationships>',
        )
    enabled = enable_with_notes(data.getvalue())
    assert "xl/vbaProjectSignature.bin" not in parts(enabled.data)
    assert "sign them again" in enabled.notes[0]


def test_code_names_left_from_old_macros_are_put_right():
    book = Workbook()
    book.code_name = "ЭтаКнига"
    book.active.sheet_properties.codeName = "Sheet3"
    book.copy_worksheet(book.active)
    book.create_sheet()
    enabled = load_workbook(io.BytesIO(enable(saved(book))))
    assert [sheet.sheet_properties.codeName for sheet in enabled] == ["Sheet1", "Sheet2", "Sheet3"]


def test_enable_never_overwrites(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("a.xlsx").write_bytes(original := saved(Workbook()))
    assert [main(["enable", name]) for name in ("a.xlsx", "a.xlsm", "a.xlsx")] == [0, 0, 2]
    assert main(["enable", "a.xlsm", "--out", "a.xlsm"]) == 2
    assert main(["enable", "a.xlsx", "--out", "b.xlsx"]) == 2
    assert "must end in .xlsm" in capsys.readouterr().err
    assert sorted(path.name for path in tmp_path.iterdir()) == ["a-xlfrp.xlsm", "a.xlsm", "a.xlsx"]
    assert Path("a.xlsx").read_bytes() == original


def test_unusable_files_are_refused(firms):
    damaged = Package(firms()).with_parts({PROJECT: parts(firms())[PROJECT][:3000]})
    for data in (b"", b"a,b\n1,2\n", add_in(), damaged):
        with pytest.raises(FileError):
            enable(data)
