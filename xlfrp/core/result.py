"""The answers of one calculation, for one member or many."""

from collections.abc import Iterable
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from xlfrp.core.calculation import Calculation, Plan
from xlfrp.core.errors import InputError, XlfrpError
from xlfrp.core.evaluation import Evaluation, of_member
from xlfrp.core.members import Entry, Members, read_members
from xlfrp.core.working import Check, Step, check_of, step_of


class _Part(NamedTuple):
    members: NDArray[np.intp]
    plan: Plan
    evaluation: Evaluation


class Result:
    """What `xlfrp.calculate` returns. Steps are solved when first asked for, and only once.

    With arrays, pass a member's index to the methods.
    """

    def __init__(self, calculation: Calculation, members: Members) -> None:
        self._count = members.count
        self._ignored = members.ignored
        self._refused = {i: " ".join(reasons) for i, reasons in members.refusals.items()}
        self._parts: list[_Part] = []
        for batch in members.batches():
            try:
                plan = calculation.plan(batch)
            except InputError as error:
                if members.count is None:
                    raise
                self._refused |= dict.fromkeys(batch.members.tolist(), str(error))
            else:
                evaluation = Evaluation(plan.procedure, batch.values)
                self._parts.append(_Part(batch.members, plan, evaluation))

    def __getitem__(self, symbol: str) -> Any:
        """The value of a step or input, or an array of them.

        One member that fails raises. In an array it is NaN (None for text) and `error` says why,
        unless bad input leaves no member with a value, which raises too.
        """
        if self._count is None:
            value = self._value(symbol, 0)
            if isinstance(value, XlfrpError):
                raise value
            return value
        values, solved = self._column(symbol)
        if not solved.any() and isinstance(error := self.error(symbol), InputError):
            raise error
        return values

    def error(self, symbol: str, member: int = 0) -> XlfrpError | None:
        """Why `symbol` has no value, or None if it has one."""
        value = self._value(symbol, member)
        return value if isinstance(value, XlfrpError) else None

    def steps(self, member: int = 0) -> list[Step]:
        """The whole working, in order, with the defaults it assumed."""
        (_, plan, evaluation), index = self._locate(member)
        return [step_of(evaluation, rule, index) for rule in plan.steps]

    def checks(self, member: int = 0) -> list[Check]:
        (_, plan, evaluation), index = self._locate(member)
        return [check_of(evaluation, criterion, index) for criterion in plan.procedure.criteria]

    def warnings(self, member: int = 0, symbol: str | None = None) -> list[str]:
        """What lies outside the method's scope: all of it, or what concerns one step."""
        (_, plan, evaluation), index = self._locate(member)
        procedure = plan.procedure
        names = plan.warnings if symbol is None else procedure.warnings_on([plan.symbol(symbol)])
        return [
            evaluation.fill_in(procedure.warnings[name].message, index)
            for name in names
            for outcome in [evaluation.outcome(name)]
            if not of_member(outcome.failed(), index) and of_member(outcome.value, index)
        ]

    def message(self, member: int = 0) -> str:
        """In words, why any step failed and what is outside the scope; empty if nothing."""
        try:
            (_, plan, evaluation), index = self._locate(member)
        except InputError as error:
            return str(error)
        failure = evaluation.error(plan.procedure.targets, index)
        return " ".join(([str(failure)] if failure else []) + self.warnings(member))

    def _value(self, symbol: str, member: int) -> float | str | XlfrpError:
        try:
            (_, plan, evaluation), index = self._locate(member)
            return evaluation.value(plan.symbol(symbol), index)
        except InputError as error:
            return error

    def _column(self, symbol: str) -> tuple[NDArray[Any], NDArray[np.bool]]:
        """Every member's value, and which members have one."""
        values: NDArray[Any] = np.full(self._count or 1, np.nan)
        solved = np.zeros(len(values), dtype=bool)
        for members, plan, evaluation in self._parts:
            try:
                name = plan.symbol(symbol)
            except InputError:
                continue
            outcome = evaluation.outcome(name)
            if outcome.value is None:
                continue
            found = np.broadcast_to(evaluation.result(name), members.shape)
            if found.dtype.kind == "U" and values.dtype != object:
                values = np.full(len(values), None)
            sound = np.broadcast_to(~outcome.failed(), members.shape)
            values[members[sound]] = found[sound]
            solved[members] = sound
        return values, solved

    @cached_property
    def _places(self) -> dict[int, tuple[_Part, int]]:
        return {
            member: (part, index)
            for part in self._parts
            for index, member in enumerate(part.members.tolist())
        }

    def _locate(self, member: int) -> tuple[_Part, int]:
        member = range(self._count or 1)[member]
        if member in self._refused:
            raise InputError(self._refused[member])
        return self._places[member]


def solve(calculation: Calculation, entries: Iterable[Entry]) -> Result:
    return Result(calculation, read_members(entries, calculation.inputs))


def member_count(result: Result) -> int | None:
    """How many members a schedule gave, or None for a single member."""
    return result._count


def only_evaluation(result: Result) -> Evaluation:
    """That of a single member, whose models hold more than its steps show."""
    return result._locate(0)[0].evaluation


def ignored_columns(result: Result) -> list[str]:
    return result._ignored


def values_or_errors(result: Result, symbol: str) -> list[float | str | XlfrpError]:
    """Each member's value, or the error that takes its place."""
    if result._count is None:
        return [result._value(symbol, 0)]
    values, solved = result._column(symbol)
    found = values.tolist()
    for member in np.flatnonzero(~solved).tolist():
        found[member] = result._value(symbol, member)
    return found
