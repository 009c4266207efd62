"""Compare macros by their source, because Excel rewrites the compiled project at every save."""

import hashlib
import re
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import zip_longest

from xlfrp.headless.book import Book
from xlfrp.headless.package import Package
from xlfrp.headless.verify.report import Finding, Kind

Macros = dict[str, tuple[str, ...]]  # the lines of each module that has any code

_TOKEN = re.compile(r'"[^"]*"|\w+|\S')
_IDLE = re.compile(r"Attribute\s+[\w.]+\s*=[^:]*$|Attribute\s+[\w.]+\s*=\s*\"([^\"]|\"\")*\"$|$")


def read_macros(package: Package, book: Book) -> Macros:
    macros: Macros = {}
    for link in package.relationships(book.workbook_part).values():
        if link.kind == "vbaProject":
            macros |= _modules(package.read(link.part))
        elif link.kind in ("xlMacrosheet", "xlIntlMacrosheet"):
            macros[link.part] = _fingerprint(package.read(link.part))
    return macros


def compare_macros(
    master: Macros, copy: Macros, wrappers: Sequence[Mapping[str, str]]
) -> Iterator[Finding]:
    """`wrappers` are the sets of modules that xlfrp itself writes, which any copy may gain."""
    for name in sorted(master.keys() | copy.keys()):
        old, new = master.get(name, ()), copy.get(name, ())
        ours = [_lines(modules[name]) for modules in wrappers if name in modules]
        if not (change := _first_change(old, new)):
            continue
        if any(not _first_change(lines, new) for lines in ours):
            if old:
                yield Finding(Kind.MACROS, None, name, detail="renewed by xlfrp enable", note=True)
        elif not new:
            yield Finding(Kind.MACROS, None, name, detail="the module was removed or emptied")
        elif old:
            yield Finding(Kind.MACROS, None, name, *change, "the first line that differs")
        elif ours and (change := _first_change(ours[0], new)):
            yield Finding(
                Kind.MACROS, None, name, *change, "not as this version of xlfrp writes it"
            )
        else:
            yield Finding(Kind.MACROS, None, name, new[0], detail="the module was added")


@lru_cache(maxsize=8)
def _modules(project: bytes) -> Macros:
    from pyopenvba.cfb import CFB
    from pyopenvba.vba import parse_vba_project

    try:
        modules = parse_vba_project(CFB.from_bytes(project)).modules
        return {module.name: lines for module in modules if (lines := _lines(module.source))}
    except Exception:  # whatever stops the parser, the bytes can still be compared
        return {"(unreadable project)": _fingerprint(project)}


def _fingerprint(data: bytes) -> tuple[str]:
    return (f"SHA-256 {hashlib.sha256(data).hexdigest()}",)


@lru_cache(maxsize=64)
def _lines(source: str) -> tuple[str, ...]:
    lines = (line.strip() for line in source.splitlines())
    code = tuple(line for line in lines if not _IDLE.match(line))
    return () if code == ("Option Explicit",) else code


def _first_change(old: Sequence[str], new: Sequence[str]) -> tuple[str, str] | None:
    pairs = zip_longest(new, old, fillvalue="")
    return next(((a, b) for a, b in pairs if a != b and _tokens(a) != _tokens(b)), None)


def _tokens(line: str) -> list[str]:
    """The VBA editor changes spacing and the case of names by itself."""
    return [token if token[0] == '"' else token.lower() for token in _TOKEN.findall(line)]
