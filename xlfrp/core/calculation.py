"""A named calculation: the inputs it takes, and the procedure it follows for a given member."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

from xlfrp.core import glossary
from xlfrp.core.errors import InputError
from xlfrp.core.members import Batch
from xlfrp.core.procedure import Procedure
from xlfrp.core.symbols import SYMBOLS
from xlfrp.core.words import listing


@dataclass(frozen=True, eq=False)
class Calculation:
    name: str
    summary: str
    inputs: tuple[str, ...]
    declare: Callable[[Procedure], None]

    def plan(self, batch: Batch) -> "Plan":
        choices = frozenset(item for item in batch.values.items() if isinstance(item[1], str))
        return _plan(self, choices, frozenset(batch.values), batch.zero, batch.bare)


class Plan:
    """A declared procedure, ready to be looked up and reported."""

    def __init__(self, calculation: Calculation, procedure: Procedure) -> None:
        self.procedure = procedure
        self._calculation = calculation
        shown = {name: rule for name, rule in procedure.rules.items() if rule.kind != "model"}
        used = procedure.leading_to(procedure.targets)
        self.steps = [rule for name, rule in shown.items() if name in used]
        self.warnings = procedure.warnings_on(procedure.targets)
        self._symbols = {glossary.key(name): name for name in (*calculation.inputs, *shown)}

    def symbol(self, name: str) -> str:
        """The input or step that `name` spells."""
        alias = glossary.find(name)
        symbol = self._symbols.get(glossary.key(alias.name if alias else name))
        if symbol is None:
            hint = glossary.suggestion(name, self._symbols.values())
            raise InputError(
                f'"{name}" is not a step of {self._calculation.name} for these inputs.{hint}'
            )
        return symbol


@lru_cache(maxsize=512)
def _plan(
    calculation: Calculation,
    choices: frozenset[tuple[str, str]],
    given: frozenset[str],
    zero: frozenset[str],
    bare: tuple[str, ...],
) -> Plan:
    procedure = Procedure(dict(choices), given, zero)
    if bare:
        read_as = listing([f"{name} in {SYMBOLS[name].unit}" for name in bare])
        message = f"a value with no unit is metric, even among US units: {read_as}."
        procedure.warn("", "mixed units", lambda: True, message)
    calculation.declare(procedure)
    return Plan(calculation, procedure)
