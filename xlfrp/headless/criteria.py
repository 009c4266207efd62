"""COUNTIF and its family, and the lookups, comparing as the operators do."""

import fnmatch
import re
from collections.abc import Callable
from functools import lru_cache

from xlfrp.core.cells import Argument, Cell, CellError, Table
from xlfrp.headless.arithmetic import compare
from xlfrp.headless.marshalling import as_table
from xlfrp.headless.matrices import transpose

_OPERATOR = re.compile(r"<>|[<>]=?|=|")
_WILDCARD = re.compile(r"~[*?~]|\[")
_TOTALS: dict[str, Callable[[list[float]], Cell]] = {
    "SUM": lambda numbers: sum(numbers, 0.0),
    "AVERAGE": lambda numbers: sum(numbers) / len(numbers) if numbers else CellError("#DIV/0!"),
    "MAX": lambda numbers: max(numbers, default=0.0),
    "MIN": lambda numbers: min(numbers, default=0.0),
}

NumberReader = Callable[[str], Cell]


def total_if(read: NumberReader, kind: str, values: Table, *pairs: Argument) -> Cell:
    """The SUM, COUNT and so on of the values at which each range meets its criterion."""
    chosen = dict(enumerate(_cells(values)))
    for cells, criterion in zip(map(as_table, pairs[::2]), pairs[1::2], strict=True):
        if (len(cells), len(cells[0])) != (len(values), len(values[0])):
            return CellError("#VALUE!", "the ranges are not the same size")
        meets, tested = _test(as_table(criterion)[0][0], read), _cells(cells)
        chosen = {place: value for place, value in chosen.items() if meets(tested[place])}
    if kind == "COUNT":
        return float(len(chosen))
    error = next((value for value in chosen.values() if isinstance(value, CellError)), None)
    return error or _TOTALS[kind]([value for value in chosen.values() if isinstance(value, float)])


def _test(criterion: Cell, read: NumberReader) -> Callable[[Cell], bool]:
    symbol, wanted = "", 0.0 if criterion is None else criterion
    if isinstance(wanted, str):
        symbol = _OPERATOR.findall(wanted)[0]
        wanted = _typed(wanted[len(symbol) :], read)

    if isinstance(wanted, str) and wanted and symbol in ("", "="):
        fits = _matcher(wanted)
        return lambda cell: isinstance(cell, str) and fits(cell.lower()) is not None

    def equals(cell: Cell) -> bool:
        if wanted == "":
            return cell is None or (cell == "" and not symbol)
        if isinstance(wanted, float) and isinstance(cell, str) and symbol != "<>":
            cell = read(cell)
        if isinstance(wanted, CellError):
            return isinstance(cell, CellError) and cell.code == wanted.code
        if isinstance(wanted, str):
            return isinstance(cell, str) and _fits(cell, wanted)
        return type(cell) is type(wanted) and compare("=", cell, wanted) is True

    if symbol in ("", "=", "<>"):
        return lambda cell: equals(cell) != (symbol == "<>")
    return lambda cell: type(cell) is type(wanted) and compare(symbol, cell, wanted) is True


def _typed(text: str, read: NumberReader) -> float | str | bool | CellError:
    if text.upper() in ("TRUE", "FALSE"):
        return text.upper() == "TRUE"
    if re.fullmatch(r"#(N/A|NAME\?|(DIV/0|NULL|NUM|REF|VALUE)!)", text.upper()):
        return CellError(text.upper())
    return number if isinstance(number := read(text), float) else text


def _fits(text: str, pattern: str) -> bool:
    return _matcher(pattern)(text.lower()) is not None


@lru_cache(maxsize=1024)
def _matcher(pattern: str) -> Callable[[str], object]:
    escaped = _WILDCARD.sub(lambda found: f"[{found[0][-1]}]", pattern.lower())
    return re.compile(fnmatch.translate(escaped)).match


