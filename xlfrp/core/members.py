"""The one input reader: from symbols and raw values to checked members, whatever the host."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from itertools import dropwhile
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from xlfrp.core import glossary
from xlfrp.core.customary import any_customary, bare_among_customary, units_typed
from xlfrp.core.errors import InputError
from xlfrp.core.formula import parameters_of
from xlfrp.core.maths import anywhere
from xlfrp.core.points import Points, read_points
from xlfrp.core.relations import RELATIONS
from xlfrp.core.symbols import SYMBOLS, Symbol
from xlfrp.core.units import US_UNITS, standard_spelling
from xlfrp.core.values import Column, as_typed, is_blank, is_column, read_column, read_value

# Members solved at once: enough to hide Python's overhead, few enough to stay in cache.
_BATCH = 8192

# Schedules often carry these results, which are no misspelling of the inputs they resemble.
_RESULTS_LIKE_INPUTS = frozenset(
    map(glossary.key, ("M_Rd", "V_Rd", "M_n", "V_n", "M_Rd0", "eps_fd", "eps_f"))
)


class Entry(NamedTuple):
    """What was typed for one symbol: a value for all members, or a sequence of one each."""

    name: str
    raw: Any
    unit: str = ""
    in_schedule: bool = False  # a schedule may carry columns of its own


class Batch(NamedTuple):
    """Members that make the same choices and give the same symbols, so share a procedure."""

    members: NDArray[np.intp]
    values: dict[str, Any]
    zero: frozenset[str]  # parts that they say they do not have
    bare: tuple[str, ...]  # symbols typed with no unit, among others in US units


@dataclass
class Members:
    count: int | None = None  # None: one member, given as single values
    values: dict[str, Any] = field(default_factory=dict)
    refusals: dict[int, list[str]] = field(default_factory=lambda: defaultdict(list))
    ignored: list[str] = field(default_factory=list)
    # Kept only where something is typed in a US unit: each member's units, and its bare numbers.
    units: dict[str, NDArray[np.str_]] = field(default_factory=dict)
    bare: dict[str, NDArray[np.bool]] = field(default_factory=dict)

    def batches(self) -> Iterator[Batch]:
        """The members that were not refused, grouped."""
        sound = np.ones(self.count or 1, dtype=bool)
        sound[list(self.refusals)] = False
        members = np.flatnonzero(sound)
        traits = [
            _trait(name, value[members])
            for name, value in self.values.items()
            if isinstance(value, np.ndarray)
        ]
        traits += [bare[members].astype(np.int8) for bare in self.bare.values()]
        traits = [trait for trait in traits if (trait != trait[:1]).any()]
        groups = [members]
        if traits:
            kinds = np.unique(np.array(traits), axis=1, return_inverse=True)[1].ravel()
            order = np.argsort(kinds, kind="stable")
            groups = np.split(members[order], np.flatnonzero(np.diff(kinds[order])) + 1)
        for group in groups:
            for start in range(0, len(group), _BATCH):
                yield self._batch(group[start : start + _BATCH])

    def _batch(self, members: NDArray[np.intp]) -> Batch:
        values: dict[str, Any] = {}
        zero = set()
        for name, value in self.values.items():
            varies = isinstance(value, np.ndarray)
            first = value[members[0]] if varies else value
            if isinstance(value, Points):
                values[name] = value
                continue
            if math.isnan(first):
                continue
            if choices := SYMBOLS[name].choices:
                values[name] = choices[int(first)]
            else:
                values[name] = value[members] if varies else value
            if first == 0 and SYMBOLS[name].zero_means_none:
                zero.add(name)
        bare = tuple(name for name, among in self.bare.items() if among[members[0]])
        return Batch(members, values, frozenset(zero), bare)


def _trait(name: str, values: NDArray[np.float64]) -> NDArray[np.int8]:
    """What about these values decides a member's procedure."""
    symbol = SYMBOLS[name]
    kind = values if symbol.choices else (values == 0) & symbol.zero_means_none
    return np.where(np.isnan(values), -1, kind).astype(np.int8)


def read_members(entries: Iterable[Entry], inputs: Collection[str]) -> Members:
    """Read `entries`, later ones overriding earlier, for a calculation that takes `inputs`.

    A fault in one member's values is kept in `refusals`; one common to all raises InputError.
    """
    entries = list(entries)
    members = Members(_member_count(entries))
    typed: dict[str, list[Entry]] = defaultdict(list)
    problems: list[str] = []
    for entry in entries:
        name, unit = glossary.split_header(entry.name)
        symbol = glossary.find(name)
        if entry.in_schedule and (symbol is None or symbol.name not in inputs):
            members.ignored.append(entry.name)
        elif symbol is None:
            problems.append(f'"{name}" is not a symbol.{glossary.suggestion(name, SYMBOLS)}')
        elif _units_differ(unit, entry.unit):
            problems.append(f'"{entry.name}" has the unit "{entry.unit}" beside it too: keep one.')
        else:
            typed[symbol.name].append(entry._replace(unit=unit) if unit else entry)
    for name, layers in typed.items():
        try:
            value = _overlay(SYMBOLS[name], layers, members)
        except InputError as error:
            problems.append(str(error))
        else:
            if name in inputs:
                members.values[name] = value
    _note_customary(members, typed)
    if members.ignored:
        problems += _misspelt_columns(members, entries, inputs)
    problems += _broken_relations(members)
    if problems:
        raise InputError(" ".join(problems))
    return members


