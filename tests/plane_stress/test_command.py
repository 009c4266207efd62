"""`xlfrp analyse`, on the templates."""

import pytest

from xlfrp.cli import analyse, main
from xlfrp.mechanics.plane_stress import structure


@pytest.fixture
def run(workbooks, tmp_path, capsys):
    def analysed(template, **settings):
        options = [
            f"--set={name}={value}" for name, value in ({"n_elements": 4} | settings).items()
        ]
        book, folder = workbooks / f"{template}.xlsx", tmp_path / "out"
        exit_code = main(["analyse", str(book), "--out", str(folder), *options])
        printed = capsys.readouterr()
        return exit_code, printed.out + printed.err, folder

    return analysed


def test_the_flexure_sheet_gives_a_curve_a_mode_and_pictures(run):
    exit_code, said, folder = run("flexure", L=6000)
    assert exit_code == 0
    assert "Failure mode: " in said and "no safety factors" in said
    header, *rows = (folder / "load-deflection.csv").read_text().splitlines()
    peak = max(float(row.split(",")[0]) for row in rows)
    assert header == "load [kN],deflection [mm]"
    assert f"Peak load: {peak:.4g} kN" in said
    for name in ("load-deflection", "cracks", "concrete", "bars", "frp"):
        assert (folder / f"{name}.png").read_bytes().startswith(b"\x89PNG")
    assert "G_F = " in (folder / "summary.txt").read_text("utf-8")


def test_held_loads_give_a_history_and_earlier_files_go(run, tmp_path):
    (tmp_path / "out").mkdir()
    (tmp_path / "out/frp.png").write_bytes(b"")
    exit_code, said, folder = run("deflection", units="US")
    assert exit_code == 0 and "at the age t" in said
    assert (folder / "history.csv").read_text().startswith("age [days],deflection [in]")
    assert not (folder / "frp.png").exists()


def test_no_convergence_is_reported_as_that(run, monkeypatch):
    monkeypatch.setattr(structure, "MOST_ITERATIONS", 3)
    exit_code, said, _ = run("load-deflection")
    assert exit_code == 1
    assert "NOT CONVERGED" in said and "Peak load" not in said and "Failure mode" not in said


@pytest.mark.parametrize(
    ("template", "settings", "reason"),
    [
        ("schedule", {}, "members"),
        ("shear", {}, "A_s is missing"),
        ("flexure", {"d": 800}, "d = 800"),
    ],
)
def test_an_unusable_beam_is_named(run, template, settings, reason):
    exit_code, said, folder = run(template, **settings)
    assert (exit_code, folder.exists()) == (2, False)
    assert reason in said


def test_it_says_when_the_extra_is_missing(run, monkeypatch):
    monkeypatch.setattr(analyse, "find_spec", lambda name: None)
    exit_code, said, _ = run("flexure")
    assert exit_code == 2 and "xlfrp[fe]" in said
