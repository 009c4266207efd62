"""Hand a schedule's columns to the one input reader."""

from collections import Counter
from collections.abc import Iterator, Mapping
from itertools import chain
from string import digits
from typing import NamedTuple

from xlfrp.core.calculation import Calculation
from xlfrp.core.cells import Cell
from xlfrp.core.errors import InputError
from xlfrp.core.glossary import key, split_header
from xlfrp.core.members import Entry, Members, read_members, refuse_repeats
from xlfrp.core.symbols import SYMBOLS
from xlfrp.headless.batch.columns import Column
from xlfrp.headless.batch.decimals import decimal_marks, settle
from xlfrp.headless.batch.grid import Percentage, text_of
from xlfrp.headless.batch.layout import Layout


class Inputs(NamedTuple):
    members: Members
    cells: dict[int, list[Cell]]  # by column, with numbers such as 1,200 settled
    decimal_mark: str
    notes: list[str]


def read_inputs(
    layout: Layout, calculation: Calculation, settings: Mapping[str, str], delimiter: str
) -> Inputs:
    entries = [Entry(name, value) for name, value in settings.items()]
    refuse_repeats(entries)
    common = read_members(entries, calculation.inputs)
    _set_aside_idle_position(layout, calculation, common)
    cells = {
        each.index: [row.cells[each.index] for row in layout.members] for each in layout.inputs
    }
    marks = decimal_marks(chain.from_iterable(cells.values()))
    ambiguous: list[tuple[int, str]] = []
    notes: list[str] = []
    nothing = [None] * len(layout.members)
    for column in layout.columns:
        if not column.symbol:
            if not (column.set_aside or _is_foreign(column, layout)):
                entries.append(Entry(column.header, nothing, in_schedule=True))
            continue
        own = cells[column.index]
        raws: list[Cell] = []
        for member, cell in enumerate(own):
            try:
                own[member] = settled = settle(cell, marks, point_by_default=delimiter == ",")
            except InputError as error:
                ambiguous.append((member, f"{column.symbol}: {error}."))
                settled = cell = None
            if settled is not cell and not notes:
                notes.append(f'Going by the other inputs, "{cell}" is read as {settled}.')
            raws.append(text_of(settled) if isinstance(settled, Percentage) else settled)
        entries.append(Entry(column.input_name, raws, column.unit, in_schedule=True))
    members = _read(entries, calculation)
    notes += _suspect_columns(layout, members)
    for member, refusal in ambiguous:
        members.refusals[member].append(refusal)
    # Where cells may lie in the wrong columns, their other faults would only mislead.
    members.refusals.update({member: [why] for member, why in layout.refusals.items()})
    if both := [column.symbol for column in layout.inputs if column.symbol in common.values]:
        notes.append(f"--set fills only the empty cells of {', '.join(both)}.")
    if unused := [name for name in settings if not _is_used(name, calculation)]:
        notes.append(f"--set {', '.join(unused)}: not used by {calculation.name}.")
    comma = marks == {","} or (not marks and delimiter == ";")
    return Inputs(members, cells, "," if comma else ".", notes)


def _set_aside_idle_position(layout: Layout, calculation: Calculation, common: Members) -> None:
    """With no point load to place, a column `a` is something else, such as a block's depth."""
    given = {column.symbol for column in layout.inputs} | set(common.values)
    if "P" in calculation.inputs and given.isdisjoint(("P", "P_0")):
        for column in layout.inputs:
            if column.symbol == "a" and not column.target:
                column.symbol, column.set_aside = "", True


def _is_foreign(column: Column, layout: Layout) -> bool:
    """Whether, among headers that need --map, it is too faintly like an input to be a slip.

    Such are two letters, as c_b is like C_E, and a given input with a number, as E_f2 is like E_fv.
    """
    name = key(split_header(column.header)[0])
    given = {key(each.symbol) for each in layout.inputs}
    faint = len(name) < 3 or name.rstrip(digits) in given
    return faint and any(each.target for each in layout.inputs)


def _suspect_columns(layout: Layout, members: Members) -> Iterator[str]:
    """Columns that most members fail on, so may spell a symbol only by chance."""
    blamed = Counter(
        why.split()[0].rstrip(":") for whys in members.refusals.values() for why in whys
    )
    for column in layout.inputs:
        if not column.target and 2 * blamed[column.symbol] > max(len(layout.members), 2):
            yield (
                f'Most rows fail on "{column.label}" ({SYMBOLS[column.symbol].description}). '
                f'If it means something else, add --map "{column.label}="'
            )


def _is_used(name: str, calculation: Calculation) -> bool:
    return bool(read_members([Entry(name, None)], calculation.inputs).values)


def _read(entries: list[Entry], calculation: Calculation) -> Members:
    try:
        return read_members(entries, calculation.inputs)
    except InputError as error:
        if "The column" not in str(error):
            raise
        hint = "Or adopt a column with --map COLUMN=SYMBOL, or set it aside with --map COLUMN="
        raise InputError(f"{error} {hint}") from None
