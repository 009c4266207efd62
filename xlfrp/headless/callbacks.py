"""The Python functions that translated formulas call, and the record of what they saw."""

import marshal
from collections import defaultdict
from collections.abc import Callable
from functools import cache, partial
from typing import Any, NamedTuple

import formualizer

from xlfrp.core.cells import Argument, Cell, CellError, Table
from xlfrp.functions import CATALOGUE
from xlfrp.headless import arithmetic, criteria, texts
from xlfrp.headless.formats import UnknownFormat, format_number, left_to_engine
from xlfrp.headless.marshalling import (
    as_table,
    cell_from_engine,
    element,
    from_engine,
    to_engine,
)
from xlfrp.headless.matrices import OF_TABLES, refuse_if_huge
from xlfrp.headless.scratch import Scratch

REPLACEMENTS: dict[str, Callable[..., Cell]] = {
    **texts.REPLACEMENTS,
    "FLOOR": arithmetic.floor,
    "FLOOR.MATH": arithmetic.floor_math,
    "FLOOR.PRECISE": arithmetic.floor_math,
    "CEILING": arithmetic.ceiling,
    "CEILING.MATH": arithmetic.ceiling_math,
    "CEILING.PRECISE": arithmetic.ceiling_math,
}


class Call(NamedTuple):
    """One call of a worksheet function."""

    function: str
    arguments: tuple[Argument, ...]
    result: Argument

    @property
    def calculation(self) -> Argument:
        """For a function that takes inputs: its own calculation, or the one that it is given."""
        return CATALOGUE[self.function].calculation or self.arguments[0]

    @property
    def inputs(self) -> tuple[Argument, ...]:
        """What that calculation was given, including what the function itself fixes."""
        function = CATALOGUE[self.function]
        return (*self.arguments[len(function.parameters) :], *function.fixed)


class Callbacks:
    """Cells identify themselves by number, since the engine does not say who is calling."""

    def __init__(self, dates_from_1904: bool) -> None:
        self.results: dict[int, Table] = {}
        self.calls: dict[int, list[Call]] = defaultdict(list)
        self.refusals: dict[int, CellError] = {}
        self.faults: list[BaseException] = []
        self._tickets: dict[tuple[str, tuple[bytes, ...]], int] = {}
        self._arguments: dict[bytes, Argument] = {}
        self._answers: list[tuple[Call, Any]] = []
        self._scratch = Scratch(dates_from_1904)

    def register(self, workbook: formualizer.Workbook) -> None:
        elementwise: dict[str, Callable[..., Cell]] = {
            **REPLACEMENTS,
            "COMPARE": arithmetic.compare,
            "DIGITS": arithmetic.to_15_digits,
            "SNAP": arithmetic.snap_to_zero,
            "TEXT": texts.as_text,
            "JOIN": texts.join,
            "OPERATE": self._scratch.operate,
            "SIZE": _size,
            "EACH": self._scratch.call,
            "FORMAT": self._format,
        }
        functions: dict[str, Callable[..., Any]] = {
            **{name: partial(_for_each, function) for name, function in elementwise.items()},
            **{name: partial(_of_tables, function) for name, function in OF_TABLES.items()},
            "TOTAL_IF": partial(_of_arguments, self._total_if),
            "HLOOKUP": partial(_of_arguments, criteria.hlookup),
            "VLOOKUP": partial(_of_arguments, criteria.vlookup),
            "LOOKUP": partial(_of_arguments, criteria.lookup),
            "MATCH": partial(_of_arguments, criteria.match),
            "XLOOKUP": partial(_of_arguments, criteria.xlookup),
            "XMATCH": partial(_of_arguments, criteria.xmatch),
            "ANSWER": self._answer,
            "BLANK": lambda: None,
            "CALL": self._call,
            "ELEMENT": self._element,
            "PICK": self.pick,
            "RESULT": self.result,
            "SINGLE": self._single,
        }
        for name, function in functions.items():
            guarded = partial(self._guarded, function)
            workbook.register_function(f"XL_{name}", guarded, min_args=0, max_args=None)

    def _guarded(self, function: Callable[..., Any], *values: Any) -> Any:
        # The engine would turn an exception into a #VALUE! that IFERROR could hide.
        try:
            return function(*values)
        except BaseException as fault:
            self.faults.append(fault)
            raise

    def result(self, number: float, value: Any) -> Any:
        """Keep a formula's whole result: a cell of the engine drops an error's reason."""
        if isinstance(value, (float, str)):
            self.results[int(number)] = [[value]]
            return value
        table = self.results[int(number)] = as_table(from_engine(value))
        return _stored(element(table, 0, 0))

    def _element(self, number: float, row: float, column: float, dynamic: bool, anchor: Any) -> Any:
        """One cell of an array formula. `anchor` makes the engine calculate the array first."""
        table = self.results.get(int(number))
        if table is None:
            return anchor
        return _stored(array_cell(table, int(row), int(column), dynamic))

    def _call(self, name: str, *values: Any) -> int:
        """Call a worksheet function, and return the ticket with which cells fetch its answer."""
        spellings = [marshal.dumps(value, 2) for value in values]  # these tell TRUE from 1
        key = (name, tuple(spellings))
        if key not in self._tickets:
            for spelling, value in zip(spellings, values, strict=True):
                if spelling not in self._arguments:
                    self._arguments[spelling] = from_engine(value)
            arguments = tuple(self._arguments[spelling] for spelling in spellings)
            result = CATALOGUE[name](*arguments)
            self._tickets[key] = len(self._answers)
            self._answers.append((Call(name, arguments, result), _for_engine(result, arguments)))
        return self._tickets[key]

    def _answer(self, number: float, ticket: Any) -> Any:
        if isinstance(ticket, dict):  # the call is part of a circular reference
            return ticket
        call, answer = self._answers[int(ticket)]
        self.calls[int(number)].append(call)
        return answer

    def pick(self, number: float, ticket: Any, row: Any, column: Any) -> Any:
        """INDEX into an answer, without handing the engine the whole table."""
        answer = self._answer(number, ticket)
        for value in (answer, row, column):
            if isinstance(value, dict):
                return value
        table = answer if isinstance(answer, list) else [[answer]]
        if row < 0 or column < 0:
            return to_engine(CellError("#VALUE!", "INDEX was given a negative position"))
        row, column = int(row), int(column)
        if row > len(table) or column > len(table[0]):
            return to_engine(CellError("#REF!", "INDEX is past the end of the function's result"))
        if row and column:
            return table[row - 1][column - 1]
        rows = table[row - 1 : row] if row else table
        return [cells[column - 1 : column] if column else cells for cells in rows]

    def _single(self, number: float, value: Any) -> Any:
        if isinstance(value, list) and (len(value) != 1 or len(value[0]) != 1):
            reason = "the formula gives several values where one is needed"
            return to_engine(self._refuse(number, reason))
        return value[0][0] if isinstance(value, list) else value

    def _format(self, number: float, value: Cell, pattern: Cell) -> Cell:
        pattern = texts.as_text(pattern)
        if isinstance(value, CellError) or isinstance(pattern, CellError):
            return value if isinstance(value, CellError) else pattern
        amount = self._scratch.number(value) if isinstance(value, str) else value
        try:
            if value is not None and not isinstance(amount, float):
                if pattern != "@" and ("@" in pattern or pattern.count(";") > 2):
                    raise UnknownFormat
                return texts.as_text(value)
            if left_to_engine(pattern):
                return self._scratch.call("TEXT", amount or 0.0, pattern)
            return format_number(amount if isinstance(amount, float) else 0.0, pattern)
        except UnknownFormat:
            return self._refuse(number, f'xlfrp cannot calculate TEXT with the format "{pattern}"')

    def _total_if(self, kind: Argument, values: Argument, *pairs: Argument) -> Cell:
        return criteria.total_if(self._scratch.number, str(kind), as_table(values), *pairs)

    def _refuse(self, number: float, reason: str) -> CellError:
        return self.refusals.setdefault(int(number), CellError("#VALUE!", reason))


