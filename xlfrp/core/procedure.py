"""Declare a design procedure: its steps, refusals, warnings and checks.

Declaring computes nothing. A formula's parameters name the inputs and steps that it needs, so a
result asks only for the inputs that lead to it.
"""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass
from graphlib import TopologicalSorter
from typing import Any, Literal, NamedTuple

from xlfrp.core.errors import InputError, NoSolutionError, XlfrpError
from xlfrp.core.formula import Formula, Source, Standing, constant, parameters_of
from xlfrp.core.maths import Mask
from xlfrp.core.symbols import SYMBOLS
from xlfrp.core.verdict import governing, greatest, utilisation, verdict
from xlfrp.core.words import listing

# Bind a parameter to this where the member has no such term.
ABSENT = "_absent"

_NO_FACTORS = Source("factors = none", Standing.MECHANICS)


@dataclass(frozen=True)
class Rule:
    """How one symbol gets its value."""

    symbol: str
    formula: Formula
    arguments: tuple[str, ...]
    description: str = ""
    unit: str = ""
    heading: str = ""
    # step: worked out. model: an object that steps share, not shown. default: an input's value
    # unless given. derived: likewise, but from other inputs that the user may give in its place.
    kind: Literal["step", "model", "default", "derived"] = "step"


class Refusal(NamedTuple):
    condition: Callable[..., Mask]
    arguments: tuple[str, ...]
    message: str
    error: type[XlfrpError]


class Caution(NamedTuple):
    about: str  # it concerns this symbol and all that follows from it; "" for every step
    message: str


class Criterion(NamedTuple):
    name: str
    description: str
    demand: str
    limit: str


