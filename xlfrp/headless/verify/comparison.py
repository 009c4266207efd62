"""Compare the sheets, cells and names of a copy with its master's."""

from collections import defaultdict
from collections.abc import Iterator

from xlfrp.core.cells import Cell
from xlfrp.headless.addresses import Address
from xlfrp.headless.book import Book
from xlfrp.headless.verify.alignment import Alignment
from xlfrp.headless.verify.formulas import Parts
from xlfrp.headless.verify.master import Master, is_excels
from xlfrp.headless.verify.outline import Outline
from xlfrp.headless.verify.report import Finding, Kind, cell_text
from xlfrp.headless.verify.values import Tolerance

_FIFTEEN_DIGITS = Tolerance(1e-14, 0.0)  # all that LibreOffice saves


class Comparison:
    def __init__(self, master: Master, book: Book) -> None:
        self._master, self._book = master, book
        self._outline = Outline(book)
        self._alignment = Alignment(master.outline, self._outline)
        self._sheets = {old: new for old in master.book.sheet_parts if (new := book.sheet(old))}
        self._fixed = [
            cell
            for cell in (*master.book.formulas, *master.book.constants)
            if cell.sheet in self._sheets
            and (cell in master.book.formulas or not master.is_input(cell))
        ]
        self.cells_compared = len(self._fixed)

    def findings(self) -> Iterator[Finding]:
        for sheet in self._master.book.sheet_parts:
            if sheet not in self._sheets:
                yield Finding(Kind.SHEET_REMOVED, label=sheet, detail="deleted or renamed")
        for sheet in self._book.sheet_parts:
            if sheet not in self._sheets.values():
                yield Finding(Kind.SHEET_ADDED, label=sheet, note=True)
        yield from filter(None, map(self._changed_cell, self._fixed))
        yield from self._added_cells()
        yield from self._changed_names()
        yield from self._added_names()

    def _changed_cell(self, old: Address) -> Finding | None:
        master, row = self._master, self._alignment.row(old)
        new = Address(self._sheets[old.sheet], row or old.row, old.column)
        found, expected = _content(self._book, new) if row else None, _content(master.book, old)
        detail = "" if row else "its row was deleted; the address is the master's"
        if old not in master.book.formulas:
            if new not in self._book.formulas and _FIFTEEN_DIGITS.accepts(found, expected):
                return None
            note = not master.locks[old.sheet].marks_inputs
            detail = detail or "the master's sheet does not mark its inputs" * note
            return Finding(Kind.CONSTANT_CHANGED, new, "", found, expected, detail, note)
        if found is None:
            kind = Kind.FORMULA_DELETED
        elif new not in self._book.formulas:
            kind = Kind.FORMULA_OVERWRITTEN
        elif not self._same(master.outline.formulas[old], self._outline.formulas[new]):
            kind = Kind.FORMULA_CHANGED
        elif not self._same_array(old, new):
            kind, detail = Kind.FORMULA_CHANGED, "it differs in being an array, or in its size"
        else:
            return None
        note = bool(row) and master.may_overwrite(old)
        return Finding(
            kind, new, "", found, expected, "the master allows it" * note or detail, note
        )

    def _same(self, old: Parts, new: Parts) -> bool:
        moved = [self._alignment.area(area) for area, _ in old.references]
        return old.shape == new.shape and moved == [area for area, _ in new.references]

    def _same_array(self, old_cell: Address, new_cell: Address) -> bool:
        old, new = self._master.book.formulas[old_cell], self._book.formulas[new_cell]
        if old.array is None or new.array is None:
            # Excel marks a formula as dynamic when it is merely typed again.
            return old.array == new.array or bool(new.dynamic and new.array and new.array.size == 1)
        return old.dynamic or self._alignment.area(old.array)[1:] == new.array[1:]

    def _added_cells(self) -> Iterator[Finding]:
        master, old_sheets = self._master, {new: old for old, new in self._sheets.items()}
        inserted: dict[Address, list[Address]] = defaultdict(list)
        for cell in (*self._book.constants, *self._book.formulas):
            if cell.sheet not in old_sheets:
                continue
            row = self._alignment.origin(cell)
            if row is None:
                inserted[cell._replace(column=1)].append(cell)
                continue
            old = Address(old_sheets[cell.sheet], row, cell.column)
            if old in master.book.formulas or old in master.book.constants or master.is_input(old):
                continue
            found = _content(self._book, cell)
            if found != "" and master.locks[old.sheet].marks_inputs and master.reads(old):
                detail = "the master keeps this cell empty, and reads it"
                yield Finding(Kind.CONSTANT_CHANGED, cell, found=found, detail=detail)
            elif found != "":
                yield Finding(Kind.CELL_ADDED, cell, found=found, note=True)
        for start, cells in inserted.items():
            yield from self._inserted_row(old_sheets[start.sheet], sorted(cells))

    def _inserted_row(self, old_sheet: str, cells: list[Address]) -> Iterator[Finding]:
        """The row is listed. In a column of locked formulas, it may hold only that formula."""
        master, above = self._master, cells[0]
        while (old_row := self._alignment.origin(above)) is None:
            above = above._replace(row=above.row - 1)
        typed, is_read = [], False
        for cell in cells:
            upper = Address(old_sheet, old_row, cell.column)
            lower = upper._replace(row=old_row + 1)
            is_read = is_read or (master.reads(upper) and master.reads(lower))
            first, second = map(master.outline.formulas.get, (upper, lower))
            source = above._replace(column=cell.column)
            found = _content(self._book, cell)
            if not (first and second and first.shape == second.shape) or master.is_input(upper):
                typed.append(cell_text(found))
            elif not self._is_filled_down(source, cell):
                is_formula = cell in self._book.formulas
                kind = Kind.FORMULA_CHANGED if is_formula else Kind.FORMULA_OVERWRITTEN
                detail = f"an inserted row does not continue the formula of {source.a1}"
                yield Finding(kind, cell, "", found, _content(master.book, upper), detail)
        detail = "it is in a range that the master reads, so it can change results" * is_read
        yield Finding(Kind.ROW_INSERTED, cells[0], "", " | ".join(typed), None, detail, note=True)

    def _is_filled_down(self, source: Address, cell: Address) -> bool:
        old, new = map(self._outline.formulas.get, (source, cell))
        if not old or not new or old.shape != new.shape:
            return False
        moved = [reference.filled_down(cell.row - source.row) for reference in old.references]
        return moved == [area for area, _ in new.references]

    def _changed_names(self) -> Iterator[Finding]:
        for (scope, key), old in self._master.book.names.items():
            if is_excels(key) or (scope and scope not in self._sheets):
                continue
            cell, area = None, self._master.book.area(old.text)
            if area and area.sheet in self._sheets:
                cell = self._alignment.area(area).first._replace(sheet=self._sheets[area.sheet])
            new = self._book.names.get((scope and self._sheets[scope], key))
            if new is None:
                yield Finding(Kind.NAME_REMOVED, cell, old.name, None, f"={old.text}")
                continue
            folded = (scope and scope.casefold(), key)
            before, after = self._master.outline.names[folded], self._outline.names[folded]
            # Without its $, a name means another cell to each formula that uses it.
            if not self._same(before, after) or _anchors(before) != _anchors(after):
                yield Finding(Kind.NAME_CHANGED, cell, old.name, f"={new.text}", f"={old.text}")

    def _added_names(self) -> Iterator[Finding]:
        known = self._master.outline.names
        for (scope, key), new in self._book.names.items():
            if is_excels(key) or (scope and scope.casefold(), key) in known:
                continue
            kind, detail = Kind.NAME_ADDED, ""
            if scope in self._sheets.values() and (None, key) in known:
                kind, detail = Kind.NAME_CHANGED, f"on {scope}, it hides the master's name"
            elif key.startswith("advisory"):
                detail = "it silences the warnings of its cells"
            area = self._book.area(new.text)
            cell = area.first if area else None
            yield Finding(kind, cell, new.name, f"={new.text}", None, detail, note=not detail)


def _content(book: Book, cell: Address) -> Cell:
    formula = book.formulas.get(cell)
    return f"={formula.text}" if formula else book.constants.get(cell)


def _anchors(parts: Parts) -> list[str]:
    return ["".join(c for c in cells if c in "$:") for _, cells in parts.references]
