import csv
import io
import random
from types import SimpleNamespace

import openpyxl
import pytest

import xlfrp
from xlfrp.calculations import CALCULATIONS
from xlfrp.cli import main
from xlfrp.headless.batch.schedule import Options, run_schedule

HEADER = "Mark,b,d,f_c,A_f,E_f,f_fu"
BEAM = "200,300,30.5,1200,45000,700"
CLEAN = f"{HEADER}\nB1,{BEAM}\n"
GLASS = {"fibre": "glass", "exposure": "interior"}
# By hand, ACI 440.1R: beta_1 = 0.8321, f_f = 320.2 MPa, a = 74.1 mm.
M_N = pytest.approx(1200 * 320.2 * (300 - 74.1 / 2) / 1e6, rel=2e-3)


@pytest.fixture
def batch(tmp_path, capsys):
    def run(content, *options, out="out.csv", calculation="bars"):
        source, target = tmp_path / "in", tmp_path / out
        if isinstance(content, openpyxl.Workbook):
            content.save(source)
        else:
            source.write_bytes(content.encode() if isinstance(content, str) else content)
        if not any("fibre=" in option for option in options):
            options += ("--set=fibre=glass",)
        options += ("--set=exposure=interior",)
        code = main(["batch", calculation, str(source), "--out", str(target), *options])
        ran = SimpleNamespace(code=code, said="".join(capsys.readouterr()), path=target)
        if code != 2 and out.endswith(".csv"):
            text = target.read_text("utf-8-sig")
            delimiter = max(",;\t", key=text.partition("\n")[0].count)
            ran.rows = list(csv.DictReader(io.StringIO(text), delimiter=delimiter))
            moments = (row.get("M_n", "").replace(",", ".") for row in ran.rows)
            ran.M_n = [float(moment) if moment else None for moment in moments]
        return ran

    return run


def workbook(*rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row.split(",") if isinstance(row, str) else row)
    return book


def test_the_published_file_gives_the_moments_of_the_clean_one(batch, shared):
    clean = batch((shared / "data/bars-flexure.csv").read_bytes(), "--set=factors=none")
    maps = [f"--map={each}" for each in ("d_eqv=d", "A_f_eqv=A_f", "f_cm=f_c")]
    data = (shared / "data/bars-flexure-as-published.csv").read_bytes()
    published = batch(data, "--set=factors=none", *maps)
    assert len(clean.M_n) == 138 and all(clean.M_n)
    assert published.M_n == clean.M_n
    assert published.said.count("(footer)") == 3
    assert 'add --map "a="' in batch(data, *maps, "--set=P=0").said


def test_a_moment_is_given_where_the_verdict_cannot_be(batch):
    ran = batch(CLEAN)
    (row,) = ran.rows
    assert (ran.code, ran.M_n, row["verdict"], row["f_c"]) == (1, [M_N], "ERROR", "30.5")
    assert "M_Ed is missing" in row["message"]
    assert "M_n [kNm]" in row["result units"]
    assert "M_n [kip-ft]" in batch(CLEAN, "--set=units=US").rows[0]["result units"]


def test_verdicts_and_messages_are_those_of_the_python_interface(batch):
    common = {"b": 300, "h": 600, "d": 540, "A_s": 1500, "f_y": 500, "f_c": 70}
    common["analysis"] = "elastic"
    options = [f"--set={name}={value}" for name, value in common.items()]
    ran = batch("Mark,M_Ed\nA,50\nB,5000\nC,-1\n", *options, calculation="high-strength")
    result = xlfrp.calculate("high-strength", M_Ed=["50", "5000", "-1"], **common)
    assert [row["verdict"] for row in ran.rows] == [*result["verdict"][:2], "ERROR"]
    assert [row["message"] for row in ran.rows] == [result.message(i) for i in range(3)]


def test_a_sound_schedule_exits_with_0(batch, workbooks):
    common = "code=TR55 system=plate E_f=200000 f_fu=2500 theta=22 eps_fu=0.013 fibre=carbon"
    options = [f"--set={each}" for each in common.split()]
    ran = batch((workbooks / "schedule.xlsx").read_bytes(), *options, calculation="flexure")
    assert (ran.code, len(ran.rows)) == (0, 3)
    for row in ran.rows:
        assert float(row["M_Rd"]) == pytest.approx(float(row["given M_Rd [kNm]"]))


@pytest.mark.parametrize("calculation", CALCULATIONS)
def test_every_calculation_says_what_it_lacks(batch, calculation):
    ran = batch("b,d\n200,300\n", "--set=code=ACI", calculation=calculation)
    assert "is missing" in ran.rows[0]["message"]


@pytest.mark.parametrize(
    "bad",
    ["B2,200,300", "B2,200,300,30,5,1200,45000,700", f'"B2,{BEAM}', "B2,,,,,,", f"B2,x{BEAM}"],
)
@pytest.mark.parametrize("out", ["first.csv", "first.xlsx"])
def test_a_bad_row_fails_alone_and_again_in_a_second_run(batch, bad, out):
    first = batch(f'{CLEAN}{bad}\n"B3",{BEAM}\n{bad}\n', out=out)
    second = batch(first.path.read_bytes())
    assert second.M_n == [M_N, None, M_N, None]
    assert not any(header.startswith("given") for header in second.rows[0])


def test_a_second_run_changes_nothing_and_results_keep_clear_of_own_columns(batch):
    options = ("--result=mn", "--result=E_c")
    first = batch(f"{HEADER},M_n,Verdict\n=1+1,{BEAM},7,OK\n", *options)
    assert first.M_n == [M_N]
    assert {"Mark": "'=1+1", "given M_n": "7"}.items() <= first.rows[0].items()
    assert "E_c_used" in first.rows[0]
    assert batch(first.path.read_bytes(), *options).rows == first.rows


