"""The calculations behind a workbook's verdict, found from the calls that it really made."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from xlfrp.core import glossary
from xlfrp.core.cells import Argument, CellError
from xlfrp.core.errors import InputError
from xlfrp.core.members import Entry
from xlfrp.core.result import Result, member_count
from xlfrp.core.symbols import Symbol
from xlfrp.core.values import is_blank
from xlfrp.core.working import Step
from xlfrp.functions import CATALOGUE
from xlfrp.functions.arguments import read_entries, unwrap
from xlfrp.functions.choosing import FRP_CHOOSE, FRP_CHOOSE_MESSAGE
from xlfrp.functions.general import FRP_VALUE
from xlfrp.functions.solving import frozen, solved
from xlfrp.headless.addresses import Address
from xlfrp.headless.callbacks import Call
from xlfrp.headless.layout import Layout
from xlfrp.headless.report.markup import shown


@dataclass
class Run:
    """One calculation on one set of inputs, however many cells read it."""

    title: str
    arguments: tuple[Argument, ...]
    entries: list[Entry] = field(default_factory=list)
    members: dict[int, str] = field(default_factory=dict)  # a schedule's, by index
    steps: dict[str, list[Step]] = field(default_factory=dict)  # by the title of their table
    refusals: dict[str, str] = field(default_factory=dict)
    symbols: list[str] = field(default_factory=list)  # the steps that cells ask for

    def heading(self, member: int) -> str:
        return f"{self.title}: {self.members[member]}"


def binding_calls(layout: Layout) -> Iterator[tuple[Address, Call]]:
    """Each distinct call outside the advisory cells, with the first cell that makes it."""
    advisory = layout.advisory(layout.evaluation.calls)
    seen: set[int] = set()
    for cell in sorted(layout.evaluation.calls, key=layout.order):
        if cell not in advisory:
            for call in layout.evaluation.calls[cell]:
                if id(call) not in seen:
                    seen.add(id(call))
                    yield cell, call


def has_working(call: Call) -> bool:
    function = CATALOGUE[call.function]
    chooses = function in (FRP_CHOOSE, FRP_CHOOSE_MESSAGE)
    return function.takes_inputs and bool(call.arguments) and not chooses


def find_runs(layout: Layout) -> list[Run]:
    runs: dict[tuple[Argument, ...], Run] = {}
    for cell, call in binding_calls(layout):
        if not has_working(call):
            continue
        function = CATALOGUE[call.function]
        name = unwrap(call.calculation)
        name = name.strip().lower() if isinstance(name, str) else "unknown"
        inputs = tuple(map(frozen, call.inputs))
        key = (name, *inputs)
        if key not in runs:
            runs[key] = _run(f"{name.capitalize()}, called in {cell}", name, inputs)
        asks = function is FRP_VALUE and len(call.arguments) > 1
        symbol = unwrap(call.arguments[1]) if asks else function.symbol
        if symbol and isinstance(symbol, str) and symbol not in runs[key].symbols:
            runs[key].symbols.append(symbol)
    return list(runs.values())


def _run(title: str, calculation: str, inputs: tuple[Argument, ...]) -> Run:
    run = Run(title, inputs)
    try:
        run.entries, blank_rows = read_entries(inputs)
        result = solved(calculation, inputs)
    except InputError as refusal:
        run.refusals[title] = str(refusal)
        return run
    count = member_count(result)
    if count is None:
        _record(run, title, result, 0)
    for member in range(count or 0):
        if member not in blank_rows:
            run.members[member] = _member_name(run.entries, member)
            _record(run, run.heading(member), result, member)
    return run


def _record(run: Run, heading: str, result: Result, member: int) -> None:
    try:
        run.steps[heading] = result.steps(member)
    except InputError as refusal:
        run.refusals[heading] = str(refusal)


def _member_name(entries: list[Entry], member: int) -> str:
    """Its number, as warnings give it, and its text in the first column that is not an input."""
    for entry in entries:
        if entry.in_schedule and not symbol_of(entry) and member < len(entry.raw):
            name = entry.raw[member]
            if not is_blank(name) and not isinstance(name, CellError):
                return f"member {member + 1} ({shown(name)})"
    return f"member {member + 1}"


def symbol_of(entry: Entry) -> Symbol | None:
    return glossary.find(glossary.split_header(entry.name)[0])
