"""What stays the same in a workbook when rows are inserted, by which its rows are recognised."""

from collections import defaultdict
from collections.abc import Callable, Hashable

from xlfrp.headless.addresses import Address
from xlfrp.headless.book import Book
from xlfrp.headless.verify.formulas import Parts, split_formula

Rows = dict[int, set[Hashable]]  # each row's constants and formula shapes, with their columns


class Outline:
    def __init__(self, book: Book, is_input: Callable[[Address], bool] = lambda _: False) -> None:
        self.formulas = {
            cell: split_formula(formula.text, cell.sheet) for cell, formula in book.formulas.items()
        }
        self.names = {
            (scope and scope.casefold(), key): split_formula(name.text, scope or "")
            for (scope, key), name in book.names.items()
        }
        self.rows: dict[str, Rows] = {sheet.casefold(): {} for sheet in book.sheet_parts}
        self.inputs: dict[str, Rows] = {sheet: {} for sheet in self.rows}
        for cell, value in book.constants.items():
            rows = (self.inputs if is_input(cell) else self.rows)[cell.sheet.casefold()]
            rows.setdefault(cell.row, set()).add((cell.column, value))
        alike: dict[Hashable, list[Parts]] = defaultdict(list)
        for cell, parts in self.formulas.items():
            sheet = cell.sheet.casefold()
            self.rows[sheet].setdefault(cell.row, set()).add((cell.column, "=", parts.shape))
            alike[sheet, cell.column, parts.shape].append(parts)
        # Names, and formulas with no twin, can be found in a copy before its rows are known.
        self.landmarks = {key: group[0] for key, group in alike.items() if len(group) == 1}
        self.landmarks.update(self.names.items())
