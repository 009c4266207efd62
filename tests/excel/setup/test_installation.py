import sys
from pathlib import Path

import pytest

from xlfrp import templates
from xlfrp.excel.settings import read_settings, settings_path

SHELL_FOLDERS = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Explorer\User Shell Folders"


@pytest.fixture
def folder(pc):
    return pc.home / "Documents" / "xlfrp"


def files_in(folder):
    return {path for path in folder.rglob("*") if path.is_file()}


def test_install_gives_a_setting_and_working_templates(pc, folder, xlfrp):
    assert xlfrp("install")[0] == 0
    assert read_settings().python == pc.python.with_name("pythonw.exe")
    assert read_settings().dll(32).read_text() == "32-bit"
    assert not pc.add_in().exists()
    exit_code, printed = xlfrp("check", folder / "flexure.xlsm")
    assert exit_code == 0 and "Verdict: OK" in printed


def test_uninstall_removes_all_that_two_installs_wrote(pc, folder, xlfrp):
    before = files_in(pc.home)
    assert xlfrp("install", "--add-in")[0] == 0
    exit_code, printed = xlfrp("install")
    assert exit_code == 0 and f"Wrote {pc.add_in()}" in printed and "Kept" not in printed
    assert xlfrp("uninstall")[0] == 0
    assert files_in(pc.home) == before
    assert not folder.exists() and not settings_path().parent.exists()
    assert xlfrp("uninstall") == (0, "Excel is not set up for this user.\n")


def test_a_changed_template_and_the_users_own_files_survive(folder, xlfrp):
    xlfrp("install")
    mine = {folder / "flexure.xlsm", folder / "job 12.xlsm"}
    for path in mine:
        path.write_text("mine")
    assert f"Kept your own {folder / 'flexure.xlsm'}" in xlfrp("install")[1]
    assert "which you changed" in xlfrp("uninstall")[1]
    assert files_in(folder) == mine and {path.read_text() for path in mine} == {"mine"}


def test_an_update_replaces_untouched_templates_and_adds_new_ones(folder, xlfrp, monkeypatch):
    xlfrp("install")
    templates.TEMPLATES["shear"] = None
    monkeypatch.setattr(templates, "build", str.encode)
    monkeypatch.setattr("xlfrp.excel.workbooks.enable", bytes.upper)
    xlfrp("install")
    assert [path.read_text() for path in sorted(folder.glob("*.xlsm"))] == ["FLEXURE", "SHEAR"]


@pytest.mark.parametrize("damage", ["", "[]", '{"templates": 1, "digests": 2}'])
def test_with_a_damaged_record_no_workbook_is_deleted(folder, xlfrp, damage):
    xlfrp("install")
    settings_path().with_name("installed.json").write_text(damage)
    assert xlfrp("uninstall")[0] == 0
    assert (folder / "flexure.xlsm").exists() and read_settings() is None


def test_documents_is_found_in_onedrive(pc, xlfrp):
    pc.values[SHELL_FOLDERS, "Personal"] = "%USERPROFILE%/OneDrive - Société/Documents"
    xlfrp("install")
    assert (pc.home / "OneDrive - Société/Documents/xlfrp/flexure.xlsm").exists()


def test_a_chosen_folder_is_remembered(pc, folder, xlfrp, monkeypatch):
    monkeypatch.chdir(pc.home)
    xlfrp("install", "--templates", "Calcs")
    monkeypatch.chdir(pc.environment)
    assert f"Wrote {pc.home / 'Calcs' / 'flexure.xlsm'}" in xlfrp("install")[1]
    assert not folder.exists()


def test_the_self_test_shortcut_quotes_its_path_for_cmd(pc, folder, xlfrp):
    xlfrp("install")
    lines = (folder / "Test Excel.cmd").read_bytes().decode().split("\r\n")
    assert lines[2] == "chcp 65001 >nul" and lines[4] == "pause"
    assert lines[3].startswith('"') and "Zoë & 100%% (é)" in lines[3]
    assert lines[3].endswith('\\python.exe" -I -m xlfrp doctor --excel')


def test_a_workbook_open_in_excel_stops_uninstall_until_it_is_closed(folder, xlfrp, monkeypatch):
    def locked(*_, **__):
        raise PermissionError(13, "in use")

    xlfrp("install")
    with monkeypatch.context() as while_open:
        while_open.setattr(Path, "unlink", locked)
        exit_code, printed = xlfrp("uninstall")
    assert exit_code == 2 and "close Excel" in printed
    assert xlfrp("uninstall")[0] == 0 and not folder.exists()


def test_a_missing_dll_is_named(pc, folder, xlfrp):
    next(pc.environment.glob("xlwings64*")).unlink()
    exit_code, printed = xlfrp("install")
    assert exit_code == 2 and "xlwings64" in printed and "antivirus" in printed
    assert read_settings() is None and not folder.exists()


def test_a_file_in_place_of_the_folder_is_named(pc, xlfrp):
    exit_code, printed = xlfrp("install", "--templates", pc.home / "EXCEL.EXE")
    assert exit_code == 2 and "cannot create the folder" in printed


@pytest.mark.skipif(sys.platform == "win32", reason="about other systems")
def test_elsewhere_there_is_nothing_to_install(home, xlfrp):
    exit_code, printed = xlfrp("install")
    assert exit_code == 2 and "only on Windows" in printed and files_in(home) == set()
