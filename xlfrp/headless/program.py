"""A workbook's formulas, translated for the engine once for all the copies of a template."""

from collections import deque
from dataclasses import dataclass, field, replace

import formualizer

from xlfrp.core.cells import CellError
from xlfrp.headless.addresses import Address, Area, quoted
from xlfrp.headless.book import Book, Formula
from xlfrp.headless.readouts import Readout, find_readouts
from xlfrp.headless.terms import Unsupported
from xlfrp.headless.tracing import Precedents, with_dependents
from xlfrp.headless.translation import SHARED_SHEET, Translator


@dataclass
class Program:
    """Shared between workbooks, so never changed once it is made."""

    formulas: dict[Address, str] = field(default_factory=dict)
    readouts: dict[Address, Readout] = field(default_factory=dict)
    precedents: Precedents = field(default_factory=dict)
    functions: dict[Address, list[str]] = field(default_factory=dict)
    refusals: dict[Address, CellError] = field(default_factory=dict)
    volatile: set[Address] = field(default_factory=set)
    input_areas: list[Area] = field(default_factory=list)


_recent: deque[tuple[Book, Program]] = deque(maxlen=4)


def program_of(book: Book) -> Program:
    # The translator is not shown any value, so its work holds for any other values.
    outline = replace(book, constants={}, stored={}, formulas=dict(book.formulas))
    for known, program in _recent:
        if known == outline and _order(known) == _order(outline):
            return program
    program = _translate(outline)
    _recent.appendleft((outline, program))
    return program


def _order(book: Book) -> tuple[list[str], list[Address]]:
    return list(book.sheet_parts), list(book.formulas)


def _translate(book: Book) -> Program:
    program = Program()
    shared: dict[str, int] = {}
    passed: set[Area] = set()
    for number, (cell, formula) in enumerate(book.formulas.items()):
        translator = Translator(book, cell, number, shared)
        try:
            text = f"=XL_RESULT({number},{translator.translate()})"
            formualizer.parse(text)  # one that is too deep for the engine must fail alone
            program.formulas[cell] = text
            program.input_areas += translator.input_areas
        except Unsupported as refusal:
            program.refusals[cell] = CellError(refusal.code, str(refusal))
        except (RecursionError, formualizer.ParserError):
            program.refusals[cell] = CellError("#VALUE!", "the formula is nested too deeply")
        program.precedents[cell] = list(dict.fromkeys(translator.precedents))
        program.functions[cell] = translator.functions
        passed |= translator.passed
        if translator.volatile:
            program.volatile.add(cell)
        _fill_array(program, cell, number, formula)
    for call, row in shared.items():
        program.formulas[Address(SHARED_SHEET, row, 1)] = f"={call}"
    if not any("OFFSET(" in text for text in program.formulas.values()):
        program.readouts = find_readouts(program.formulas, program.precedents, passed)
    for cell in program.readouts:
        del program.formulas[cell]
    program.volatile = with_dependents(program.volatile, program.precedents)
    program.input_areas = list(dict.fromkeys(program.input_areas))
    return program


def _fill_array(program: Program, cell: Address, number: int, formula: Formula) -> None:
    if formula.array is None:
        return
    anchor = f"{quoted(cell.sheet)}!{cell.a1}"
    dynamic = str(formula.dynamic).upper()
    precedents = [Area(*cell, cell.row, cell.column), *program.precedents[cell]]
    for member in formula.array.cells():
        if member != cell:
            position = f"{member.row - cell.row},{member.column - cell.column}"
            program.formulas[member] = f"=XL_ELEMENT({number},{position},{dynamic},{anchor})"
            program.precedents[member] = precedents
