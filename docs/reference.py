"""Tables of the worksheet functions, calculations, symbols and units."""

from markup import code, table

from xlfrp.calculations import CALCULATIONS
from xlfrp.core.symbols import GROUPS, Symbol
from xlfrp.core.units import _KINDS, _OTHER_SPELLINGS
from xlfrp.functions import CATALOGUE, WorksheetFunction

_ACRONYMS = {"ACI", "CNR", "FRP", "NSM"}


def functions() -> str:
    def row(function: WorksheetFunction) -> tuple[str, ...]:
        arguments = (f"<br>{code(each.name)}: {each.description}." for each in function.parameters)
        calculation = code(function.calculation) if function.calculation else ""
        return code(function.signature), function.summary + "".join(arguments), calculation

    return table(("Function", "Returns", "Calculation"), map(row, CATALOGUE.values()))


def calculations() -> str:
    rows = ((code(each.name), each.summary) for each in CALCULATIONS.values())
    return table(("Calculation", "Covers"), rows)


def symbols() -> str:
    headers = ("Symbol", "Aliases", "Description", "Unit", "Accepts")
    return "\n\n".join(
        f"### {_title(name)}\n\n{table(headers, map(_symbol_row, group))}"
        for name, group in GROUPS.items()
    )


def units() -> str:
    def spelt(unit: str) -> str:
        others = _OTHER_SPELLINGS.get(unit, ())
        return (code(unit) if unit else "none") + (f" ({code(*others)})" if others else "")

    rows = (
        (spelt(default), ", ".join(map(spelt, others))) for default, *others in map(list, _KINDS)
    )
    return table(("Default unit", "Also accepted"), rows)


def _title(name: str) -> str:
    title = " ".join(word if word in _ACRONYMS else word.lower() for word in name.split("_"))
    return title[0].upper() + title[1:]


def _symbol_row(symbol: Symbol) -> tuple[str, ...]:
    accepts = code(*symbol.choices) or f"{symbol.low:.10g} to {symbol.high:.10g}"
    if symbol.columns:
        accepts = "a range: " + ", ".join(f"{name} ({unit})" for name, unit in symbol.columns)
    accepts += ", whole" * symbol.whole + "; 0 for none" * symbol.zero_means_none
    return code(symbol.name), code(*symbol.aliases), symbol.description, symbol.unit, accepts
