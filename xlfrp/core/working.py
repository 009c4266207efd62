"""One member's working and checks, as a checker reads them."""

from dataclasses import dataclass

from xlfrp.core.display import write_out
from xlfrp.core.errors import XlfrpError
from xlfrp.core.evaluation import Evaluation, of_member
from xlfrp.core.procedure import Criterion, Rule
from xlfrp.core.verdict import within
from xlfrp.core.words import figure, quantity


@dataclass(frozen=True)
class Step:
    heading: str
    symbol: str
    description: str
    formula: str  # in symbols, or the method in words
    numbers: str  # the formula with the numbers put in; empty where there is no closed form
    value: float | str | XlfrpError
    unit: str
    source: str


@dataclass(frozen=True)
class Check:
    name: str
    description: str
    demand: float | XlfrpError
    limit: float | XlfrpError
    unit: str
    utilisation: float | XlfrpError

    @property
    def ok(self) -> bool:
        return isinstance(self.utilisation, float) and bool(within(self.utilisation, 1))


def step_of(evaluation: Evaluation, rule: Rule, member: int) -> Step:
    value = evaluation.value(rule.symbol, member)
    if evaluation.procedure.given(rule.symbol):
        formula, numbers, source = "given", "", "input"
    else:
        formula, numbers = _written_out(evaluation, rule, member)
        source = str(rule.formula.source)
    unit = evaluation.unit(rule.symbol)
    if numbers and unit != rule.unit and isinstance(value, float):
        # The formulas are metric, so show the answer that these numbers give.
        numbers += f" = {quantity(_working_value(evaluation, rule.symbol, member), rule.unit)}"
    return Step(rule.heading, rule.symbol, rule.description, formula, numbers, value, unit, source)


def check_of(evaluation: Evaluation, criterion: Criterion, member: int) -> Check:
    def number(symbol: str) -> float | XlfrpError:
        value = evaluation.value(symbol, member)
        assert not isinstance(value, str)
        return value

    name, description, demand, limit = criterion
    unit = evaluation.unit(demand)
    return Check(name, description, number(demand), number(limit), unit, number(f"u_{name}"))


def _written_out(evaluation: Evaluation, rule: Rule, member: int) -> tuple[str, str]:
    formula = rule.formula
    bound = dict(zip(formula.parameters, rule.arguments, strict=True))
    if formula.method is not None:
        return formula.method.format(**bound), ""
    absent = evaluation.procedure.absent
    symbols = {name: None if symbol in absent else symbol for name, symbol in bound.items()}
    in_symbols = write_out(formula.function, symbols)
    if rule.kind == "default":
        in_symbols = f"default: {in_symbols}"
    numbers = dict(symbols)
    for name, symbol in symbols.items():
        if symbol is not None:
            if not isinstance(evaluation.value(symbol, member), float):
                return in_symbols, ""
            numbers[name] = figure(_working_value(evaluation, symbol, member))
    return in_symbols, write_out(formula.function, numbers)


def _working_value(evaluation: Evaluation, symbol: str, member: int) -> float:
    return float(of_member(evaluation.outcome(symbol).value, member))
