import re
import sys
from pathlib import Path

import pytest

from xlfrp.excel.settings import read_settings, settings_path
from xlfrp.excel.setup.machine import Machine

SECURITY = r"HKCU\Software\Microsoft\Office\16.0\Excel\Security"
POLICY = r"HKCU\Software\Policies\Microsoft\Office\16.0\Excel\Security"
DEFENDER = r"HKLM\Software\Policies\Microsoft\Windows Defender\Windows Defender Exploit Guard"

not_windows = pytest.mark.skipif(sys.platform == "win32", reason="about other systems")


@pytest.fixture
def template(pc, xlfrp):
    xlfrp("install")
    return pc.home / "Documents" / "xlfrp" / "flexure.xlsm"


@pytest.fixture
def problem(template, xlfrp):
    """The one problem that the doctor finds on an installed PC, with its fix."""

    def find(*arguments):
        exit_code, printed = xlfrp("doctor", *arguments)
        (found,) = re.findall(r"PROBLEM +(.*\n +Fix: .*)", printed)
        assert exit_code == 1
        return " ".join(found.split())

    return find


def download(path, zone=3):
    Path(f"{path}:Zone.Identifier").write_bytes(b"[ZoneTransfer]\r\nZoneId=%d\r\n" % zone)


def test_a_sound_pc_is_described_without_claiming_that_excel_ran(template, xlfrp):
    exit_code, printed = xlfrp("doctor", template)
    version = read_settings().xlwings
    assert exit_code == 0 and "Excel itself was not started" in printed
    for fact in ("16.0, 64-bit", f"{version}, 64-bit", f"{version}, and it loads", "has the func"):
        assert fact in printed


def test_no_setting(problem):
    settings_path().write_text("nonsense")
    assert re.match(r"Settings .* unreadable Fix: .*xlfrp install", problem())


def test_python_has_gone(problem):
    read_settings().python.unlink()
    assert "Python is no longer at" in problem()


def test_a_failed_import(pc, problem):
    pc.answer = False, "ImportError: DLL load failed while importing win32api"
    assert re.search("importing win32api Fix: .*installer", problem())


def test_xlwings_was_updated_without_its_dll(pc, problem):
    pc.answer = True, "9.9.9"
    assert re.match('xlwings 9.9.9, but the DLL is from .* Fix: Run "xlfrp install"', problem())


def test_only_the_dll_of_excels_bitness_matters(pc, problem, xlfrp):
    read_settings().dll(32).unlink()
    assert xlfrp("doctor")[0] == 0
    pc.install_excel(pc.home / "EXCEL.EXE", 0x014C)
    assert re.search("32.dll is missing Fix: Antivirus", problem())


def test_no_excel(pc, problem):
    pc.values.clear()
    assert problem().startswith("Excel not found")


def test_office_from_the_store(pc, problem):
    pc.install_excel(r"C:\Program Files\WindowsApps\Microsoft.Office.Desktop.Excel\EXCEL.exe")
    assert "bitness unknown, from the Microsoft Store Fix:" in problem()
    pc.values.clear()
    (pc.app_data("Local") / "Packages/Microsoft.Office.Desktop_8wekyb3d8bbwe").mkdir(parents=True)
    assert "from the Microsoft Store" in problem()


@pytest.mark.parametrize(
    ("key", "name", "value", "expected"),
    [
        (SECURITY, "VBAWarnings", 4, "without notification Fix: .* with notification"),
        (POLICY, "VBAWarnings", 3, r"not signed \(by policy\) Fix: Ask your IT team"),
        (r"HKLM\Software\Policies\Microsoft\Office\16.0\Common", "VBAOff", 1, "VBA is turned off"),
        (rf"{DEFENDER}\ASR\Rules", "d4f940ab-401b-4efc-aadc-ad5f3c50688a", 1, "starting other"),
    ],
)
def test_macros_are_turned_off(pc, problem, key, name, value, expected):
    pc.values[key, name] = value
    assert re.search(expected, problem())


def test_a_policy_overrides_the_users_choice(pc, problem):
    pc.values |= {(SECURITY, "VBAWarnings"): 1, (POLICY, "VBAWarnings"): 4}
    assert "by policy" in problem()


def test_a_downloaded_workbook_is_blocked(pc, template, problem, xlfrp):
    received = pc.home / "received.xlsm"
    received.write_bytes(template.read_bytes())
    download(received, zone=1)
    assert xlfrp("doctor", received)[0] == 0
    download(received)
    assert re.search("received.xlsm came from the internet.* Unblock", problem(received))


def test_a_trusted_location_lifts_both_blocks(pc, template, problem, xlfrp):
    download(template)
    location = rf"{SECURITY}\Trusted Locations\Location7"
    pc.values[location, "Path"] = "%USERPROFILE%\\documents\\"
    assert "flexure.xlsm came from the internet" in problem()
    pc.values |= {(location, "AllowSubfolders"): 1, (POLICY, "VBAWarnings"): 4}
    assert xlfrp("doctor")[0] == 0
    pc.values[rf"{POLICY}\Trusted Locations", "AllLocationsDisabled"] = 1
    assert "Problems found: 2" in xlfrp("doctor")[1]


def test_a_plain_workbook_needs_enabling_or_the_add_in(workbooks, problem, xlfrp):
    assert "Fix: To use them in Excel, run: xlfrp enable" in problem(workbooks / "flexure.xlsx")
    xlfrp("install", "--add-in")
    assert xlfrp("doctor", workbooks / "flexure.xlsx")[0] == 0


@pytest.mark.parametrize("name", ["missing.xlsm", "EXCEL.EXE", "venv"])
def test_an_unusable_book_is_one_line(pc, xlfrp, name):
    exit_code, printed = xlfrp("doctor", pc.home / name)
    assert exit_code == 2 and name in printed and printed.count("\n") == 1


def test_python_is_really_asked(home):
    ask = Machine().ask_python
    assert ask(sys.executable, "print('one'); print('é')") == (True, "é")
    assert ask(sys.executable, "import lost") == (
        False,
        "ModuleNotFoundError: No module named 'lost'",
    )
    assert not ask(home / "python", "")[0]


@not_windows
def test_elsewhere_it_examines_the_headless_mode_alone(xlfrp):
    exit_code, printed = xlfrp("doctor")
    assert exit_code == 0 and "formualizer 0." in printed and "not examined" in printed
    exit_code, printed = xlfrp("doctor", "--excel")
    assert exit_code == 2 and "needs Excel for Windows" in printed


@not_windows
def test_an_engine_that_does_not_load_is_a_problem_and_no_traceback(home):
    code = (
        "import sys; sys.modules['formualizer'] = None; from xlfrp.cli import main; "
        "sys.stdout = sys.stderr; sys.exit(main(['doctor']))"
    )
    assert Machine().ask_python(sys.executable, code) == (False, "Problems found: 1")