class Procedure:
    """The procedure for members that made these choices and gave these inputs."""

    def __init__(
        self, choices: Mapping[str, str], given: Collection[str], zero: Collection[str]
    ) -> None:
        self._choices = choices
        self._zero = zero
        self._given = set(given)
        self._heading = ""
        self._aliases: dict[str, str] = {}
        self.rules: dict[str, Rule] = {}
        self.absent: set[str] = {ABSENT}
        self.refusals: dict[str, list[Refusal]] = defaultdict(list)
        self.warnings: dict[str, Caution] = {}
        self.criteria: list[Criterion] = []
        self.targets: list[str] = []  # the steps that the working leads to

    def given(self, *symbols: str) -> bool:
        return self._given.issuperset(symbols)

    def any_given(self, *symbols: str) -> bool:
        return not self._given.isdisjoint(symbols)

    def has(self, symbol: str) -> bool:
        """Whether a part that may be 0 for none, such as top steel, is given and is there."""
        return symbol in self._given and symbol not in self._zero

    def choice(self, symbol: str, default: str | None = None) -> str:
        """A choice on which the procedure branches."""
        chosen = self._choices.get(symbol, default)
        if chosen is None:
            raise InputError(missing(symbol))
        return chosen

    def source_of(self, symbol: str) -> Source:
        """What the step or default already declared for `symbol` cites."""
        source = self.rules[symbol].formula.source
        assert source
        return source

    def heading(self, text: str) -> None:
        self._heading = text

    def alias(self, **symbols: str) -> None:
        """Feed these parameters of all later steps from other symbols, as f_y for f_yd."""
        self._aliases |= symbols

    def step(
        self, formula: Formula, symbol: str = "", description: str = "", /, **bind: str
    ) -> None:
        """Add a step, under the formula's own symbol and description unless others are given.

        `bind` feeds a parameter from a symbol of another name.
        """
        self._add("step", formula, symbol, description, bind)

    def model(self, name: str, function: Callable[..., Any], /, **bind: str) -> None:
        """Add an object that several steps read, such as a solved section."""
        if not isinstance(function, Formula):
            function = Formula(function, parameters_of(function))
        self._add("model", function, name, "", bind)

    def vary(self, name: str, target: str, *varying: str) -> None:
        """Add a model: the step `target` as a function of `varying`, with all else held.

        A search for what is required then runs the very steps that check what is provided.
        """
        needed = self.leading_to([target], stopping_at=varying)
        chain = [
            self.rules[symbol]
            for symbol in self._in_order(needed - set(varying))
            if not self.leading_to([symbol]).isdisjoint(varying)
        ]
        changing = {rule.symbol for rule in chain} | set(varying)
        read = (target, *(each for rule in chain for each in rule.arguments))
        held = tuple(dict.fromkeys(each for each in read if each not in changing))

        def model(*held_values: Any) -> Callable[..., Any]:
            def trial(*trial_values: Any) -> Any:
                values = dict(zip((*held, *varying), (*held_values, *trial_values), strict=True))
                for rule in chain:
                    values[rule.symbol] = rule.formula(*(values[each] for each in rule.arguments))
                return values[target]

            return trial

        self._add("model", Formula(model, held), name, "", {})

    def default(self, *formulas: Formula) -> None:
        """Give each of these inputs a value where the user does not."""
        for formula in formulas:
            self._add("default", formula, "", "", {})

    def factor(self, *formulas: Formula) -> None:
        """Default these safety factors. With `factors` = none they are 1, even if given."""
        if self.choice("factors", "design") == "none":
            self._given -= {formula.symbol for formula in formulas}
            formulas = tuple(constant(formula.symbol, 1.0, _NO_FACTORS) for formula in formulas)
        self.default(*formulas)

    def derive(self, formula: Formula, symbol: str = "", /, **bind: str) -> None:
        """Work out an input from others, unless it is given."""
        self._add("derived", formula, symbol, "", bind)

    def leave_out(self, *symbols: str) -> None:
        """The member has no such thing: these are 0, and their terms are not displayed."""
        self.absent.update(symbols)

    def refuse(
        self,
        symbol: str,
        condition: Callable[..., Mask],
        message: str,
        error: type[XlfrpError] = InputError,
        **bind: str,
    ) -> None:
        """Where `condition` holds, `symbol` and all that follows from it fail with `message`.

        In a message, `{x}` stands for the value of x with its unit.
        """
        arguments = tuple(bind.get(name, name) for name in parameters_of(condition))
        self.refusals[symbol].append(Refusal(condition, arguments, message, error))

    def warn(
        self, about: str, name: str, condition: Callable[..., Mask], message: str, /, **bind: str
    ) -> None:
        """Where `condition` holds, values stand but no verdict that rests on `about` can be OK."""
        self.model(f"_warning {name}", condition, **bind)
        self.warnings[f"_warning {name}"] = Caution(about, f"Warning ({name}): {message}")

    def check(self, name: str, description: str, demand: str, limit: str, source: Source) -> None:
        """Require `demand` ≤ `limit`. The step `u_<name>` is the utilisation."""
        self.criteria.append(Criterion(name, description, demand, limit))
        bind = {"demand": demand, "limit": limit}
        self.step(utilisation(source), f"u_{name}", description, **bind)
        self.report(f"u_{name}")
        # Otherwise a negative limit would pass, as a negative utilisation.
        message = f"{limit} = {{{limit}}} is not positive, so the {name} check cannot be made."
        self.refuse(f"u_{name}", lambda limit: limit <= 0, message, NoSolutionError, limit=limit)

    def report(self, *symbols: str) -> None:
        """Show these steps, and what leads to them, even though no check needs them."""
        self.targets += symbols

    def conclude(self) -> None:
        """Add `u_max`, `governing` and `verdict`, from the checks and warnings so far."""
        self.heading("Verdict")
        utilisations = tuple(f"u_{criterion.name}" for criterion in self.criteria)
        self.step(greatest(utilisations))
        self.step(governing(utilisations))
        self.step(verdict(tuple(self.warnings_on(self.targets))))
        self.report("governing", "verdict")

    def leading_to(self, symbols: Iterable[str], stopping_at: Collection[str] = ()) -> set[str]:
        """These symbols, and every input and step that they follow from."""
        found: set[str] = set()
        pending = list(symbols)
        while pending:
            symbol = pending.pop()
            if symbol not in found:
                found.add(symbol)
                if symbol in self.rules and not self.given(symbol) and symbol not in stopping_at:
                    # What only a warning reads is no part of the working.
                    pending += set(self.rules[symbol].arguments) - set(self.warnings)
        return found

    def warnings_on(self, symbols: Iterable[str]) -> list[str]:
        """The warnings that would concern any of these symbols."""
        symbols = list(symbols)
        concerned = self.leading_to(self.targets if "verdict" in symbols else symbols) | {""}
        return [name for name, caution in self.warnings.items() if caution.about in concerned]

    def _in_order(self, among: set[str]) -> list[str]:
        """The steps among these, each after those that it reads."""
        reads = {
            symbol: among.intersection(self.rules[symbol].arguments)
            for symbol in among
            if symbol in self.rules and not self.given(symbol)
        }
        return [symbol for symbol in TopologicalSorter(reads).static_order() if symbol in reads]

    def _add(
        self, kind: Any, formula: Formula, symbol: str, description: str, bind: Mapping[str, str]
    ) -> None:
        symbol = symbol or formula.symbol
        if symbol in self.rules or not set(bind) <= set(formula.parameters):
            raise TypeError(f"{symbol} is declared twice, or binds a parameter that it lacks")
        unit = formula.unit
        if kind in ("default", "derived"):
            description, unit = SYMBOLS[symbol].description, SYMBOLS[symbol].unit
        bound = (bind.get(name, name) for name in formula.parameters)
        arguments = tuple(self._aliases.get(name, name) for name in bound)
        description = description or formula.description
        self.rules[symbol] = Rule(
            symbol, formula, arguments, description, unit, self._heading, kind
        )


def missing(name: str, instead: Collection[str] = ()) -> str:
    """The message for an input that is needed but not given."""
    symbol = SYMBOLS[name]
    if symbol.choices:
        return f"{name} is missing: choose {listing(symbol.choices, 'or')}."
    otherwise = f", or give {listing(list(instead))}" if instead else ""
    return f"{name} is missing ({symbol.description}): give it{otherwise}."
