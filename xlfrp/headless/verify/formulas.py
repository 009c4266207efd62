"""Split a formula into its references and its shape, the same whichever program saved it."""

import re
from functools import lru_cache
from typing import NamedTuple

from xlfrp.headless.addresses import Area, parse_area

_SHEET = r"(?:'(?:[^']|'')+'|[\w.\[\]]+)"
_CELL, _COLUMN, _ROW = r"\$?[A-Z]{1,3}\$?\d+", r"\$?[A-Z]{1,3}", r"\$?\d+"
_TOKEN = re.compile(
    rf"""(?P<text>"(?:[^"]|"")*")
    |(?P<logical>TRUE|FALSE)\(\s*\)
    |(?:{_SHEET}!)?(?:_XL\w+\.)*(?P<ours>FRP_\w+\()
    |(?:_XL\w+\.)+(?P<prefixed>[\w.]+)
    |(?:(?P<sheet>{_SHEET})!)?
        (?:(?P<cells>{_CELL}(?::{_CELL})?|{_COLUMN}:{_COLUMN}|{_ROW}:{_ROW})(?![\w.(])
        |(?P<name>(?:[^\W\d]|\\)[\w.\\?]*))
    |(?P<number>(?:\d+\.?\d*|\.\d+)(?:E[+-]?\d+)?)
    |\[[^\[\]]*\]
    |\S""",
    re.IGNORECASE | re.VERBOSE,
)
_REFERENCE = "<cells>"


class Reference(NamedTuple):
    area: Area  # its sheet is in lower case
    cells: str  # as written, with any $

    def filled_down(self, rows: int) -> Area | None:
        return parse_area(self.area.sheet, self.cells, rows)


class Parts(NamedTuple):
    shape: str  # without spacing, case or prefixes, and with a mark for each reference
    references: tuple[Reference, ...]


@lru_cache(maxsize=16384)
def split_formula(text: str, sheet: str) -> Parts:
    shape, references = [], []
    for token in _TOKEN.finditer(text):
        named = (token["sheet"] or "").strip("'").replace("''", "'").casefold()
        cells = token["cells"]
        if cells and (area := parse_area(named or sheet.casefold(), cells)):
            references.append(Reference(area, cells))
            shape.append(_REFERENCE)
        elif name := cells or token["name"]:
            shape.append(f"{named}!{name.upper()}" if named else name.upper())
        elif token["number"]:
            shape.append(f"{float(token['number']):.15g}")
        else:
            word = token["logical"] or token["ours"] or token["prefixed"] or token[0]
            shape.append(token["text"] or word.upper())
    return Parts(" ".join(shape), tuple(references))
