"""What must hold for the working of every calculation."""

import ast
import math
import re
import statistics
from collections import defaultdict
from itertools import chain

import pytest
from examples import EXAMPLES

import xlfrp
from xlfrp.calculations import CALCULATIONS
from xlfrp.core.members import Entry, read_members
from xlfrp.core.symbols import SYMBOLS

EXCEL = {
    "if_": lambda condition, then, otherwise: then if condition else otherwise,
    "median": lambda *values: statistics.median(values),
    "pi": lambda: math.pi,
    "ceiling": math.ceil,
    "ln": math.log,
    "min": min,
    "max": max,
    **{name: getattr(math, name) for name in ("sqrt", "exp", "sin", "cos", "tan", "radians")},
}

each_example = pytest.mark.parametrize(("name", "inputs"), EXAMPLES.values(), ids=EXAMPLES)


def evaluate(text, symbols=()):
    python = re.sub(r"\bif\(", "if_(", text).replace("^", "**")
    # Python and Excel read -a^2 and a^b^c differently, so neither may be displayed.
    for node in ast.walk(ast.parse(python.replace("(", "f("))):
        inner = getattr(node, "operand", None)
        if isinstance(getattr(node, "op", None), ast.Pow):
            inner = node.right
        assert not isinstance(getattr(inner, "op", None), ast.Pow), text
    return eval(python, {"__builtins__": {}, **EXCEL}, dict(symbols))


def procedure_of(name, inputs):
    calculation = CALCULATIONS[name]
    members = read_members([Entry(*item) for item in inputs.items()], calculation.inputs)
    return calculation.plan(next(members.batches())).procedure


def test_every_calculation_has_an_example():
    assert {name for name, _ in EXAMPLES.values()} == set(CALCULATIONS)


@each_example
def test_nothing_fails(name, inputs):
    steps = xlfrp.calculate(name, **inputs).steps()
    assert [str(step.value) for step in steps if isinstance(step.value, Exception)] == []


@each_example
def test_every_step_says_what_it_is_and_where_it_comes_from(name, inputs):
    for step in xlfrp.calculate(name, **inputs).steps():
        assert all((step.heading, step.symbol, step.description, step.formula, step.source)), step
        assert step.source != "None", step
        assert "{" not in step.formula, step


@each_example
def test_displayed_numbers_give_the_displayed_value(name, inputs):
    closed = [step for step in xlfrp.calculate(name, **inputs).steps() if step.numbers]
    assert closed
    for step in closed:
        # The numbers are shown to five figures, and a difference loses some of them.
        assert evaluate(step.numbers) == pytest.approx(step.value, rel=5e-4), step


@each_example
def test_displayed_formula_gives_the_value_from_symbols_shown_before_it(name, inputs):
    result = xlfrp.calculate(name, **inputs)
    known = {symbol: result[symbol] for symbol in inputs}
    for step in result.steps():
        if step.numbers:
            value = evaluate(step.formula.removeprefix("default: "), known)
            assert value == pytest.approx(step.value, rel=1e-9), step
        known[step.symbol] = step.value


@each_example
def test_each_utilisation_is_demand_over_limit(name, inputs):
    for check in xlfrp.calculate(name, **inputs).checks():
        assert check.utilisation == pytest.approx(check.demand / check.limit), check
        assert check.ok == (check.demand <= check.limit), check


@each_example
def test_every_input_that_is_read_is_declared(name, inputs):
    procedure = procedure_of(name, inputs)
    readers = [*procedure.rules.values(), *chain(*procedure.refusals.values())]
    read = {symbol for reader in readers for symbol in reader.arguments}
    read.update(
        caution.about for caution in procedure.warnings.values() if caution.about in SYMBOLS
    )
    readers += procedure.warnings.values()
    messages = [getattr(reader, "message", "") for reader in readers]
    read.update(re.findall(r"\{(\w+)\}", " ".join(messages)))
    rules = procedure.rules.values()
    worked_out = {rule.symbol for rule in rules if rule.kind in ("step", "model")}
    assert (read | set(inputs)) - worked_out - procedure.absent <= set(CALCULATIONS[name].inputs)
    assert set(CALCULATIONS[name].inputs) <= set(SYMBOLS)
    # A step under an input's name would be replaced, unseen, by a value given for it.
    assert worked_out.isdisjoint(SYMBOLS)


def test_no_two_symbols_differ_only_in_case_or_underscores():
    names = [name for symbol in SYMBOLS.values() for name in (symbol.name, *symbol.aliases)]
    assert len(names) == len(set(names))
    for example in EXAMPLES.values():
        rules = procedure_of(*example).rules.values()
        names += [rule.symbol for rule in rules if rule.kind != "model"]
    spellings = defaultdict(set)
    for name in names:
        spellings[name.lower().replace("_", "")].add(name)
    assert [alike for alike in spellings.values() if len(alike) > 1] == []
