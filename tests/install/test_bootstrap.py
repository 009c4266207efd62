"""The installer's decisions, with Windows and the programs that it starts stood in for."""

import ast
import importlib
import re
import sys
from pathlib import Path

import pytest

INSTALL = Path(__file__).resolve().parents[2] / "install"


@pytest.fixture
def bootstrap(monkeypatch, tmp_path):
    monkeypatch.syspath_prepend(INSTALL)
    monkeypatch.setattr(Path, "home", lambda: tmp_path)
    return importlib.import_module("bootstrap")


@pytest.fixture
def python(bootstrap):
    return bootstrap.pythons.Python("python", [3, 12], "win-amd64", r"C:\Python312", False, True)


@pytest.fixture
def windows(bootstrap, python, monkeypatch):
    """Records each `python -I -m …` that is started. Those in `failing` fail."""

    class Programs(list):
        failing = ()

        def __call__(self, program, *arguments, quiet=False):
            words = [str(word) for word in arguments[2:] if word != "--disable-pip-version-check"]
            self.append(words)
            if words[0] == "venv":
                Path(words[1], "Scripts").mkdir()
                Path(words[1], "Scripts", "python.exe").touch()
            if " ".join(words[:2]) in self.failing or not Path(program).exists():
                return False
            if words[:2] == ["pip", "install"]:
                Path(program).with_name("xlfrp.exe").touch()
            return True

    programs = Programs()
    monkeypatch.setattr(bootstrap, "WINDOWS", True)
    monkeypatch.setattr(bootstrap, "_succeeds", programs)
    monkeypatch.setattr(bootstrap.pythons, "describe", lambda path: python)
    return programs


def test_windows_installs_sets_excel_up_and_uninstalls(bootstrap, windows, tmp_path):
    assert bootstrap.main(["--add-in", "--templates", "D:/Calculs é"]) == 0
    assert windows[-2:] == [
        ["xlfrp", "install", "--add-in", "--templates", "D:/Calculs é"],
        ["xlfrp", "doctor"],
    ]
    assert bootstrap.main([]) == 0
    assert [words[0] for words in windows].count("venv") == 1
    assert bootstrap.main(["--uninstall"]) == 0
    assert windows[-1] == ["xlfrp", "uninstall"] and list(tmp_path.iterdir()) == []


def test_a_folder_of_wheels_keeps_pip_off_the_network(bootstrap, windows, tmp_path):
    wheel = tmp_path / "xlfrp-1-py3-none-any.whl"
    wheel.touch()
    assert bootstrap.main(["--wheels", str(tmp_path)]) == 0
    (pip,) = (words for words in windows if words[:2] == ["pip", "install"])
    assert pip[-4:] == ["--no-index", "--find-links", tmp_path.as_uri(), str(wheel)]


def test_two_wheels_of_xlfrp_are_refused(bootstrap, tmp_path, capsys):
    for version in (1, 2):
        (tmp_path / f"xlfrp-{version}-py3-none-any.whl").touch()
    assert bootstrap.main(["--wheels", str(tmp_path)]) == 2
    assert "keep only the one to install" in capsys.readouterr().err


def test_a_failed_installation_says_why_and_can_be_removed(bootstrap, windows, tmp_path, capsys):
    windows.failing = ["pip install", "xlfrp --version"]
    assert bootstrap.main([]) == 2
    assert "no wheel for Python 3.12 on win-amd64" in capsys.readouterr().err
    assert bootstrap.main(["--uninstall"]) == 0 and list(tmp_path.iterdir()) == []


def test_an_environment_whose_python_has_gone_is_made_again(bootstrap, windows):
    bootstrap.main([])
    windows.failing = ["pip --version"]
    assert bootstrap.main([]) == 0
    assert [words[0] for words in windows].count("venv") == 2


@pytest.mark.parametrize("arguments", [[], ["--uninstall"]])
def test_nothing_changes_while_excel_uses_it(bootstrap, windows, monkeypatch, capsys, arguments):
    def locked(*_):
        raise PermissionError

    bootstrap.main([])
    windows.clear()
    monkeypatch.setattr(Path, "open", locked)
    assert bootstrap.main(arguments) == 2
    assert "Close Excel" in capsys.readouterr().err and windows == []


