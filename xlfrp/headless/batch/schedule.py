"""From a schedule's bytes to the table of its members and their results."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from xlfrp.core.calculation import Calculation
from xlfrp.core.cells import Cell
from xlfrp.core.errors import InputError
from xlfrp.core.glossary import key, split_header
from xlfrp.headless.batch.columns import GIVEN, Column, Naming
from xlfrp.headless.batch.csv_reader import read_csv
from xlfrp.headless.batch.grid import Grid, text_of
from xlfrp.headless.batch.inputs import Inputs, read_inputs
from xlfrp.headless.batch.layout import MISPLACED, Layout, find_layout
from xlfrp.headless.batch.results import CONCLUSION, LEGEND, MESSAGE, Results, solve_all

_WORKBOOK_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


@dataclass(frozen=True)
class Options:
    settings: Mapping[str, str] = field(default_factory=dict)
    mapping: Mapping[str, str] = field(default_factory=dict)
    results: Sequence[str] = ()
    sheet: str | None = None
    encoding: str | None = None


@dataclass(frozen=True)
class Schedule:
    layout: Layout  # without the results of an earlier run among its columns
    inputs: Inputs
    results: Results
    delimiter: str
    notes: list[str]

    def headers(self) -> list[str]:
        taken = set(map(key, self.results))
        return [*(_header(column, taken) for column in self.layout.columns), *self.results]

    def rows(self) -> Iterator[tuple[list[Cell], list[Cell]]]:
        """Each member's own cells, as typed, and its results."""
        indices = [column.index for column in self.layout.columns]
        for row, *results in zip(self.layout.members, *self.results.values(), strict=True):
            yield [row.cells[index] for index in indices], results


def run_schedule(calculation: Calculation, data: bytes, options: Options) -> Schedule:
    naming = Naming(calculation, options.mapping)
    grid = _read(data, naming, options)
    layout = find_layout(grid.rows, naming)
    notes = grid.notes + _drop_earlier_results(layout)
    inputs = read_inputs(layout, calculation, options.settings, grid.delimiter)
    results = solve_all(calculation, inputs.members, options.results)
    return Schedule(layout, inputs, results, grid.delimiter or ",", notes + inputs.notes)


def _read(data: bytes, naming: Naming, options: Options) -> Grid:
    if data.startswith(_WORKBOOK_SIGNATURES):
        from xlfrp.headless.batch.xlsx_reader import read_xlsx

        return read_xlsx(data, naming, options.sheet)
    if options.sheet:
        raise InputError("--sheet is for a workbook, but the schedule is text.")
    return read_csv(data, naming, options.encoding)


def _drop_earlier_results(layout: Layout) -> list[str]:
    """An old verdict must not stand beside the new one. The legend lists what a run added."""
    columns = {column.header: column for column in layout.columns}
    if LEGEND not in columns:
        return []
    legends = {text_of(row.cells[columns[LEGEND].index]) for row in layout.members}
    listed = {split_header(item)[0] for legend in legends for item in legend.split(", ")}
    earlier = (listed - {""}) | {*CONCLUSION, MESSAGE, LEGEND}
    layout.columns = [each for each in layout.columns if each.symbol or each.header not in earlier]
    if MESSAGE in columns:
        # A ragged row was written out square, so only its message still tells.
        for member, row in enumerate(layout.members):
            if (message := text_of(row.cells[columns[MESSAGE].index])).startswith(MISPLACED):
                layout.refusals[member] = message
    return ["The results of an earlier run are replaced."]


def _header(column: Column, taken: set[str]) -> str:
    name, unit = split_header(column.header)
    header = f"{column.header} [{column.unit}]" if column.unit and not unit else column.header
    return GIVEN + header if key(name) in taken else header
