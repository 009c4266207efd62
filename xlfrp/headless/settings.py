"""Apply NAME=VALUE settings to a Book, as if they were typed into its cells."""

import difflib
import re
from collections.abc import Iterator, Mapping
from functools import cached_property

from xlfrp.core import glossary
from xlfrp.core.cells import Cell
from xlfrp.core.errors import InputError
from xlfrp.core.numbers import parse_quantity
from xlfrp.core.symbols import Symbol
from xlfrp.core.units import convert, standard_spelling
from xlfrp.headless.addresses import Address, Area
from xlfrp.headless.book import Book
from xlfrp.headless.engine import evaluate, input_areas

_ONLY_A_NUMBER = re.compile(r"[+-]?[\d.,\s]*\d[\d.,\s]*")


def apply_settings(book: Book, settings: Mapping[str, str]) -> list[Address]:
    """Change the book, and return the cells that were set."""
    finder = _Finder(book)
    names: dict[Address, str] = {}
    values: dict[Address, Cell] = {}
    for name, text in settings.items():
        cell = finder.cell(name.strip())
        if cell in names:
            raise InputError(f"{names[cell]} and {name} both set {cell}: give only one")
        names[cell] = name
        try:
            values[cell] = finder.value(cell, text.strip())
        except InputError as error:
            raise InputError(f"cannot set {name} to {text}: {error}") from None
    for cell, value in values.items():
        book.formulas.pop(cell, None)
        book.constants.pop(cell, None)
        if value is not None:
            book.constants[cell] = value
    return list(values)


class _Finder:
    def __init__(self, book: Book) -> None:
        self._book = book

    def cell(self, name: str) -> Address:
        areas = self._book.areas_called(name)
        if areas and any(area.size > 1 for area in areas):
            raise InputError(f"{name} is a range of cells: name one cell")
        cells = [area.first for area in areas] or self._cells_of_symbol(name)
        if not cells:
            raise InputError(self._unknown(name))
        if len(cells) > 1:
            choices = " or ".join(map(str, cells))
            raise InputError(f"{name} is ambiguous: it could be {choices}; set it by its address")
        cell = cells[0]
        arrays = (formula.array for formula in self._book.formulas.values() if formula.array)
        if any(array.size > 1 and array.holds(cell) for array in arrays):
            raise InputError(f"{cell} is part of an array formula and cannot be set alone")
        for merged in self._book.merged:
            if merged.holds(cell) and cell != merged.first:
                raise InputError(f"{cell} is hidden in a merged cell: set {merged.first}")
        return cell

    def value(self, cell: Address, text: str) -> Cell:
        if not text:
            return None
        if text.upper() in ("TRUE", "FALSE"):
            return text.upper() == "TRUE"
        try:
            number, unit = parse_quantity(text)
        except InputError:
            if _ONLY_A_NUMBER.fullmatch(text) and "," in text:
                raise
            return text
        if not unit:
            return number
        symbol, cell_unit = self._inputs.get(cell) or (None, self._text(self._book.right_of(cell)))
        if symbol:
            return convert(number, unit, cell_unit or symbol.unit)
        if cell_unit and standard_spelling(cell_unit) is not None:
            return convert(number, unit, cell_unit)
        if unit == "%":
            return number / 100
        if isinstance(self._book.constants.get(cell), float) or cell in self._book.formulas:
            raise InputError(f"there is no unit beside {cell} to convert to: give a plain number")
        return text  # such as a project called "12 High Street"

    def _cells_of_symbol(self, name: str) -> list[Address]:
        symbol = glossary.find(name)
        return [cell for cell, (found, _) in self._inputs.items() if found == symbol]

    @cached_property
    def _inputs(self) -> dict[Address, tuple[Symbol, str]]:
        """The value cells of the input blocks, each with its symbol and the unit beside it."""
        inputs: dict[Address, tuple[Symbol, str]] = {}
        for block in input_areas(self._book):
            for label in self._labels(block):
                symbol = glossary.find(self._text(label))
                unit = self._text(label.beside(2)) if block.width > 2 else ""
                if symbol and (unit or label.beside(1) not in inputs):
                    inputs[label.beside(1)] = (symbol, unit)
        return inputs

    def _labels(self, block: Area) -> Iterator[Address]:
        # A schedule has symbols across its first row, and no cell is "the" value of one.
        second = glossary.find(glossary.split_header(self._text(block.first.beside(1)))[0])
        below = self._book.constants.get(block.first._replace(row=block.top + 1))
        if block.width > 1 and not second and not isinstance(below, float):
            column = block._replace(right=block.left)
            yield from filter(column.holds, self._book.constants)

    def _text(self, cell: Address) -> str:
        values = self._calculated if cell in self._book.formulas else self._book.constants
        value = values.get(cell)
        return value.strip() if isinstance(value, str) else ""

    @cached_property
    def _calculated(self) -> dict[Address, Cell]:
        return evaluate(self._book).values

    def _unknown(self, name: str) -> str:
        known = [defined.name for defined in self._book.names.values()]
        known += [symbol.name for symbol, _ in self._inputs.values()]
        spellings = {item.casefold(): item for item in known if not item.startswith("_xl")}
        near = difflib.get_close_matches(name.casefold(), spellings)
        hint = f"; did you mean {' or '.join(spellings[item] for item in near)}?" if near else ""
        if advice := glossary.cube_advice(name):
            hint = f".{advice}"
        return (
            f"{name} is not a named cell, an input or an address (Sheet!B3) in this workbook{hint}"
        )
