"""Decide which input each column of a schedule gives."""

from collections.abc import Mapping
from dataclasses import dataclass

from xlfrp.core import glossary
from xlfrp.core.calculation import Calculation
from xlfrp.core.errors import InputError
from xlfrp.core.glossary import key, split_header
from xlfrp.core.units import standard_spelling
from xlfrp.core.values import is_blank
from xlfrp.core.words import listing

# Goes before the header of a schedule's own column, where a result has the same name.
GIVEN = "given "


@dataclass
class Column:
    index: int
    header: str
    symbol: str = ""  # the input that it gives
    target: str = ""  # what --map calls it, with any unit
    set_aside: bool = False  # by --map, so its name is of no account
    unit: str = ""  # from the row of units

    @property
    def label(self) -> str:
        return " ".join(self.header.split()) or f"#{self.index + 1}"

    @property
    def input_name(self) -> str:
        """Its name for the input reader, which refuses units that contradict each other."""
        if not self.target:
            return self.header
        own, mapped = split_header(self.header)[1], split_header(self.target)[1]
        if own and mapped and standard_spelling(own) not in (None, "", standard_spelling(mapped)):
            raise InputError(f'--map gives "{self.label}" the unit {mapped}: keep one unit.')
        return f"{self.symbol} [{mapped or own}]" if mapped or own else self.symbol


class Naming:
    """The headers that mean something: a calculation's inputs, and the columns in --map."""

    def __init__(self, calculation: Calculation, mapping: Mapping[str, str]) -> None:
        self.calculation = calculation
        self._mapping = mapping
        self._mapped = {key(split_header(name)[0]) for name in mapping}
        for name, target in mapping.items():
            if not is_blank(target) and not self._input(target):
                hint = glossary.suggestion(target, calculation.inputs)
                raise InputError(
                    f"--map {name}={target}: {target} is not an input of {calculation.name}.{hint}"
                )

    def recognised(self, header: str) -> str:
        """The input or the mapped column that a header names, if any."""
        name = key(split_header(header)[0])
        return name if name in self._mapped else self._input(header)

    def columns(self, headers: list[str]) -> list[Column]:
        columns = [Column(index, text, self._input(text)) for index, text in enumerate(headers)]
        for name, target in self._mapping.items():
            for column in _called(name, columns, several=is_blank(target)):
                if column.target or column.set_aside:
                    raise InputError(f'--map names "{column.label}" twice: name it once.')
                column.symbol, column.set_aside = self._input(target), is_blank(target)
                column.target = target if column.symbol else ""
        mapped = {column.symbol for column in columns if column.target}
        for column in columns:
            if column.symbol in mapped and not column.target:
                column.symbol, column.set_aside = "", True
        _refuse_rivals(columns)
        return columns

    def _input(self, header: str) -> str:
        symbol = glossary.find(split_header(header)[0])
        return symbol.name if symbol and symbol.name in self.calculation.inputs else ""


def _called(name: str, columns: list[Column], several: bool) -> list[Column]:
    found = (
        [each for each in columns if name in (each.label, split_header(each.header)[0])]
        or [each for each in columns if name == f"#{each.index + 1}"]
        or [
            each
            for each in columns
            for header in [each.header.removeprefix(GIVEN)]
            if key(name) in (key(header), key(split_header(header)[0]))
        ]
    )
    if not found:
        hint = glossary.suggestion(name, [column.label for column in columns])
        raise InputError(f'--map: the schedule has no column "{name}".{hint}')
    if len(found) > 1 and not several:
        numbers = listing([f'"#{column.index + 1}"' for column in found], "or")
        raise InputError(f'--map: several columns are called "{name}": write {numbers} instead.')
    return found


def _refuse_rivals(columns: list[Column]) -> None:
    first: dict[str, Column] = {}
    for column in columns:
        if column.symbol and (rival := first.setdefault(column.symbol, column)) is not column:
            raise InputError(
                f'{column.symbol} is given twice, as "{rival.label}" (#{rival.index + 1}) and '
                f'"{column.label}" (#{column.index + 1}): set one aside, as with '
                f'--map "#{column.index + 1}=".'
            )
