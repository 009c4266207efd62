from pathlib import Path

import pytest

from xlfrp.excel.settings import read_settings, remove_settings, settings_path, write_settings
from xlfrp.headless import FileError

PYTHON = Path("C:/Users/Željka = Ćosić/xlfrp/pythonw.exe")


@pytest.fixture
def dlls(tmp_path, monkeypatch):
    monkeypatch.setenv("USERPROFILE", str(tmp_path / "Željka Ćosić"))
    for bits in (32, 64):
        (tmp_path / f"xlwings{bits}-1.2.dll").write_text(f"{bits} bits")
    return tmp_path


def test_they_are_written_read_and_removed(dlls):
    assert read_settings() is None
    written = write_settings(PYTHON, "1.2", dlls)
    assert read_settings() == written
    assert (written.python, written.dll(32).read_text()) == (PYTHON, "32 bits")
    remove_settings()
    remove_settings()
    assert not settings_path().parent.exists()


def test_a_dll_that_excel_may_hold_is_not_written_again(dlls):
    before = write_settings(PYTHON, "1.2", dlls).dll(64).stat().st_ino
    assert write_settings(PYTHON, "1.2", dlls).dll(64).stat().st_ino == before


def test_a_missing_dll_leaves_them_as_they_were(dlls):
    written = write_settings(PYTHON, "1.2", dlls)
    with pytest.raises(FileError, match=r"xlwings32-9.dll does not exist"):
        write_settings(PYTHON, "9", dlls)
    assert read_settings() == written


def test_damaged_ones_count_as_none(dlls):
    write_settings(PYTHON, "1.2", dlls)
    settings_path().write_bytes(b"abc")
    assert read_settings() is None
