import pytest

from xlfrp.headless import recalculate
from xlfrp.headless.findings import examine


def table(*rows):
    return {
        f"{column}{number}": value
        for number, row in enumerate(rows, 1)
        for column, value in zip("ABCDEF", row, strict=False)
    }


@pytest.mark.parametrize(
    ("cells", "names", "verdict"),
    [
        ({"A1": "=1+1"}, {}, "NO CHECKS"),
        ({"A1": "OK"}, {"Check_a": "S!$A$1"}, "OK"),
        ({"A1": "ok"}, {"check_a": "S!$A$1"}, "FAIL"),
        ({"A1": "n/a"}, {"check_a": "S!$A$1"}, "FAIL"),
        ({"A1": "OK"}, {"S!check_a": "S!$A$1:$A$2"}, "FAIL"),
        ({"A1": "WARNING"}, {"check_verdict": "S!$A$1"}, "WARNING"),
        ({"A1": "OK"}, {"check_a": "S!$A$1", "check_b": "S!#REF!"}, "ERROR"),
        ({"A1": "OK", "Other!A1": "=1/0"}, {"check_a": "S!$A$1"}, "ERROR"),
        ({"A1": "OK", "A2": "=FRP_CHECK(2,1)"}, {"check_a": "S!$A$1"}, "FAIL"),
        ({"A1": '=IF(FRP_CHECK(2,1)="OK","fine","add a strip")'}, {}, "FAIL"),
        ({"A1": "Check"}, {"table_checks": "S!$A$1:$F$3"}, "ERROR"),
    ],
)
def test_verdict(workbook, cells, names, verdict):
    assert examine(recalculate(workbook(cells, names))).verdict == verdict


def test_home_made_sheet(workbook):
    cells = table(["Resistance =", "=FRP_MRD(Beam)", "kNm"], ["Bending", "=FRP_CHECK(In!B18,B1)"])
    findings = examine(recalculate(workbook(cells, beam=True)))
    [result], [check] = findings.results, findings.checks
    assert (result.symbol, result.unit) == ("Resistance", "kNm")
    assert (check.name, check.status, findings.verdict) == ("Bending", "OK", "OK")
    assert check.utilisation == pytest.approx(698.6 / 740.6, abs=1e-3)


def test_scope_warning_is_seen_without_a_message_cell(workbook):
    cells = {"A1": '=FRP_CHECK(1,FRP_MRD(Beam,"factors","none"))'}
    findings = examine(recalculate(workbook(cells, beam=True)))
    assert findings.verdict == "WARNING"
    assert "factors" in findings.warnings[0]


def test_hidden_failure_is_not_a_pass(workbook):
    cells = {"A1": '=IF(IFERROR(FRP_MRD(Beam),"")>=700,"OK","FAIL")'}
    data = workbook(cells, {"check_a": "S!$A$1"}, beam=True)
    findings = examine(recalculate(data, {"d": "800"}))
    assert findings.verdict == "WARNING"
    assert "800" in findings.warnings[0]


@pytest.mark.parametrize(
    ("hidden", "advisory"),
    [
        ('FRP_MRD(Beam,"d",800)', "S!$C$1"),
        ('FRP_MRD(Beam,"d",800)', "S!$B$1:$C$1"),
        ('FRP_MRD(Beam,"f_y",D1,"A_s2",400)', "S!$C$1"),
        ('FRP_VALUE("flexure","M_Rdx",Beam)', "S!$C$1"),
        ("FRP_IEFF(100,40,-5,2)", "S!$C$1"),
    ],
)
def test_no_hidden_failure_that_a_check_reads_is_a_pass(workbook, hidden, advisory):
    cells = {"A1": "=FRP_CHECK(100,B1)", "B1": f"=IFERROR({hidden},999)", "C1": "=NA()"}
    findings = examine(recalculate(workbook(cells, {"advisory_a": advisory}, beam=True)))
    assert (findings.errors, findings.verdict) == ([], "WARNING")


def test_table_of_checks(workbook):
    cells = table(
        ["Check", "Demand", "Limit", "Unit", "Utilisation", "Status"],
        ["Bending", 3, 4, "kNm", "=B2/C2", "=FRP_CHECK(B2,C2)"],
        [],
        ["Shear", None, None, None, None, "n/a"],
    )
    names = {"table_checks": "S!$A$1:$F$4", "check_bending": "S!$F$2"}
    findings = examine(recalculate(workbook(cells, names)))
    shown = [(check.name, check.utilisation, check.status) for check in findings.checks]
    assert shown == [("Bending", 0.75, "OK"), ("Shear", None, "n/a")]
    assert findings.verdict == "OK"


def test_table_of_working_and_named_cells(workbook):
    cells = table(
        ["Symbol", "Description", None, "Value", "Unit"],
        [None, "A heading"],
        ["x", "Depth", None, "=2*3", "mm"],
        ["Mind the cover"],
    )
    names = {"table_working_ACI": "S!$A$1:$E$3", "result_x": "S!$D$3", "message_1": "S!$A$4"}
    findings = examine(recalculate(workbook(cells, names)))
    shown = [(item.symbol, item.value, item.unit, item.table) for item in findings.results]
    assert shown == [("x", 6, "mm", None), ("x", 6, "mm", "ACI")]
    assert findings.messages == ["Mind the cover"]


def test_errors_are_grouped_with_their_origin_first(workbook):
    cells = {"A1": "=A2+1", "A2": "=SUM(A3:A4)", "A3": "=1/0", "B1": "=SQRT(-1)"}
    errors = examine(recalculate(workbook(cells))).errors
    grouped = {problem.code: [cell.a1 for cell in problem.cells] for problem in errors}
    assert grouped == {"#DIV/0!": ["A3", "A1", "A2"], "#NUM!": ["B1"]}
