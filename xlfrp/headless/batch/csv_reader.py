"""Read delimited text, however it was saved."""

import codecs
import csv
import io
import re
from collections.abc import Iterator
from itertools import islice

from xlfrp.core.cells import Cell
from xlfrp.headless.batch.columns import Naming
from xlfrp.headless.batch.grid import Grid, Row
from xlfrp.headless.batch.layout import HEADER_WITHIN, header_score
from xlfrp.headless.files import FileError

_MARKS = {
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_NAME_IT = "name its code page, such as --encoding cp1251, or save it as CSV UTF-8"
_STRAY_QUOTE = 'a quotation mark (") is out of place'


def read_csv(data: bytes, naming: Naming, encoding: str | None) -> Grid:
    text, notes = _decode(data, encoding)
    if "\0" in text:
        raise FileError(
            "it holds NUL characters, so is damaged or not text: save it as csv or xlsx"
        )
    lines = io.StringIO(text.lstrip("\ufeff"), newline="").readlines()
    if lines and (stated := re.match(r'(?i)"?sep=([^"\r\n])', lines[0])):
        return Grid(list(_rows(lines[1:], stated[1])), stated[1], notes)

    def score(delimiter: str) -> int:
        return header_score(list(islice(_rows(lines, delimiter), HEADER_WITHIN)), naming)

    delimiter = max(",;\t|", key=score)
    return Grid(list(_rows(lines, delimiter)), delimiter, notes)


def _decode(data: bytes, stated: str | None) -> tuple[str, list[str]]:
    encoding = next((name for mark, name in _MARKS.items() if data.startswith(mark)), stated)
    if not encoding and 4 * data[:200].count(0) > len(data[:200]):
        encoding = "utf-16-le" if data[1:200:2].count(0) > data[:200:2].count(0) else "utf-16-be"
    try:
        return data.decode(encoding or "utf-8"), []
    except LookupError:
        raise FileError(f"--encoding {stated} is not known: {_NAME_IT}") from None
    except UnicodeError:
        if encoding:
            raise FileError(f"it is not {encoding} text: {_NAME_IT}") from None
    text = data.decode("cp1252", "replace")
    # Western words have an accent here and there; other alphabets come out as nothing else.
    if re.search("[À-ÿ]{3}|\ufffd", text):
        raise FileError(f"it is neither UTF-8 nor Western European text: {_NAME_IT}")
    sample = re.findall(r"\w{0,12}[^\0-\x7f]\w{0,12}", text)[0]
    return text, [f'Not UTF-8, so read as cp1252. If "{sample}" is wrong, {_NAME_IT}.']


def _rows(lines: list[str], delimiter: str) -> Iterator[Row]:
    start = number = 0
    while start < len(lines):
        rest = map(lines.__getitem__, range(start, len(lines)))
        reader = csv.reader(rest, delimiter=delimiter, strict=True)
        first = start
        try:
            for texts in reader:
                spans_lines = first + reader.line_num > start + 1
                if spans_lines and _swallows_rows(texts, delimiter):
                    break
                start, number = first + reader.line_num, number + 1
                if "".join(texts).strip():
                    yield Row(number, list(texts))
        except csv.Error:
            pass
        if start < len(lines):
            # Give up on this line alone, or its quotation mark would take the next members with it.
            cells: list[Cell] = list(lines[start].rstrip("\r\n").split(delimiter))
            start, number = start + 1, number + 1
            yield Row(number, cells, _STRAY_QUOTE)


def _swallows_rows(texts: list[str], delimiter: str) -> bool:
    """Whether a quoted cell of several lines holds a whole row's worth of delimiters."""
    enough = max(len(texts) - 1, 2)
    return any(re.search("[\r\n]", text) and text.count(delimiter) >= enough for text in texts)
