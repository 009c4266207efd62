import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

from xlfrp.core.symbols import SYMBOLS

ROOT = Path(__file__).resolve().parents[2]
README = ROOT / "README.md"
PAGES = sorted((ROOT / "docs").rglob("*.md"))


def read(path):
    return path.read_text(encoding="utf-8")


def generate(*arguments):
    command = [sys.executable, ROOT / "docs" / "generate.py", *arguments]
    return subprocess.run(command, capture_output=True, text=True)


def linked_from(page):
    return {(page.parent / to).resolve() for to in re.findall(r"\]\(([^:#)]+)[#)]", read(page))}


def test_the_generated_parts_are_fresh():
    run = generate("--check")
    assert run.returncode == 0, run.stdout + run.stderr


def test_a_stale_page_is_reported_and_then_rewritten(tmp_path):
    page = tmp_path / "page.md"
    page.write_text("Above\n<!-- provisions: xlfrp.codes.tr55 -->\nOutdated\n<!-- end -->\nBelow\n")
    stale = generate("--check", page)
    assert stale.returncode == 1
    assert "run python docs/generate.py" in stale.stdout
    assert "Outdated" in read(page)

    generate(page)
    text = read(page)
    assert text.startswith("Above\n") and text.endswith("Below\n") and "Outdated" not in text
    assert "| `0.7*sqrt(E_fd*t_tot/f_ct)` | mm | TR55 1st ed. | stated in a paper |" in text
    assert "| Least anchorage length | 500 | mm |" in text
    assert "| carbon 1.4 |  | TR55 1st ed. | stated in a paper |" in text
    assert "| glass 3.5, aramid 1.5 |  | TR55 1st ed. | unconfirmed |" in text


@pytest.mark.parametrize(
    "text",
    [
        "<!-- units -->\nProse\n<!-- functions -->\n<!-- end -->\n",
        "<!-- unit -->\n<!-- end -->\n",
        "<!-- provisions: xlfrp.codes.nothing -->\n<!-- end -->\n",
    ],
)
def test_a_faulty_marker_is_named_and_the_page_kept(tmp_path, text):
    page = tmp_path / "page.md"
    page.write_text(text)
    run = generate(page)
    assert run.returncode == 1 and run.stderr.startswith(str(page))
    assert read(page) == text


def test_every_symbol_is_listed():
    page = read(ROOT / "docs" / "symbols.md")
    assert [name for name in SYMBOLS if f"\n| `{name}` |" not in page] == []


def test_every_module_of_provisions_is_on_a_page():
    markers = re.findall(r"^<!-- provisions:(.*) -->$", "".join(map(read, PAGES)), re.MULTILINE)
    listed = tuple(f"{name}." for name in " ".join(markers).replace(",", " ").split())
    modules = [
        ".".join(path.relative_to(ROOT).with_suffix("").parts)
        for path in (ROOT / "xlfrp" / "codes").rglob("*.py")
        if re.search(r"\b(formula|constant|lookup)\(", read(path))
    ]
    unlisted = [name for name in modules if not f"{name}.".startswith(listed)]
    assert modules and not unlisted, f"name {unlisted} in a marker: see docs/development.md"


def test_links_lead_somewhere():
    assert [to for page in (README, *PAGES) for to in linked_from(page) if not to.exists()] == []


def test_the_readme_lists_every_page():
    assert set(PAGES) - linked_from(README) == set()


def test_ci_ends_with_the_readme_test_command():
    (command,) = (line for line in read(README).splitlines() if "bin/pytest" in line)
    assert read(ROOT / ".ci" / "run").splitlines()[-1] == command


def test_the_readme_example_prints_what_it_says(capsys):
    (example,) = re.findall(r"```python\n(.*?)```", read(README), re.DOTALL)
    exec(example, {})
    assert capsys.readouterr().out.splitlines() == re.findall(r"print\(.*  # (.*)", example)


def test_the_batch_example_runs_and_says_why_a_member_fails(tmp_path):
    call, schedule = re.findall(r"```\w*\n(.*?)```", read(ROOT / "docs" / "batch.md"), re.DOTALL)
    (tmp_path / "beams.csv").write_text(schedule)
    command = [sys.executable, "-m", *shlex.split(call)]
    said = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True).stdout
    assert re.search(r"Row 3: FAIL\. \w+ governs\. Warning", said)
    assert "2 members: 1 OK, 1 FAIL" in said