def refuse_repeats(entries: Iterable[Entry]) -> None:
    """Within one block, schedule or call, neither of two entries for a symbol is the later."""
    first: dict[str, Entry] = {}
    for entry in entries:
        symbol = glossary.find(glossary.split_header(entry.name)[0])
        if symbol is None or is_blank(entry.raw):
            continue
        earlier = first.setdefault(symbol.name, entry)
        if earlier is not entry:
            raise InputError(
                f'{symbol.name} is given twice, as "{earlier.name}" and "{entry.name}": keep one.'
            )


def _units_differ(first: str, second: str) -> bool:
    return len({standard_spelling(first), standard_spelling(second)} - {""}) > 1


def _member_count(entries: list[Entry]) -> int | None:
    counts = {len(entry.raw): entry.name for entry in entries if is_column(entry.raw)}
    if len(counts) > 1:
        sizes = ", ".join(f"{name} has {count}" for count, name in counts.items())
        raise InputError(f"The inputs differ in their number of members: {sizes}.")
    if 0 in counts:
        raise InputError(f"{counts[0]} has no members.")
    return next(iter(counts), None)


def _overlay(symbol: Symbol, layers: list[Entry], members: Members) -> Any:
    """Each member's last value that is not blank. What it overrides is not held against it."""
    if symbol.columns:
        curves = (read_points(symbol.name, symbol.columns, entry.raw) for entry in reversed(layers))
        return next(filter(None, curves), np.nan)
    merged: Column | None = None
    for entry in reversed(layers):
        if is_column(entry.raw):
            column = read_column(symbol, entry.raw, entry.unit)
        elif is_blank(entry.raw):
            continue
        elif merged is None:
            return np.float64(read_value(symbol, entry.raw, entry.unit))
        else:
            column = read_column(symbol, [entry.raw] * len(merged.values), entry.unit)
        if merged is None:
            merged = column
            continue
        vacant = np.isnan(merged.values)
        vacant[list(merged.refusals)] = False
        merged.values[vacant] = column.values[vacant]
        merged.refusals |= {i: why for i, why in column.refusals.items() if vacant[i]}
    if merged is None:
        return np.nan
    for member, refusal in merged.refusals.items():
        members.refusals[member].append(refusal)
    return merged.values


def _note_customary(members: Members, typed: dict[str, list[Entry]]) -> None:
    layers = {
        name: [(entry.raw, entry.unit) for entry in typed[name]]
        for name in members.values
        if SYMBOLS[name].unit in US_UNITS
    }
    if any(map(any_customary, layers.values())):
        members.units = {n: units_typed(each, members.count or 1) for n, each in layers.items()}
        us = members.values.get("units") == SYMBOLS["units"].choices.index("US")
        members.bare = bare_among_customary(members.units, us)


def _misspelt_columns(
    members: Members, entries: list[Entry], inputs: Collection[str]
) -> Iterator[str]:
    # What came before the schedule does not count as given: the column may be meant to override it.
    later = dropwhile(lambda entry: not entry.in_schedule, entries)
    given = {
        symbol.name
        for name, raw, *_ in later
        if (symbol := glossary.find(glossary.split_header(name)[0]))
        and not all(map(is_blank, raw if is_column(raw) else [raw]))
    }
    not_given = [name for name in inputs if name not in given]
    for header in members.ignored:
        name, _ = glossary.split_header(header)
        if glossary.find(name) or glossary.key(name) in _RESULTS_LIKE_INPUTS:
            continue
        if (loose := glossary.with_loose_unit(name)) and loose[0].name in not_given:
            yield f'The column "{name}" needs brackets: write "{loose[0].name} [{loose[1]}]".'
        elif "f_c" in not_given and (advice := glossary.cube_advice(name)):
            yield f'The column "{name}" is not a symbol.{advice}'
        elif meant := glossary.misspelt(name, not_given):
            yield f'The column "{name}" looks like {meant}, which the schedule lacks: rename it.'


def _broken_relations(members: Members) -> list[str]:
    """Refuse the members that break a relation, and return what all of them break."""
    common: list[str] = []
    for relation in RELATIONS:
        names = parameters_of(relation.broken)
        if not all(name in members.values for name in names):
            continue
        values = [members.values[name] for name in names]
        broken = relation.broken(*values)
        if not anywhere(broken):
            continue
        for member in np.flatnonzero(broken).tolist():
            shown = {
                name: as_typed(
                    SYMBOLS[name],
                    value[member] if np.ndim(value) else value,
                    str(members.units[name][member]) if name in members.units else "",
                )
                for name, value in zip(names, values, strict=True)
            }
            refusals = members.refusals[member] if np.ndim(broken) else common
            refusals.append(relation.message.format(**shown))
    return common
