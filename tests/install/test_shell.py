"""The shell installer, really run. Only making the folder of wheels needs pip's index."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]

pytestmark = pytest.mark.skipif(os.name != "posix", reason="needs a POSIX shell")


@pytest.fixture
def home(tmp_path):
    folder = tmp_path / "Zoë & René (l'aîné)"
    no_wheels = shutil.ignore_patterns("wheels")
    shutil.copytree(ROOT / "install", folder / "Télé chargé" / "install", ignore=no_wheels)
    return folder


def run(home, *command, **variables):
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    environment = os.environ | {"HOME": str(home), "PATH": path} | variables
    done = subprocess.run(command, cwd=home, env=environment, capture_output=True, encoding="utf-8")
    return done.returncode, done.stdout + done.stderr


def script(home, name, *arguments, **variables):
    return run(home, "/bin/sh", f"Télé chargé/install/{name}.sh", *arguments, **variables)


def make_wheels(folder, source):
    shutil.copytree(ROOT / "xlfrp", source / "xlfrp")
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, source)
    subprocess.run([sys.executable, "-m", "pip", "wheel", "-q", source, "-w", folder], check=True)


def test_install_offline_twice_then_uninstall(home, tmp_path):
    make_wheels(home / "Télé chargé" / "install" / "wheels", tmp_path / "source")
    installed, command = home / ".local/share/xlfrp", home / ".local/bin/xlfrp"

    def install():
        # Compiling every module would double the time.
        exit_code, printed = script(home, "install", PIP_COMPILE="0")
        assert exit_code == 0 and f"Add {command.parent} to your PATH" in printed, printed

    install()
    assert run(home, command, "new", "flexure") == (0, "Wrote flexure.xlsx\n")
    for damaged in installed.glob("venv/lib/*/site-packages/openpyxl/__init__.py"):
        damaged.unlink()
    assert run(home, command, "new", "flexure", "again.xlsx")[0] != 0

    install()
    exit_code, printed = run(home, command, "check", "flexure.xlsx")
    assert exit_code == 0 and "Verdict: OK" in printed

    (installed / "notes.txt").write_text("mine")
    assert script(home, "uninstall") == (0, f"Removed xlfrp from {installed}\n")
    assert [path.name for path in installed.iterdir()] == ["notes.txt"]
    assert not os.path.lexists(command) and (home / "flexure.xlsx").exists()
    exit_code, printed = script(home, "uninstall")
    assert exit_code == 0 and "Nothing to remove" in printed


def test_a_user_with_no_python_is_told_how_to_get_it(home):
    exit_code, printed = script(home, "install", PATH=str(home))
    assert exit_code == 2 and "Python was not found" in printed and "python.org" in printed


def test_a_missing_folder_of_wheels_is_named_before_anything_is_made(home):
    exit_code, printed = script(home, "install", "--wheels", "no such")
    assert exit_code == 2 and "no such is not a folder of wheels" in printed
    assert not (home / ".local").exists()
