import os
import shutil
from pathlib import Path

import pytest


def _unavailable(reason):
    # A skip in CI would pass for a test that ran.
    (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


@pytest.fixture(scope="session")
def shared():
    """The folder of reference data, which lies beside the repository."""
    folder = Path(__file__).resolve().parents[2] / "shared"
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
