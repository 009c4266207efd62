"""Put the wrappers in a workbook's VBA project, beside any macros that it has."""

import re

from pyopenvba import ExcelFile
from pyopenvba.vba import VBAModule, VBAModuleKind

from xlfrp.core.words import listing
from xlfrp.excel import wrappers
from xlfrp.headless.files import FileError

_DECLARATION = re.compile(
    r"^[ \t]*(?:(Public|Private|Global)[ \t]+)?(?:(?:Static|Declare|PtrSafe)[ \t]+)*"
    r"(?:Function|Sub|Property[ \t]+[GLS]et)[ \t]+(\w+)"
    r"|^[ \t]*(Public|Global)[ \t]+(?:Const[ \t]+)?(\w+)",
    re.IGNORECASE | re.MULTILINE,
)


def add_wrappers(book: ExcelFile) -> list[str]:
    """Add or refresh the wrappers. Returns what the workbook's owner should be told."""
    notes = []
    if book.vba_signature().present:
        notes.append("Its macros were signed. Any change voids a signature, so sign them again.")
    project = book.vba_project() if book.has_vba_project() else book.add_vba_project()
    if project.protection and project.protection.has_password:
        raise FileError(
            "its macros are locked with a password: take it off in the VBA editor "
            "(Tools, Properties, Protection), or use the add-in"
        )
    earlier = {module.name for module in project.modules if _is_ours(module)}
    theirs = [module for module in project.modules if module.name not in earlier]
    # With two of them, Excel would run neither.
    has_auto_open = any("auto_open" in _declared(module, private=True) for module in theirs)
    if has_auto_open:
        notes.append(
            "It has its own Auto_Open, so the function wizard lists the functions under User "
            "Defined. For the xlfrp category, add the line XlfrpDescribe to that macro."
        )
    sources = wrappers.modules(auto_open=not has_auto_open)
    _refuse_clashes(theirs, sources)
    for name in sorted(earlier - set(sources)):
        project.delete_module(name)
    for name, source in sources.items():
        if name in earlier:
            book.set_module(name, source)
        else:
            project.add_module(name, source, kind=VBAModuleKind.standard)
    return notes


def _is_ours(module: VBAModule) -> bool:
    return module.name.startswith("xlfrp_") and wrappers.MARKER in module.source


def _refuse_clashes(theirs: list[VBAModule], sources: dict[str, str]) -> None:
    ours = {name.lower(): name for name in sources}
    for source in sources.values():
        ours |= _names(source, private=False)
    clashes = [f"a module {module.name}" for module in theirs if module.name.lower() in ours]
    for module in theirs:
        names = _declared(module, private=False)
        clashes += [f"{name} in {module.name}" for key, name in names.items() if key in ours]
    if clashes:
        raise FileError(f"its macros use names that xlfrp needs: rename {listing(clashes)}")


def _declared(module: VBAModule, private: bool) -> dict[str, str]:
    """Only a standard module's names are seen throughout the project."""
    return _names(module.source, private) if module.kind == VBAModuleKind.standard else {}


def _names(source: str, private: bool) -> dict[str, str]:
    """What the source declares, by its name in lower case."""
    return {
        name.lower(): name
        for scope, procedure, _, variable in _DECLARATION.findall(source)
        for name in [procedure or variable]
        if private or scope.lower() != "private"
    }
