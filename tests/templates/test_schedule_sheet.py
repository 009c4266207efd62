"""The schedule template, as `xlfrp check` calculates it. Its first member is the lecture's beam."""

import pytest


def statuses(report):
    return {check["name"].partition(":")[0]: check["status"] for check in report["checks"]}


def test_each_member_has_its_governing_utilisation(check_template):
    report = check_template("schedule")
    assert statuses(report) == dict.fromkeys(("check_verdict", "B1", "B2", "B3"), "OK")
    # The debonding check governs: 698.6 kNm against 737.4.
    assert report["values"] == pytest.approx({"members": 3, "u_max": 0.9474}, rel=1e-3)


def test_one_failing_member_fails_the_schedule(check_template):
    report = check_template("schedule", **{"Schedule!R9": 1})
    assert statuses(report) == {"check_verdict": "FAIL", "B1": "OK", "B2": "FAIL", "B3": "OK"}


def test_a_bad_row_fails_alone_and_the_verdict_is_an_error(check_template):
    report = check_template("schedule", **{"Schedule!D9": 800})
    assert (statuses(report)["B1"], statuses(report)["check_verdict"]) == ("OK", "#VALUE!")
    assert report["messages"] == ["d = 800 mm must be less than h = 700 mm: check both depths."]


def test_a_bad_common_input_is_named(check_template):
    report = check_template("schedule", E_f=200)
    assert "OK" not in statuses(report).values()
    assert report["messages"][0].startswith("E_f = 200")
