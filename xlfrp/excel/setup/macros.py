"""Find what would stop Excel from running a workbook's macros. No setting is ever changed."""

import ntpath
import re
from collections.abc import Iterator, Sequence
from pathlib import Path, PureWindowsPath

from xlfrp.excel.setup.finding import Finding
from xlfrp.excel.setup.machine import Machine

# The first that has a value decides.
_POLICIES = (r"HKCU\Software\Policies\Microsoft\Cloud", r"HKCU\Software\Policies\Microsoft")
_PREFERENCES = r"HKCU\Software\Microsoft"

_MACRO_LEVELS = {
    "1": "all run without asking",
    "2": "Excel asks first: choose Enable Content",
    "3": "only signed macros run, and xlfrp's are not signed",
    "4": "disabled without notification",
}
_DEFENDER = (
    r"HKLM\Software\Policies\Microsoft\Windows Defender\Windows Defender Exploit Guard\ASR\Rules"
)
_DEFENDER_RULES = {
    "d4f940ab-401b-4efc-aadc-ad5f3c50688a": "starting other programs, such as Python",
    "92e97fa1-2edf-4476-bdd6-9dd0b4dddc7b": "calling Windows from macros",
}
_INTERNET_ZONE = 3


def macro_findings(machine: Machine, version: str, books: Sequence[Path]) -> Iterator[Finding]:
    """`books` are the workbooks whose macros should run."""
    security = rf"Office\{version}\Excel\Security"
    trusted = list(_trusted_locations(machine, security))
    untrusted = [book for book in books if not _is_in(book, trusted)]
    if _vba_is_off(machine, version):
        yield Finding("Macros", "VBA is turned off by policy", "Ask your IT team to allow VBA.")
    else:
        yield _macro_level(machine, security, all_trusted=bool(books) and not untrusted)
    for rule, action in _DEFENDER_RULES.items():
        if machine.registry(_DEFENDER, rule) == "1":
            fix = f"Ask your IT team for an exception to attack surface reduction rule {rule}."
            yield Finding("Defender", f"a policy stops Office from {action}", fix)
    blocked = [book for book in untrusted if _is_downloaded(book)]
    for book in blocked:
        fix = "If you trust it: close it, right-click the file, choose Properties and tick Unblock."
        yield Finding("Downloads", f"{book} came from the internet, so its macros are blocked", fix)
    if books and not blocked:
        examined = books[0].name if len(books) == 1 else f"{len(books)} workbooks"
        yield Finding("Downloads", f"no block on {examined}")


def _macro_level(machine: Machine, security: str, all_trusted: bool) -> Finding:
    policies = (machine.registry(rf"{root}\{security}", "VBAWarnings") for root in _POLICIES)
    policy = next(filter(None, policies), "")
    level = policy or machine.registry(rf"{_PREFERENCES}\{security}", "VBAWarnings") or "2"
    detail = _MACRO_LEVELS.get(level, f"unknown level {level}") + (" (by policy)" if policy else "")
    if all_trusted:
        return Finding("Macros", "they run, because the workbooks are in a trusted location")
    if level in ("1", "2"):
        return Finding("Macros", detail)
    if policy:
        return Finding("Macros", detail, "Ask your IT team for a trusted location to work in.")
    fix = (
        "In File > Options > Trust Center > Trust Center Settings > Macro Settings, choose "
        "Excel's default: disable macros with notification."
    )
    return Finding("Macros", detail, fix)


def _vba_is_off(machine: Machine, version: str) -> bool:
    key = rf"Software\Policies\Microsoft\Office\{version}\Common"
    return any(machine.registry(rf"{hive}\{key}", "VBAOff") == "1" for hive in ("HKLM", "HKCU"))


def _trusted_locations(machine: Machine, security: str) -> Iterator[tuple[PureWindowsPath, bool]]:
    """Each folder, and whether its subfolders count."""
    keys = [rf"{root}\{security}\Trusted Locations" for root in (*_POLICIES, _PREFERENCES)]
    if any(machine.registry(key, "AllLocationsDisabled") == "1" for key in keys):
        return
    for location in (subkey for key in keys for subkey in machine.subkeys(key)):
        if path := machine.registry(location, "Path"):
            deep = machine.registry(location, "AllowSubfolders") == "1"
            yield PureWindowsPath(ntpath.expandvars(path)), deep


def _is_in(book: Path, locations: list[tuple[PureWindowsPath, bool]]) -> bool:
    here = PureWindowsPath(book.absolute()).parent
    return any(here.is_relative_to(path) if deep else here == path for path, deep in locations)


def _is_downloaded(book: Path) -> bool:
    """Windows records a download's origin in a second stream of the file."""
    try:
        mark = Path(f"{book}:Zone.Identifier").read_bytes()
    except OSError:
        return False
    zone = re.search(rb"ZoneId\s*=\s*(\d+)", mark.replace(b"\0", b""), re.IGNORECASE)
    return zone is not None and int(zone[1]) >= _INTERNET_ZONE
