"""Calculate every formula of a Book."""

from dataclasses import dataclass, field

import formualizer

from xlfrp.core.cells import Cell, CellError
from xlfrp.headless.addresses import Address, Area, quoted
from xlfrp.headless.book import Book
from xlfrp.headless.callbacks import Call, Callbacks, array_cell, new_workbook
from xlfrp.headless.files import FileError
from xlfrp.headless.marshalling import ENGINE_FAULT, cell_from_engine, to_engine
from xlfrp.headless.tracing import Precedents, spread_refusals, trace_errors, with_dependents
from xlfrp.headless.translation import SHARED_SHEET, Translator, Unsupported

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
    evaluation = Evaluation(dict(book.constants))
    workbook = new_workbook(book.dates_from_1904)
    callbacks = Callbacks()
    callbacks.register(workbook)
    try:
        _load(book, workbook, evaluation)
        workbook.evaluate_all()
    except (formualizer.ExcelEvaluationError, formualizer.ParserError, RuntimeError) as error:
        raise FileError(f"xlfrp cannot calculate this workbook: {error}") from None
    for fault in callbacks.faults:
        if isinstance(fault, Exception):
            raise FileError(f"xlfrp cannot calculate this workbook: {fault!r}") from fault
        raise fault
    _collect(book, workbook, callbacks, evaluation)
    spread_refusals(evaluation.values, evaluation.precedents, evaluation.refusals)
    evaluation.origins = trace_errors(evaluation.values, evaluation.precedents)
    evaluation.volatile = with_dependents(evaluation.volatile, evaluation.precedents)
    return evaluation


def input_areas(book: Book) -> list[Area]:
    """The ranges that formulas give to worksheet functions as inputs."""
    areas: list[Area] = []
    for cell, formula in book.formulas.items():
        if "FRP_" in formula.text.upper():
            translator = Translator(book, cell, 0, {})
            try:
                translator.translate()
            except (Unsupported, RecursionError):
                continue
            areas += translator.input_areas
    return list(dict.fromkeys(areas))


def _load(book: Book, workbook: formualizer.Workbook, evaluation: Evaluation) -> None:
    shared: dict[str, int] = {}
    for sheet in (*book.sheet_parts, SHARED_SHEET):
        workbook.add_sheet(sheet)
    for cell, value in book.constants.items():
        workbook.set_value(*cell, to_engine(value))
    for number, (cell, formula) in enumerate(book.formulas.items()):
        translator = Translator(book, cell, number, shared)
        try:
            workbook.set_formula(*cell, f"=XL_RESULT({number},{translator.translate()})")
        except Unsupported as refusal:
            evaluation.refusals[cell] = CellError(refusal.code, str(refusal))
        except RecursionError:
            evaluation.refusals[cell] = CellError("#VALUE!", "the formula is nested too deeply")
        if cell in evaluation.refusals:
            workbook.set_value(*cell, to_engine(evaluation.refusals[cell]))
        evaluation.precedents[cell] = list(dict.fromkeys(translator.precedents))
        evaluation.functions[cell] = translator.functions
        if translator.volatile:
            evaluation.volatile.add(cell)
        for member in formula.array.cells() if formula.array else ():
            if member != cell:
                position = f"{member.row - cell.row},{member.column - cell.column}"
                anchor = f"{quoted(cell.sheet)}!{cell.a1}"
                dynamic = str(formula.dynamic).upper()
                workbook.set_formula(
                    *member, f"=XL_ELEMENT({number},{position},{dynamic},{anchor})"
                )
                evaluation.precedents[member] = [
                    Area(*cell, cell.row, cell.column),
                    *evaluation.precedents[cell],
                ]
    for call, row in shared.items():
        workbook.set_formula(SHARED_SHEET, row, 1, f"={call}")


def _collect(
    book: Book, workbook: formualizer.Workbook, callbacks: Callbacks, evaluation: Evaluation
) -> None:
    for number, (cell, formula) in enumerate(book.formulas.items()):
        evaluation.calls[cell] = callbacks.calls[number]
        if number in callbacks.refusals:
            evaluation.refusals[cell] = callbacks.refusals[number]
        table = callbacks.results.get(number)
        area = formula.array or Area(*cell, cell.row, cell.column)
        if formula.dynamic and table and (len(table) > area.height or len(table[0]) > area.width):
            reason = "the result has outgrown the cells it spilled into: recalculate it in Excel"
            evaluation.refusals[cell] = CellError("#VALUE!", reason)
        for member in area.cells():
            value = cell_from_engine(workbook.get_value(*member))
            if isinstance(value, CellError) and value.code in _ENGINE_FAILURES:
                evaluation.refusals.setdefault(member, _ENGINE_FAILURES[value.code])
            elif isinstance(value, CellError) and table:
                offset = (member.row - cell.row, member.column - cell.column)
                explained = array_cell(table, *offset, formula.dynamic)
                value = explained if isinstance(explained, CellError) else value
            evaluation.values[member] = value
