"""xlfrp works once installed, away from the checkout. Nothing here needs the network."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from beams import LECTURE_EXPECTED

ROOT = Path(__file__).resolve().parents[2]


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, encoding="utf-8", **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def copy_of_the_source(folder):
    shutil.copytree(ROOT / "xlfrp", folder / "xlfrp", ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(ROOT / name, folder)
    return folder


def wheel(source):
    run(sys.executable, "-m", "build", "--wheel", "--no-isolation", cwd=source)
    (built,) = (source / "dist").glob("*.whl")
    return built


def git_url(source):
    author = ("-c", "user.name=xlfrp", "-c", "user.email=", "-c", "commit.gpgsign=false")
    for command in (["init"], ["add", "."], [*author, "commit", "-m", "Add the source"]):
        run("git", *command, cwd=source)
    return f"git+{source.as_uri()}"


@pytest.mark.parametrize("package", [wheel, git_url])
def test_new_then_check_works_once_installed(package, tmp_path):
    source, site, work = copy_of_the_source(tmp_path / "source"), tmp_path / "site", tmp_path / "w"
    offline = ("--no-index", "--no-deps", "--no-build-isolation", "--no-cache-dir")
    run(sys.executable, "-m", "pip", "install", *offline, "--target", site, package(source))

    # -S leaves out the hook of an editable install, which could supply a module the wheel lacks.
    libraries = [path for path in sys.path if path.endswith(("site-packages", "dist-packages"))]
    environment = os.environ | {"PYTHONPATH": os.pathsep.join([str(site), *libraries])}
    work.mkdir()

    def python(*arguments):
        return run(sys.executable, "-S", *arguments, cwd=work, env=environment)

    assert Path(python("-c", "import xlfrp; print(xlfrp.__file__)")).parent == site / "xlfrp"
    assert (site / "xlfrp" / "py.typed").exists()
    (command,) = site.glob("*/xlfrp") if os.name == "posix" else site.glob("*/xlfrp.exe")
    python(command, "new", "flexure")
    report = json.loads(python(command, "check", "flexure.xlsx", "--json"))
    assert report["verdict"] == "OK"
    assert report["results"]["M_Rd"]["value"] == pytest.approx(LECTURE_EXPECTED["M_Rd"], abs=0.05)
