"""Calculate every formula of a Book."""

from dataclasses import dataclass, field

import formualizer

from xlfrp.core.cells import Cell, CellError
from xlfrp.headless.addresses import Address, Area
from xlfrp.headless.book import Book
from xlfrp.headless.callbacks import Call, Callbacks, array_cell
from xlfrp.headless.files import FileError
from xlfrp.headless.marshalling import ENGINE_FAULT, cell_from_engine, to_engine
from xlfrp.headless.program import Program, program_of
from xlfrp.headless.readouts import Values
from xlfrp.headless.scratch import new_workbook
from xlfrp.headless.tracing import Precedents, spread_refusals, trace_errors
from xlfrp.headless.translation import SHARED_SHEET

_ENGINE_FAILURES = {
    "#CIRC!": CellError("#REF!", "the formula is part of a circular reference, or depends on one"),
    ENGINE_FAULT: CellError("#VALUE!", "xlfrp cannot calculate this formula"),
}


@dataclass
class Evaluation:
    values: dict[Address, Cell]
    precedents: Precedents = field(default_factory=dict)  # has a key for each calculated cell
    functions: dict[Address, list[str]] = field(default_factory=dict)  # named in the formula
    calls: dict[Address, list[Call]] = field(default_factory=dict)  # really made
    refusals: dict[Address, CellError] = field(default_factory=dict)  # could not be calculated
    origins: dict[Address, Address] = field(default_factory=dict)  # where each error began
    volatile: set[Address] = field(default_factory=set)  # are, or depend on, TODAY, RAND and so on


def evaluate(book: Book) -> Evaluation:
    program = program_of(book)
    evaluation = Evaluation(
        dict(book.constants),
        dict(program.precedents),
        dict(program.functions),
        refusals=dict(program.refusals),
        volatile=set(program.volatile),
    )
    workbook = new_workbook(book.dates_from_1904)
    callbacks = Callbacks(book.dates_from_1904)
    callbacks.register(workbook)
    try:
        _load(book, program, workbook)
        workbook.evaluate_all()
    except (formualizer.ExcelEvaluationError, formualizer.ParserError, RuntimeError) as error:
        raise FileError(f"xlfrp cannot calculate this workbook: {error}") from None
    for fault in callbacks.faults:
        if isinstance(fault, Exception) and not isinstance(fault, FileError):
            raise FileError(f"xlfrp cannot calculate this workbook: {fault!r}") from fault
        raise fault
    values = Values(workbook, callbacks)
    for cell, readout in program.readouts.items():
        values[cell] = readout(values)
    _collect(book, values, callbacks, evaluation)
    spread_refusals(evaluation.values, evaluation.precedents, evaluation.refusals)
    evaluation.origins = trace_errors(evaluation.values, evaluation.precedents)
    return evaluation


def input_areas(book: Book) -> list[Area]:
    """The ranges that formulas give to worksheet functions as inputs."""
    return list(program_of(book).input_areas)


def _load(book: Book, program: Program, workbook: formualizer.Workbook) -> None:
    for sheet in (*book.sheet_parts, SHARED_SHEET):
        workbook.add_sheet(sheet)
    for cell, value in (book.constants | program.refusals).items():
        workbook.set_value(*cell, to_engine(value))
    for cell, formula in program.formulas.items():
        workbook.set_formula(*cell, formula)


def _collect(book: Book, values: Values, callbacks: Callbacks, evaluation: Evaluation) -> None:
    for number, (cell, formula) in enumerate(book.formulas.items()):
        evaluation.calls[cell] = callbacks.calls[number]
        if number in callbacks.refusals:
            evaluation.refusals[cell] = callbacks.refusals[number]
        table = callbacks.results.get(number)
        area = formula.array
        if (
            area
            and formula.dynamic
            and table
            and (len(table) > area.height or len(table[0]) > area.width)
        ):
            reason = "the result has outgrown the cells it spilled into: recalculate it in Excel"
            evaluation.refusals[cell] = CellError("#VALUE!", reason)
        for member in area.cells() if area else (cell,):
            value = cell_from_engine(values[member])
            if isinstance(value, CellError) and value.code in _ENGINE_FAILURES:
                evaluation.refusals.setdefault(member, _ENGINE_FAILURES[value.code])
            elif isinstance(value, CellError) and table:
                offset = (member.row - cell.row, member.column - cell.column)
                explained = array_cell(table, *offset, formula.dynamic)
                value = explained if isinstance(explained, CellError) else value
            evaluation.values[member] = value