@pytest.mark.parametrize("arguments", [[], ["--uninstall"]])
def test_somebody_elses_environment_is_left_alone(bootstrap, tmp_path, capsys, arguments):
    (tmp_path / "venv").mkdir()
    assert bootstrap.main(["--home", str(tmp_path), *arguments]) == 2
    assert "was not made by this installer" in capsys.readouterr().err
    assert (tmp_path / "venv").is_dir()


def test_another_program_named_xlfrp_is_left_alone(bootstrap, windows, tmp_path, monkeypatch):
    monkeypatch.setattr(bootstrap, "WINDOWS", False)
    monkeypatch.setattr(bootstrap, "_succeeds", lambda *_, **__: True)
    (venv := tmp_path / ".local/share/xlfrp/venv").mkdir(parents=True)
    (venv / bootstrap.MARKER).touch()
    (other := tmp_path / ".local/bin/xlfrp").parent.mkdir()
    other.write_text("mine")
    assert bootstrap.main([]) == bootstrap.main(["--uninstall"]) == 0
    assert other.read_text() == "mine" and not venv.exists()


@pytest.mark.parametrize(
    ("difference", "reason"),
    [
        ({"version": [3, 10]}, "version 3.10, which is too old"),
        ({"platform": "win32"}, "32-bit"),
        ({"platform": "win-arm64"}, "ARM64"),
        ({"home": r"C:\Program Files\WindowsApps\Python.3.12"}, "Microsoft Store"),
        ({"free_threaded": True}, "free-threaded"),
        ({"has_venv": False}, "python3-venv"),
    ],
)
def test_an_unsuitable_python_is_passed_over(bootstrap, python, monkeypatch, difference, reason):
    found = {"bad": python._replace(**difference), "good": python}
    monkeypatch.setattr(bootstrap.pythons, "candidates", lambda: found)
    monkeypatch.setattr(bootstrap.pythons, "describe", found.get)
    assert bootstrap.choose_python(None) == "good"
    with pytest.raises(bootstrap.Stop, match=rf"(?s)bad .*{reason}.*python\.org"):
        bootstrap.choose_python("bad")


def test_a_python_is_asked_about_itself(bootstrap, tmp_path):
    assert bootstrap.pythons.describe(sys.executable).version == list(sys.version_info[:2])
    assert bootstrap.pythons.describe(tmp_path / "python") is None


def test_the_launchers_list_is_read(bootstrap):
    listing = " -V:3.13 *   C:\\Program Files\\Py 313\\python.exe\r\n -3.9-32  D:\\py\\python.exe *"
    expected = [r"C:\Program Files\Py 313\python.exe", r"D:\py\python.exe"]
    assert bootstrap.pythons.launcher_paths(listing) == expected


def test_the_installer_asks_for_the_python_that_the_package_does(bootstrap):
    required = 'requires-python = ">={}.{}"'.format(*bootstrap.pythons.OLDEST)
    assert required in (INSTALL.parent / "pyproject.toml").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", ["bootstrap.py", "pythons.py"])
def test_an_old_python_can_read_the_installer(name):
    assert ast.parse((INSTALL / name).read_bytes(), feature_version=(3, 6)).body


@pytest.mark.parametrize("name", ["install.cmd", "uninstall.cmd"])
def test_a_batch_file_is_one_that_cmd_reads_safely(name):
    text = (INSTALL / name).read_bytes().decode("ascii")
    assert text.count("\n") == text.count("\r\n")
    labels = set(re.findall(r"^:(\w+)", text, re.MULTILINE))
    assert set(re.findall(r"(?:goto |call :)(\w+)", text)) == labels
    unquoted = re.sub(r'"[^"\n]*"', "", text)
    assert not re.search(r"%~|%bootstrap%|%LOCALAPPDATA%", unquoted)
