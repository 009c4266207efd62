"""Tables of the formulas that modules declare, as the working displays them."""

import ast
import importlib
import inspect
import itertools
import pkgutil
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from types import ModuleType

from markup import code, table

from xlfrp.core.display import write_out
from xlfrp.core.formula import Formula, parameters_of
from xlfrp.core.symbols import SYMBOLS
from xlfrp.core.words import figure

_HEADERS = ("Symbol", "Description", "Formula", "Unit", "Source", "Standing")

# A formula, and the choices that it was made for.
_Found = tuple[Formula, Mapping[str, str]]


def tables(*names: str) -> str:
    """A table for each module named, and for each module of a package named."""
    parts = [
        f"{(module.__doc__ or module.__name__).splitlines()[0]}\n\n{table(_HEADERS, rows)}"
        for name in names
        for module in modules(name)
        if (rows := rows_of(module))
    ]
    if not parts:
        raise ValueError(f"no formulas are declared in {' '.join(names) or 'an empty marker'}")
    return "\n\n".join(parts)


def modules(name: str) -> Iterator[ModuleType]:
    module = importlib.import_module(name)
    yield module
    for child in pkgutil.iter_modules(getattr(module, "__path__", [])):
        yield from modules(f"{name}.{child.name}")


def rows_of(module: ModuleType) -> list[tuple[str, ...]]:
    """One row for each symbol and source, since a table's entries may differ in standing."""
    texts: dict[tuple[str, ...], dict[str, None]] = defaultdict(dict)
    for name in _declared_names(module):
        for formula, choices in _formulas_in(getattr(module, name)):
            assert formula.source
            known = SYMBOLS.get(formula.symbol)
            description = formula.description or (known.description if known else "")
            unit = formula.unit or (known.unit if known else "")
            source = formula.source.document, formula.source.standing.value
            row = code(formula.symbol), description, unit, *source
            texts[row] |= dict.fromkeys(_displayed(formula, choices))
    symbols = [row[0] for row in texts]
    in_order = sorted(texts, key=lambda row: symbols.index(row[0]))
    return [(*row[:2], ", ".join(texts[row]), *row[2:]) for row in in_order]


def _declared_names(module: ModuleType) -> Iterator[str]:
    """The names that a module defines itself, rather than imports."""
    for node in ast.parse(inspect.getsource(module)).body:
        match node:
            case ast.FunctionDef(name=name) | ast.Assign(targets=[ast.Name(id=name)]):
                yield name
            case ast.AnnAssign(target=ast.Name(id=name)):
                yield name


def _formulas_in(thing: object) -> Iterator[_Found]:
    if isinstance(thing, Formula):
        yield thing, {}
    elif isinstance(thing, tuple | list | dict):
        for item in thing.values() if isinstance(thing, dict) else thing:
            yield from _formulas_in(item)
    elif inspect.isfunction(thing) and "Formula" in str(thing.__annotations__.get("return")):
        yield from _for_every_choice(thing)


def _for_every_choice(make: Callable[..., object]) -> Iterator[_Found]:
    """The formulas from a function of choices, such as `partial_factors(fibre, system)`."""
    names = parameters_of(make)
    if all(name in SYMBOLS and SYMBOLS[name].choices for name in names):
        for chosen in itertools.product(*(SYMBOLS[name].choices for name in names)):
            for formula, _ in _formulas_in(make(*chosen)):
                yield formula, dict(zip(names, chosen, strict=True))


def _displayed(formula: Formula, choices: Mapping[str, str]) -> list[str]:
    own_names = {name: name for name in formula.parameters}
    if formula.method is None:
        return [code(write_out(formula.function, own_names))]
    if not formula.parameters:
        return [figure(formula(), 10)]
    # A lookup's function is its table's own __getitem__.
    if isinstance(entries := getattr(formula.function, "__self__", None), Mapping):
        (by,) = formula.parameters
        applying = [choice for choice in entries if choices.get(by, choice) == choice]
        return [f"{choice} {figure(entries[choice], 10)}" for choice in applying]
    return [formula.method.format(**own_names).replace("*", r"\*")]
