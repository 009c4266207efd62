"""Cell addresses and rectangular areas in A1 notation."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

LAST_ROW = 1_048_576
LAST_COLUMN = 16_384

_CORNER = re.compile(r"(?:(\$?)([A-Za-z]{1,3}))?(?:(\$?)([1-9][0-9]{0,6}))?")


class Address(NamedTuple):
    sheet: str
    row: int
    column: int

    @property
    def a1(self) -> str:
        return f"{column_letters(self.column)}{self.row}"

    def beside(self, columns: int) -> "Address":
        return Address(self.sheet, self.row, self.column + columns)

    def __str__(self) -> str:
        plain = re.fullmatch(r"\w+", self.sheet)
        return f"{self.sheet if plain else quoted(self.sheet)}!{self.a1}"


class Area(NamedTuple):
    sheet: str
    top: int
    left: int
    bottom: int
    right: int

    @property
    def first(self) -> Address:
        return Address(self.sheet, self.top, self.left)

    @property
    def height(self) -> int:
        return self.bottom - self.top + 1

    @property
    def width(self) -> int:
        return self.right - self.left + 1

    @property
    def size(self) -> int:
        return self.height * self.width

    def holds(self, cell: Address) -> bool:
        return (
            cell.sheet == self.sheet
            and self.top <= cell.row <= self.bottom
            and self.left <= cell.column <= self.right
        )

    def cells(self) -> Iterator[Address]:
        for row in range(self.top, self.bottom + 1):
            for column in range(self.left, self.right + 1):
                yield Address(self.sheet, row, column)

    def __str__(self) -> str:
        left, right = column_letters(self.left), column_letters(self.right)
        if self.height == LAST_ROW:
            return f"{quoted(self.sheet)}!{left}:{right}"
        if self.width == LAST_COLUMN:
            return f"{quoted(self.sheet)}!{self.top}:{self.bottom}"
        end = f":{right}{self.bottom}" if self.size > 1 else ""
        return f"{quoted(self.sheet)}!{left}{self.top}{end}"


def quoted(sheet: str) -> str:
    return "'" + sheet.replace("'", "''") + "'"


def column_letters(column: int) -> str:
    letters = ""
    while column:
        column, remainder = divmod(column - 1, 26)
        letters = chr(ord("A") + remainder) + letters
    return letters


def split_sheet(reference: str) -> tuple[str | None, str]:
    """`'My sheet'!A1` gives ("My sheet", "A1"), and `A1` gives (None, "A1")."""
    sheet, separator, rest = reference.rpartition("!")
    if sheet.startswith("'") and sheet.endswith("'"):
        sheet = sheet[1:-1].replace("''", "'")
    return (sheet if separator else None), rest


@lru_cache(maxsize=16_384)
def parse_area(sheet: str, text: str, down: int = 0, across: int = 0) -> Area | None:
    """Read `B3`, `B3:C9`, `B:C` or `3:9`, moving the parts without a `$`; None for other text."""
    corners = text.split(":")
    rows, columns = [], []
    for corner in corners:
        match = _CORNER.fullmatch(corner)
        if not match or len(corners) > 2:
            return None
        column_fixed, letters, row_fixed, digits = match.groups()
        if letters:
            column = 0
            for letter in letters.upper():
                column = column * 26 + ord(letter) - ord("A") + 1
            if column > LAST_COLUMN:
                return None
            columns.append(column if column_fixed else (column + across - 1) % LAST_COLUMN + 1)
        if digits:
            row = int(digits)
            if row > LAST_ROW:
                return None
            rows.append(row if row_fixed else (row + down - 1) % LAST_ROW + 1)
    if (len(rows), len(columns), len(corners)) not in ((1, 1, 1), (2, 2, 2), (2, 0, 2), (0, 2, 2)):
        return None
    rows, columns = rows or [1, LAST_ROW], columns or [1, LAST_COLUMN]
    return Area(sheet, min(rows), min(columns), max(rows), max(columns))
