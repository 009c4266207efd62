import hashlib
import json
from pathlib import Path
from xml.etree import ElementTree

import openpyxl
import pytest
from openpyxl.chart import BarChart, LineChart, Reference, ScatterChart, Series

from xlfrp import __version__
from xlfrp.cli import main

WORKBOOKS = Path(__file__).parents[2] / "workbooks"
MARKUP = '</svg></title><script>alert("&")</script>'


def report(tmp_path, book, *options):
    path = tmp_path / "report.html"
    code = main(["check", str(book), "--report", str(path), *options])
    text = path.read_text(encoding="utf-8")
    body = text[text.index("<body>") : text.index("</html>")]
    return code, ElementTree.fromstring(body.replace("<col ", "<c ").replace('%">', '%"/>'))


def words(element):
    return " ".join(" ".join(element.itertext()).split())


def rows(page):
    return [words(row) for row in page.iter("tr")]


def saved(tmp_path, lines, *charts):
    book = openpyxl.Workbook()
    for line in lines:
        book.active.append(line)
    for chart in charts:
        book.active.add_chart(chart(book.active))
    book.save(tmp_path / "own.xlsx")
    return tmp_path / "own.xlsx"


@pytest.mark.parametrize("book", sorted(WORKBOOKS.glob("*.xlsx")), ids=lambda path: path.stem)
def test_every_template_has_its_working_charts_and_hash(tmp_path, book):
    _, page = report(tmp_path, book)
    text = words(page)
    assert hashlib.sha256(book.read_bytes()).hexdigest() in text and __version__ in text
    assert "Formula and numbers" in text and "not drawn" not in text
    charts = sum(len(sheet._charts) for sheet in openpyxl.load_workbook(book))
    assert len(page.findall(".//figure")) == charts
    assert "in the call" not in text


def test_a_failure_with_set_json_and_out(tmp_path, capsys):
    out = tmp_path / "out.xlsx"
    options = ["--set", "q=60", "--set", f"title_project={MARKUP}", "--json", "--out", str(out)]
    code, page = report(tmp_path, WORKBOOKS / "flexure.xlsx", *options)
    assert (code, json.loads(capsys.readouterr().out)["verdict"], out.exists()) == (1, "FAIL", True)
    assert "Verdict: FAIL" in words(page) and MARKUP in words(page)
    assert any("q kN/m set 60" in row for row in rows(page))
    assert any(row.endswith(" 28 60 kN/m") for row in rows(page))
    # (1.35 × 20 + 1.5 × 60) × 9² / 8
    assert any(row.startswith("Bending 1184.6 ") and row.endswith("FAIL") for row in rows(page))
    assert "unconfirmed" in [flag.text for flag in page.iter("strong")]


def test_nothing_reads_ok_beside_an_error(tmp_path):
    book = saved(tmp_path, [["Bending", "=FRP_CHECK(1,2)"], ["Slip", "=1/0"]])
    code, page = report(tmp_path, book)
    assert code == 1 and "Verdict: ERROR" in words(page)
    assert "OK" not in words(page).split()


def test_a_sheet_with_no_names(tmp_path):
    block = {"code": "TR55", "b": 350, "h": 700, "d": 636, "A_s": 2592, "f_y": 460, "f_c": 40}
    block |= {"fibre": "carbon", "system": "plate", "E_f": 200000, "f_fu": 2500, "t_f": 0.6}
    block |= {"b_f": 330, "M_0": 205}
    lines = [*block.items(), ("Resistance", '=FRP_MRD(A1:B14,"t_f",1.2)')]
    _, page = report(tmp_path, saved(tmp_path, lines))
    assert "Verdict: NO CHECKS" in words(page)
    assert "Web width b mm 350 Sheet!B2" in rows(page)
    assert [row[-15:] for row in rows(page) if " t_f mm " in row] == ["1.2 in the call"]
    assert any(row.startswith("A_f ") and row.endswith("396 mm²") for row in rows(page))


def test_charts_follow_their_axes_or_are_named(tmp_path):
    def scatter(sheet):
        chart = ScatterChart()
        xs, ys = (Reference(sheet, column, 1, column, 3) for column in (1, 2))
        chart.series.append(Series(ys, xs, title=MARKUP))
        chart.x_axis.scaling.logBase, chart.y_axis.scaling.orientation = 10, "maxMin"
        return chart

    def of(kind):
        def build(sheet):
            chart = kind()
            chart.title = kind.__name__
            chart.add_data(Reference(sheet, 2, 1, 2, 3))
            return chart

        return build

    lines = [[1, 0], [10, "=2+3"], [100, 10]]
    _, page = report(tmp_path, saved(tmp_path, lines, scatter, of(LineChart), of(BarChart)))
    logarithmic, line = (
        [tuple(map(float, point.split(","))) for point in each.get("points").split()]
        for each in page.findall(".//figure/svg/svg/polyline")
    )
    (x0, y0), (x1, y1), (x2, y2) = logarithmic
    assert (x1, y1) == pytest.approx(((x0 + x2) / 2, (y0 + y2) / 2), abs=0.1)
    assert y0 < y2 and line[0][1] > line[2][1]
    assert MARKUP in words(page) and "not drawn BarChart" in words(page)


@pytest.mark.parametrize("name", ["own.xlsx", "out.xlsx", "report.pdf", "missing/report.html"])
def test_a_bad_path_writes_nothing(tmp_path, name):
    book = saved(tmp_path, [[1]])
    before = book.read_bytes()
    options = ["--out", str(tmp_path / "out.xlsx"), "--report", str(tmp_path / name)]
    assert main(["check", str(book), *options]) == 2
    assert list(tmp_path.iterdir()) == [book] and book.read_bytes() == before
