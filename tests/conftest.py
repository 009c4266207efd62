import json
import os
import shutil
from pathlib import Path

import pytest

from xlfrp.cli import main

ROOT = Path(__file__).resolve().parents[1]


def _unavailable(reason):
    # A skip in CI would pass for a test that ran.
    (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


@pytest.fixture(scope="session")
def shared():
    """The folder of reference data, which lies beside the repository."""
    folder = ROOT.parent / "shared"
    if not folder.is_dir():
        _unavailable(f"the reference data is not at {folder}")
    return folder


@pytest.fixture(scope="session")
def soffice():
    """The path of LibreOffice."""
    path = shutil.which("soffice") or shutil.which("libreoffice")
    if not path:
        _unavailable("LibreOffice is not installed")
    return path


@pytest.fixture(scope="session")
def workbooks():
    """The folder of committed templates."""
    return ROOT / "workbooks"


@pytest.fixture
def check_template(workbooks, capsys):
    """Run `xlfrp check --json` on a committed template, with these cells set."""

    def run(name, **settings):
        options = [f"--set={symbol}={value}" for symbol, value in settings.items()]
        exit_code = main(["check", str(workbooks / f"{name}.xlsx"), "--json", *options])
        printed = capsys.readouterr()
        assert printed.out, printed.err
        report = json.loads(printed.out)
        values = {symbol: result["value"] for symbol, result in report["results"].items()}
        return report | {"exit_code": exit_code, "values": values}

    return run