@pytest.mark.parametrize(
    ("f_c", "A_f", "expected"),
    [
        ("30,5", "1.200", M_N),
        ("30.5", "1,200", M_N),
        ("30,500", "1200,0", M_N),
        ("30", "1,200", None),
        ("30", "1.200", None),
    ],
)
def test_other_numbers_settle_a_mark(batch, f_c, A_f, expected):
    ran = batch(f"b;d;f_c;A_f;E_f;f_fu\n200;300;{f_c};{A_f};45000;700\n")
    assert ran.M_n == [expected]
    assert ("ambiguous" in ran.rows[0]["message"]) == (expected is None)


def test_a_mapped_column_wins(batch):
    assert batch(f"{HEADER},W [cm]\nB1,9{BEAM},20\n", "--map=w=b").M_n == [M_N]
    assert batch(f"{HEADER},b\nB1,9{BEAM},200\n", "--map=#8=b").M_n == [M_N]


def test_a_code_page_is_never_guessed_unsaid(batch):
    assert "Träger" in batch(CLEAN.replace("B1", "Träger").encode("cp1252")).said
    cyrillic = CLEAN.replace("B1", "Балка").encode("cp1251")
    assert "--encoding" in batch(cyrillic).said
    assert batch(cyrillic, "--encoding=cp1251").rows[0]["Mark"] == "Балка"


@pytest.mark.parametrize(
    ("content", "options", "cause"),
    [
        ("", [], "no row names"),
        (HEADER, [], "no members"),
        (f"{HEADER},B\nB1,{BEAM},1", [], "b is given twice"),
        (f"{HEADER},covr\nB1,{BEAM},1", [], "looks like cover"),
        (f"{CLEAN}Mark,d,b\nB2,300,200", [], "other headers"),
        (CLEAN, ["--map=W=b"], 'no column "W"'),
        (CLEAN, ["--set=h=tall"], "not a number"),
        (CLEAN, ["--result=nothing"], "not a step"),
    ],
)
def test_an_unusable_call_writes_nothing(batch, content, options, cause):
    ran = batch(content, *options)
    assert (ran.code, ran.path.exists()) == (2, False)
    assert cause in ran.said


def test_the_input_is_never_overwritten(tmp_path):
    (path := tmp_path / "in.csv").write_text(CLEAN)
    assert main(["batch", "bars", str(path), "--out", str(path)]) == 2
    assert path.read_text() == CLEAN


def test_a_workbook_with_merges_formulas_errors_and_percentages(batch):
    rest = [300, 30.5, 1200, 45000, 700, 0.3]
    book = workbook(
        "Beams", f"{HEADER},psi_2 [%]", ["B1", "=2*100", *rest], ["B2", None, *rest],
        ["B3", "#N/A", *rest],
    )  # fmt: skip
    book.active.merge_cells("A1:G1")
    book.active.merge_cells("B3:B4")
    book.active["H3"].number_format = "0%"
    ran = batch(book, "--result=M_n", "--result=psi_2")
    assert ran.M_n == [M_N, M_N, None]
    assert [row["psi_2_used"] for row in ran.rows] == ["0.3", "0.003", ""]
    assert "#N/A" in ran.rows[2]["message"]
    book.copy_worksheet(book.active)
    assert "--sheet" in batch(book).said
    assert batch(book, "--sheet=sheet").M_n[0] == M_N


def test_text_stays_text_in_a_workbook(batch):
    sheet = openpyxl.load_workbook(batch(CLEAN.replace("B1", "=1+1"), out="o.xlsx").path).active
    assert (sheet["A2"].value, sheet["A2"].data_type, sheet["B2"].value) == ("=1+1", "s", 200)


@pytest.mark.parametrize("seed", range(100))
def test_the_header_and_every_member_are_found_however_the_file_is_dressed(seed):
    chance = random.Random(seed)
    delimiter, mark = chance.choice([",.", ";,", ";.", "\t,", "\t."])
    inputs = [("b", "cm", "20"), ("d", "m", "0.3"), ("f_c", "N/mm2", "30.5")]
    inputs += [("A_f", "mm^2", "1200"), ("E_f", "GPa", "45"), ("f_fu", "MPa", "700")]
    chance.shuffle(inputs)
    case = chance.choice([str, str.upper, str.lower])
    form = chance.choice(["", "{}", "[{}]", "({})"])
    titles = [["Beams; level 2, east"], ["Job", "1234"], ["b", "is the width"], []]
    rows = chance.sample(titles, chance.randrange(5))
    rows.append(["Mark", *(case(name if form else f"{name} [{unit}]") for name, unit, _ in inputs)])
    if form:
        rows.append(["-", *(form.format(unit) for _, unit, _ in inputs)])
    names = chance.sample(["B1", "b", "mm", "Note 1", "Mean", "", "7", "é"], chance.randrange(1, 8))
    for name in names:
        rows += [[name, *(value.replace(".", mark) for *_, value in inputs)]]
        rows += [[chance.choice(["", "-"])] * 7] * chance.randrange(2)
    rows += chance.sample([["Total", "", "9"], ["Notes: none"], []], chance.randrange(4))
    text = io.StringIO()
    text.write(chance.choice(["", f"sep={delimiter}\n"]))
    csv.writer(text, delimiter=delimiter).writerows(rows)
    encoding = chance.choice(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
    schedule = run_schedule(CALCULATIONS["bars"], text.getvalue().encode(encoding), Options(GLASS))
    assert [own[0] for own, _ in schedule.rows()] == names
    assert list(schedule.results["M_n"]) == [M_N] * len(names)
