"""Work through a procedure for a batch of members, solving each step once and only on demand."""

import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from xlfrp.core.errors import InputError, NoSolutionError, XlfrpError
from xlfrp.core.maths import Mask, anywhere
from xlfrp.core.points import Points
from xlfrp.core.procedure import Procedure, Rule, missing
from xlfrp.core.symbols import SYMBOLS
from xlfrp.core.units import US_UNITS, convert
from xlfrp.core.verdict import within
from xlfrp.core.words import quantity


@dataclass(frozen=True, eq=False)
class Fault:
    """Why a step, and every step that follows from it, has no value for some members."""

    members: Mask
    message: str
    error: type[XlfrpError] = InputError
    missing: str = ""


class Outcome(NamedTuple):
    value: Any
    faults: tuple[Fault, ...] = ()

    def failed(self) -> Any:
        failed: Any = np.False_
        for fault in self.faults:
            failed = failed | fault.members
        return failed


def of_member(value: Any, member: int) -> Any:
    return value[member] if isinstance(value, np.ndarray) and value.ndim else value


class Evaluation:
    def __init__(self, procedure: Procedure, values: Mapping[str, Any]) -> None:
        self.procedure = procedure
        self._values = values
        self._outcomes: dict[str, Outcome] = {}
        self._units = US_UNITS if procedure.choice("units", "SI") == "US" else {}

    def outcome(self, symbol: str) -> Outcome:
        # Members that have failed go on as NaN beside the others, and are reported by their faults.
        with np.errstate(all="ignore"):
            return self._outcome(symbol)

    def working_unit(self, symbol: str) -> str:
        """The unit in which formulas take and give `symbol`, whatever the units of the results."""
        rule = self.procedure.rules.get(symbol)
        return rule.unit if rule else SYMBOLS[symbol].unit

    def unit(self, symbol: str) -> str:
        return self.in_units_asked(self.working_unit(symbol))

    def in_units_asked(self, unit: str) -> str:
        return self._units.get(unit, unit)

    def read(self, *symbols: str) -> list[Any]:
        """A single member's models, and its values in the working units. Raises if one fails."""
        if error := self.error(symbols, 0):
            raise error
        return [of_member(self.outcome(symbol).value, 0) for symbol in symbols]

    def result(self, symbol: str) -> Any:
        """Every member's value in the units asked for, with no regard to faults."""
        value = self.outcome(symbol).value
        if value is None or not self._units or self.working_unit(symbol) not in self._units:
            return value
        return convert(value, self.working_unit(symbol), self.unit(symbol))

    def value(self, symbol: str, member: int) -> float | str | XlfrpError:
        """One member's result, or the error that takes its place."""
        if error := self.error([symbol], member):
            return error
        value = of_member(self.result(symbol), member)
        is_text = isinstance(value, str | Points) or value.dtype.kind == "U"
        return str(value) if is_text else float(value)

    def error(self, symbols: Iterable[str], member: int) -> XlfrpError | None:
        """Every reason why these symbols fail for one member, as one error."""
        faults = dict.fromkeys(
            fault
            for symbol in symbols
            for fault in self.outcome(symbol).faults
            if of_member(fault.members, member)
        )
        if not faults:
            return None
        reasons = dict.fromkeys(self.fill_in(fault.message, member) for fault in faults)
        bad_input = any(fault.error is InputError for fault in faults)
        return (InputError if bad_input else NoSolutionError)(" ".join(reasons))

    def fill_in(self, message: str, member: int) -> str:
        def shown(field: re.Match[str]) -> str:
            value = of_member(self.result(field[1]), member)
            return "?" if value is None else quantity(value, self.unit(field[1]), digits=4)

        return re.sub(r"\{(\w+)\}", shown, message)

    def _outcome(self, symbol: str) -> Outcome:
        outcome = self._outcomes.get(symbol)
        if outcome is None:
            # Stored before it is vetted, so that a refusal can read the value it refuses.
            outcome = self._outcomes[symbol] = self._compute(symbol)
            if outcome.value is not None:
                outcome = self._outcomes[symbol] = self._vet(symbol, outcome)
        return outcome

    def _compute(self, symbol: str) -> Outcome:
        if symbol in self.procedure.absent:
            return Outcome(np.float64(0))
        if self.procedure.given(symbol):
            return Outcome(self._values[symbol])
        rule = self.procedure.rules.get(symbol)
        if rule is None:
            return Outcome(None, (Fault(True, missing(symbol), missing=symbol),))
        values, faults = self._gather(rule.arguments)
        if values is None:
            return Outcome(None, self._in_its_place(rule, faults))
        if faults and symbol == "verdict":
            faults = self._unless_it_fails_anyway(faults)
        value = rule.formula.function(*values)
        # Python's own floats raise on division by zero; numpy's give what _vet reports.
        return Outcome(np.float64(value) if type(value) in (float, int) else value, faults)

    def _gather(self, symbols: Iterable[str]) -> tuple[list[Any] | None, tuple[Fault, ...]]:
        """The values of `symbols`, None if one has failed for all members, and their faults."""
        outcomes = [self._outcome(symbol) for symbol in symbols]
        faults = tuple({fault: None for outcome in outcomes for fault in outcome.faults})
        if faults and any(outcome.value is None for outcome in outcomes):
            return None, faults
        return [outcome.value for outcome in outcomes], faults

    def _unless_it_fails_anyway(self, faults: tuple[Fault, ...]) -> tuple[Fault, ...]:
        """A failed check is a FAIL, even where a warning reads a step that has no solution."""
        u_max = self._outcome("u_max")
        undecided = u_max.failed() | within(u_max.value, 1)
        return tuple(
            fault
            if fault.error is InputError
            else replace(fault, members=fault.members & undecided)
            for fault in faults
        )

    @staticmethod
    def _in_its_place(rule: Rule, faults: tuple[Fault, ...]) -> tuple[Fault, ...]:
        """Report a derived input as missing itself, with what would do instead."""
        lacking = [fault.missing for fault in faults if fault.missing]
        if rule.kind != "derived" or not lacking:
            return faults
        own = Fault(True, missing(rule.symbol, lacking), missing=rule.symbol)
        return (own, *(fault for fault in faults if not fault.missing))

    def _vet(self, symbol: str, outcome: Outcome) -> Outcome:
        for refusal in self.procedure.refusals.get(symbol, ()):
            values, faults = self._gather(refusal.arguments)
            outcome = Outcome(outcome.value, tuple(dict.fromkeys(outcome.faults + faults)))
            if values is None:
                return Outcome(None, outcome.faults)
            outcome = _fail(outcome, refusal.condition(*values), refusal.message, refusal.error)
        if not _is_finite(outcome.value):
            message = f"{symbol} has no finite value for these inputs."
            outcome = _fail(outcome, ~np.isfinite(outcome.value), message, NoSolutionError)
        return outcome


def _is_finite(value: Any) -> bool:
    if isinstance(value, np.ndarray):
        return value.dtype.kind != "f" or bool(np.isfinite(value).all())
    return not isinstance(value, float) or math.isfinite(value)


def _fail(outcome: Outcome, members: Mask, message: str, error: type[XlfrpError]) -> Outcome:
    """Add a fault for those of `members` that have none yet: the first cause is the one to mend."""
    members = members & ~outcome.failed()
    if not anywhere(members):
        return outcome
    return Outcome(outcome.value, (*outcome.faults, Fault(members, message, error)))