def array_cell(table: Table, row: int, column: int, dynamic: bool) -> Cell:
    if dynamic and (row >= len(table) or column >= len(table[0])):
        return ""
    return element(table, row, column)


def _stored(value: Cell) -> Any:
    if isinstance(value, CellError):
        return to_engine(CellError(value.code))
    return 0.0 if value is None else value


def _size(rows: Cell, columns: Cell) -> Cell:
    if isinstance(rows, float) and isinstance(columns, float):
        refuse_if_huge(rows, columns)
    return rows


def _of_arguments(function: Callable[..., Argument], *values: Any) -> Any:
    return to_engine(function(*(from_engine(value) for value in values)))


def _of_tables(function: Callable[..., Argument], *values: Any) -> Any:
    return to_engine(function(*(as_table(from_engine(value)) for value in values)))


def _for_each(function: Callable[..., Cell], *values: Any) -> Any:
    if not any(isinstance(value, list) for value in values):
        return to_engine(function(*map(cell_from_engine, values)))
    tables = [as_table(from_engine(value)) for value in values]
    rows = range(max(len(table) for table in tables))
    columns = range(max(len(table[0]) for table in tables if table))
    refuse_if_huge(len(rows), len(columns))
    return [
        [to_engine(function(*(element(table, r, c) for table in tables))) for c in columns]
        for r in rows
    ]


def _for_engine(result: Argument, arguments: tuple[Argument, ...]) -> Any:
    """A result for the engine. An error that is only passed on keeps its first reason."""

    @cache
    def given() -> list[CellError]:
        cells = (cell for argument in arguments for row in as_table(argument) for cell in row)
        return [cell for cell in cells if isinstance(cell, CellError)]

    def answer(cell: Cell) -> Cell:
        if not isinstance(cell, CellError):
            return "" if cell is None else cell
        source = next((error for error in given() if error.code in cell.reason), cell)
        return CellError(cell.code, source.reason)

    table = [[answer(cell) for cell in row] for row in as_table(result)]
    return to_engine(table if as_table(result) is result else table[0][0])
