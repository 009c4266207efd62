import io
import zipfile

import openpyxl
import pytest
from openpyxl.workbook.defined_name import DefinedName

# A 9 m beam with three carbon strips: M_Rd 740.6 kNm, or 707.1 kNm with eps_lim 0.006.
BEAM = [
    ("code", "TR55", None),
    ("b", 350, "mm"),
    ("h", 700, "mm"),
    ("d", 636, "mm"),
    ("A_s", 2592, "mm²"),
    ("f_y", 460, "MPa"),
    ("f_c", 40, "MPa"),
    ("E_c", 31, "GPa"),
    ("f_ct", 3.2, "MPa"),
    ("fibre", "carbon", None),
    ("system", "plate", None),
    ("E_f", 200000, "MPa"),
    ("f_fu", 2500, "MPa"),
    ("eps_fu", 0.013, None),
    ("t_f", 0.6, "mm"),
    ("b_f", 330, "mm"),
    ("M_0", 205.0, "kNm"),
    ("M_Ed", "=(1.35*20+1.5*28)*9^2/8", "kNm"),
    ("eps_lim", None, None),
    ("A_sw", 100.5, "mm²"),
    ("s_w", 150, "mm"),
    ("f_yw", 460, "MPa"),
]


def _workbook(cells, names=None, beam=False):
    book = openpyxl.Workbook()
    book.active.title = "S"
    if beam:
        sheet = book.create_sheet("In")
        for row in BEAM:
            sheet.append(row)
        names = {"Beam": f"In!$A$1:$C${len(BEAM)}", **(names or {})}
    for address, value in cells.items():
        title, _, cell = address.rpartition("!")
        if title and title not in book:
            book.create_sheet(title)
        book[title or "S"][cell] = value
    for name, text in (names or {}).items():
        title, _, name = name.rpartition("!")
        (book[title] if title else book).defined_names[name] = DefinedName(name, attr_text=text)
    output = io.BytesIO()
    book.save(output)
    return output.getvalue()


def _parts(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def _zipped(parts):
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return output.getvalue()


@pytest.fixture
def workbook():
    """Builds a file from cells (on sheet S unless they say) and names; `beam` adds sheet In."""
    return _workbook


@pytest.fixture
def parts():
    return _parts


@pytest.fixture
def zipped():
    return _zipped


@pytest.fixture
def raw_workbook():
    """Builds a file whose sheet S has exactly this XML for its rows."""

    def build(rows):
        content = _parts(_workbook({}))
        namespace = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
        sheet = f'<worksheet xmlns="{namespace}"><sheetData>{rows}</sheetData></worksheet>'
        return _zipped(content | {"xl/worksheets/sheet1.xml": sheet})

    return build