def match(wanted: Cell, among: Argument, mode: Cell = 1.0) -> Cell:
    table = as_table(among)
    if isinstance(wanted, CellError) or isinstance(mode, CellError):
        return wanted if isinstance(wanted, CellError) else mode
    if isinstance(mode, str) or min(len(table), len(table[0])) > 1:
        return CellError("#VALUE!" if isinstance(mode, str) else "#N/A")
    wanted = 0.0 if wanted is None else wanted
    if not mode:
        return xmatch(wanted, table, 2.0)
    # A binary search, as Excel's is, which passes over values of other types.
    cells, found, low = _cells(table), 0, 0
    high = len(cells) - 1
    while low <= high:
        middle = (low + high) // 2
        place = next((p for p in range(middle, high + 1) if type(cells[p]) is type(wanted)), None)
        if place is not None and compare("<=" if mode > 0 else ">=", cells[place], wanted):
            found = low = place + 1
        else:
            high = middle - 1
    return float(found) if found else CellError("#N/A")


def vlookup(wanted: Cell, within: Argument, column: Cell, nearest: Cell = True) -> Cell:
    table = as_table(within)
    mode = abs(nearest) if isinstance(nearest, float) else nearest
    row = match(wanted, [cells[:1] for cells in table], mode)
    if not isinstance(row, float) or not isinstance(column, float):
        return column if isinstance(row, float) else row
    if not 1 <= int(column) <= len(table[0]):
        return CellError("#VALUE!" if column < 1 else "#REF!")
    return table[int(row) - 1][int(column) - 1]


def hlookup(wanted: Cell, within: Argument, row: Cell, nearest: Cell = True) -> Cell:
    return vlookup(wanted, transpose(as_table(within)), row, nearest)


def lookup(wanted: Cell, within: Argument, results: Argument = None) -> Cell:
    table = as_table(within)
    table = transpose(table) if len(table[0]) > len(table) else table
    place = match(wanted, [row[:1] for row in table])
    answers = [row[-1] for row in table] if results is None else _cells(as_table(results))
    if not isinstance(place, float):
        return place
    return answers[int(place) - 1] if place <= len(answers) else CellError("#N/A")


def xmatch(wanted: Cell, among: Argument, mode: Cell = 0.0, order: Cell = 1.0) -> Cell:
    for argument in (wanted, mode, order):
        if isinstance(argument, CellError):
            return argument
    table, mode, order = as_table(among), mode or 0.0, order or 1.0
    if min(len(table), len(table[0])) > 1 or mode not in (-1, 0, 1, 2):
        return CellError("#VALUE!", "the lookup needs one row or column, and a known match mode")
    entries = list(enumerate(_cells(table), 1))
    best: tuple[Cell, Cell] = (CellError("#N/A"), None)
    beyond = ">" if mode == 1 else "<"
    for place, cell in reversed(entries) if order == -1 else entries:
        if type(cell) is not type(wanted):
            continue
        if mode == 2 and isinstance(cell, str) and _fits(cell, str(wanted)):
            return float(place)
        if compare("=", cell, wanted):
            return float(place)
        nearer = best[1] is None or compare(beyond, best[1], cell)
        if mode in (-1, 1) and nearer and compare(beyond, cell, wanted):
            best = (float(place), cell)
    return best[0]


def xlookup(
    wanted: Cell, among: Argument, results: Argument, missing: Argument = None, *modes: Cell
) -> Argument:
    keys, table = as_table(among), as_table(results)
    down = len(keys[0]) == 1
    if len(keys) != len(table) if down else len(keys[0]) != len(table[0]):
        return CellError("#VALUE!", "the ranges are not the same size")
    place = xmatch(wanted, among, *modes)
    if not isinstance(place, float):
        return missing if missing is not None and place == CellError("#N/A") else place
    index = int(place) - 1
    found: Table = [table[index]] if down else [[row[index]] for row in table]
    return found if len(found) > 1 or len(found[0]) > 1 else found[0][0]


def _cells(table: Table) -> list[Cell]:
    return [cell for row in table for cell in row]
