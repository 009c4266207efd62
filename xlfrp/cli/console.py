"""Print to any console, including one whose code page has no Greek letters."""

import codecs
import io
import sys
import unicodedata
from collections.abc import Container, Sequence

_PLAIN = {"≤": "<=", "≥": ">=", "−": "-", "√": "sqrt", "·": "*", "×": "x", "²": "^2", "⁴": "^4"}


def spell_out_missing_characters() -> None:
    codecs.register_error("xlfrp", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="xlfrp")


def aligned(rows: Sequence[Sequence[str]], right: Container[int] = ()) -> list[str]:
    """Indented lines of columns, left-aligned except for those in `right`."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = []
    for row in rows:
        cells = [
            text.rjust(width) if index in right else text.ljust(width)
            for index, (text, width) in enumerate(zip(row, widths, strict=True))
            if width
        ]
        lines.append("  " + "  ".join(cells).rstrip())
    return lines


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    character = error.object[error.start]
    name = unicodedata.name(character, "")
    if name.startswith("GREEK"):
        letter = name.split()[-1].replace("LAMDA", "LAMBDA")
        return (letter.title() if "CAPITAL" in name else letter.lower()), error.start + 1
    escaped = character.encode("ascii", "backslashreplace").decode()
    return _PLAIN.get(character, escaped), error.start + 1
