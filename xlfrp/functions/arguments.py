"""Tell input blocks, schedules and pairs apart, and hand their entries to the input reader."""

from collections.abc import Iterator, Sequence
from typing import TypeGuard

from xlfrp.core import glossary
from xlfrp.core.cells import Argument, Cell, CellError, Table
from xlfrp.core.errors import InputError
from xlfrp.core.members import Entry, refuse_repeats
from xlfrp.core.numbers import parse_quantity
from xlfrp.core.points import Rows, is_curve
from xlfrp.core.units import standard_spelling
from xlfrp.core.values import is_blank


def is_table(argument: Argument) -> TypeGuard[Table]:
    return isinstance(argument, list | tuple)


def unwrap(argument: Argument) -> Argument:
    """A range of one cell as that cell, since hosts differ on which they pass."""
    if is_table(argument) and len(argument) == 1 and len(argument[0]) == 1:
        return argument[0][0]
    return argument


def text_of(argument: Argument, what: str) -> str:
    cell = unwrap(argument)
    if isinstance(cell, CellError):
        raise InputError(f"The {what} holds the error {cell.code}: mend that cell.")
    if not isinstance(cell, str):
        raise InputError(f"The {what} must be one piece of text, in quotes or in a cell.")
    return cell


def read_entries(arguments: Sequence[Argument]) -> tuple[list[Entry], set[int]]:
    """The entries of all arguments in order, and the members that no schedule row describes."""
    entries: list[Entry] = []
    blank_rows: list[set[int]] = []
    remaining = iter(map(unwrap, arguments))
    for argument in remaining:
        if is_table(argument):
            if _is_schedule(argument):
                found = list(_schedule(argument))
                rows = enumerate(argument[1:])
                blank_rows.append({i for i, row in rows if all(map(is_blank, row))})
            else:
                found = list(_block(argument))
            refuse_repeats(found)
            entries += found
        elif isinstance(argument, CellError):
            raise InputError(f"An input is the error {argument.code}: mend its cell or its name.")
        elif isinstance(argument, str) and not is_blank(argument):
            entries.append(_pair(argument, remaining))
        elif not is_blank(argument):
            raise InputError(f'The value {argument} has no symbol: write it as "symbol", value.')
    return entries, set.intersection(*blank_rows) if blank_rows else set()


def _pair(name: str, remaining: Iterator[Argument]) -> Entry:
    try:
        value = next(remaining)
    except StopIteration:
        raise InputError(f'"{name}" has no value after it.') from None
    if not is_table(value):
        return Entry(name, value)
    if is_curve(name):
        return Entry(name, Rows(value))
    if len(value) > 1 and len(value[0]) > 1:
        raise InputError(f'The values after "{name}" must be one row or one column.')
    return Entry(name, [cell for row in value for cell in row])


def _is_symbol(cell: Cell) -> bool:
    return isinstance(cell, str) and glossary.find(glossary.split_header(cell)[0]) is not None


def _is_number(cell: Cell) -> bool:
    if not isinstance(cell, str):
        return isinstance(cell, float | int)
    try:
        parse_quantity(cell)
    except InputError:
        return False
    return True


def _is_choice(name: Cell, cell: Cell) -> bool:
    symbol = glossary.find(str(name))
    return symbol is not None and glossary.key(str(cell)) in map(glossary.key, symbol.choices)


def _is_unit(cell: Cell) -> bool:
    return isinstance(cell, str) and bool(standard_spelling(cell))


def _is_schedule(table: Table) -> bool:
    first, *others = table[0]
    if not others:
        return True
    # A block's first row holds a value where a schedule's holds a second heading.
    if _is_number(others[0]) or _is_choice(first, others[0]):
        return False
    below = [row[0] for row in table[1:] if not is_blank(row[0])]
    if any(map(_is_symbol, others)):
        # Members may be named A, B or D2. Rows named n_f are a block under a title such as Beam, B.
        named_as_inputs = all(map(_is_symbol, below)) and any("_" in str(cell) for cell in below)
        return _is_symbol(first) or not named_as_inputs
    return _is_symbol(first) and any(map(_is_number, below)) and not any(map(_is_symbol, below))


def _block(table: Table) -> Iterator[Entry]:
    for name, value, *rest in table:
        if isinstance(name, CellError):
            raise InputError(f"A symbol in the input block is the error {name.code}.")
        unit = rest[0] if rest else None
        if _is_symbol(name) and is_blank(value) and _is_number(unit):
            raise InputError(f"The value of {name} is in the column of units: move it left.")
        # A heading has no value, and the row of column titles is no input.
        if is_blank(name) or is_blank(value) or glossary.key(str(name)) == "symbol":
            continue
        if isinstance(unit, CellError):
            raise InputError(f"The unit of {name} is the error {unit.code}: mend that cell.")
        yield Entry(str(name), value, "" if unit is None else str(unit))


def _schedule(table: Table) -> Iterator[Entry]:
    headers, *rows = table
    for index, header in enumerate(headers):
        if isinstance(header, CellError):
            raise InputError(f"A heading of the schedule is the error {header.code}.")
        column = [row[index] for row in rows]
        # Only that row would fail, and the others would be read in the default units.
        if _is_symbol(header) and column and _is_unit(column[0]):
            raise InputError(
                f'"{column[0]}" under {header} is a unit: put it in the heading, as "E_f [GPa]", '
                "and leave out the row of units."
            )
        if not is_blank(header):
            yield Entry(str(header), column, in_schedule=True)
    if not any(map(_is_symbol, headers)):
        raise InputError(
            "A range has no symbols: put them down its first column or across its first row."
        )
