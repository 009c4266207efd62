"""What went in: the inputs of each calculation, the cells that were set, and a sheet's own sums."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from xlfrp.core import glossary
from xlfrp.core.cells import Argument, Cell
from xlfrp.core.members import Entry
from xlfrp.core.values import is_blank
from xlfrp.functions import CATALOGUE
from xlfrp.functions.arguments import is_table, unwrap
from xlfrp.headless.addresses import Address, Area
from xlfrp.headless.book import Book
from xlfrp.headless.engine import input_areas
from xlfrp.headless.layout import Layout
from xlfrp.headless.recalculation import Recalculation
from xlfrp.headless.report.markup import flag, number, right, row, shown, small, table, tag
from xlfrp.headless.report.runs import Run, binding_calls, has_working, symbol_of
from xlfrp.headless.report.working import qualified

_AS_TYPED = 10  # significant digits
_MEMBERS_ACROSS = 5
_MOST_OWN_CELLS = 500


def changes(recalculation: Recalculation, layout: Layout) -> Iterator[Element]:
    if not recalculation.set_cells:
        return
    yield tag("p", "The SHA-256 is of the file as it was. These cells were changed with --set.")
    rows = (
        row(
            str(cell),
            layout.label(cell),
            number(_content(recalculation.original, cell)),
            number(_content(recalculation.book, cell)),
            layout.unit(cell) if isinstance(layout.value(cell), float) else "",
        )
        for cell in recalculation.set_cells
    )
    values = [(right("In the file"), 3), (right("In this report"), 3)]
    yield table([("Cell", 2), ("Name", 2), *values, ("Unit", 1)], rows)


def _content(book: Book, cell: Address) -> str:
    if cell in book.formulas:
        return f"={book.formulas[cell].text}"
    return shown(book.constants.get(cell), _AS_TYPED) or "(empty)"


class Inputs:
    def __init__(self, layout: Layout, set_cells: list[Address]) -> None:
        self._layout = layout
        self._set_cells = set(set_cells)
        self._areas = input_areas(layout.book)
        self._listed: set[Address] = set()

    def tables(self, runs: list[Run], overall: str) -> Iterator[Element]:
        firsts: dict[tuple[Argument, ...], Run] = {}
        for run in runs:
            first = firsts.setdefault(run.arguments, run)
            if first is run:
                yield from self._of_run(run)
            else:
                yield tag("p", f"{run.title}, has the same inputs as {first.title}.")
        yield from self._direct_calls()
        # A template's formulas only fetch and lay out what the working shows.
        if not self._layout.named("table_checks"):
            yield from self._own_cells(overall)

    def _of_run(self, run: Run) -> Iterator[Element]:
        areas = [a for given in run.arguments for a in self._areas if self._holds(a, given)]
        columns = [entry for entry in run.entries if isinstance(entry.raw, list)]
        # A later value overrides an earlier one.
        single = {
            symbol_of(entry) or entry.name: entry
            for entry in run.entries
            if not isinstance(entry.raw, list) and not is_blank(entry.raw)
        }
        described = [("Input", 8), ("Symbol", 3), ("Unit", 2)]
        if single:
            rows = []
            for entry in single.values():
                cell = self._cell(areas, entry, entry.raw)
                place = small(str(cell) if cell else "in the call")
                rows.append(row(*_described(entry), self._value(entry.raw, cell), place))
            title = run.title + (": for all members, unless overridden" if columns else "")
            yield table([*described, (right("Value"), 4), ("Cell", 4)], rows, title)
        members = list(run.members)
        for start in range(0, len(members), _MEMBERS_ACROSS):
            group = members[start : start + _MEMBERS_ACROSS]
            rows = [
                row(*_described(entry), *(self._of_member(areas, entry, i) for i in group))
                for entry in columns
                if any(not is_blank(entry.raw[i]) for i in group)
            ]
            headings = [(right(run.members[i]), 3) for i in group]
            yield table([*described, *headings], rows, f"{run.title}: each member")

    def _of_member(self, areas: list[Area], entry: Entry, member: int) -> Element:
        value = entry.raw[member]
        return self._value(value, self._cell(areas, entry, value, member))

    def _value(self, value: Cell, cell: Address | None) -> Element:
        if cell:
            self._listed.add(cell)
        mark = flag("set") if cell in self._set_cells else None
        return number(mark, " ", shown(value, _AS_TYPED))

    def _holds(self, area: Area, argument: Argument) -> bool:
        if not is_table(argument) or not argument or len(argument[0]) != area.width:
            return False
        values = (value for line in argument for value in line)
        return len(argument) <= area.height and all(
            shown(value, 15) == shown(self._layout.value(cell), 15)
            for value, cell in zip(values, area.cells(), strict=False)
        )

    def _cell(self, areas: list[Area], entry: Entry, value: Cell, index: int = 0) -> Address | None:
        for area in reversed(areas):
            labels = area._replace(bottom=area.top) if entry.in_schedule else None
            for label in (labels or area._replace(right=area.left)).cells():
                if self._layout.value(label) == entry.name:
                    cell = label._replace(row=label.row + 1 + index) if labels else label.beside(1)
                    if shown(self._layout.value(cell), 15) == shown(value, 15):
                        return cell
                    break
        return None

    def _direct_calls(self) -> Iterator[Element]:
        rows = []
        for cell, call in binding_calls(self._layout):
            if not has_working(call) and call.function not in ("FRP_CHECK", "FRP_HELP"):
                names = [parameter.name for parameter in CATALOGUE[call.function].parameters]
                pairs = zip(names, call.arguments, strict=False)
                given = ", ".join(f"{name} = {_argument(value)}" for name, value in pairs)
                rows.append(row(str(cell), call.function, given, number(_argument(call.result))))
        if rows:
            columns = [("Cell", 3), ("Function", 3), ("Arguments", 8), (right("Value"), 3)]
            yield table(columns, rows, "Functions that show no steps")

    def _own_cells(self, overall: str) -> Iterator[Element]:
        layout, book = self._layout, self._layout.book
        typed = {cell for cell, value in book.constants.items() if isinstance(value, float)}
        cells = sorted((typed - self._listed) | set(book.formulas), key=layout.order)
        rows = [
            row(
                str(cell),
                layout.label(cell),
                _content(book, cell) if cell in book.formulas else "typed",
                self._value(qualified(layout.value(cell), overall, "this cell"), cell),
            )
            for cell in cells[:_MOST_OWN_CELLS]
        ]
        if rows:
            columns = [("Cell", 3), ("Label", 4), ("Formula", 8), (right("Value"), 3)]
            yield table(columns, rows, "The workbook's own numbers and formulas")
        if len(cells) > len(rows):
            yield tag("p", f"{len(cells) - len(rows)} more cells are not listed.")


def _described(entry: Entry) -> tuple[str, str, str]:
    name, unit = glossary.split_header(entry.name)
    symbol = symbol_of(entry)
    values = entry.raw if isinstance(entry.raw, list) else [entry.raw]
    # Text such as "165 GPa" carries its own unit.
    plain = any(isinstance(value, float) for value in values)
    default = symbol.unit if symbol and plain else ""
    return symbol.description if symbol else "(not an input)", name, entry.unit or unit or default


def _argument(argument: Argument) -> str:
    value = unwrap(argument)
    if is_table(value):
        return "{" + "; ".join(", ".join(map(shown, line)) for line in value) + "}"
    return shown(value)  # type: ignore[arg-type]
