"""The engine's own functions on single values."""

import math
import operator
import re
from functools import cached_property

import formualizer

from xlfrp.core.cells import Cell, CellError
from xlfrp.headless.marshalling import cell_from_engine, to_engine

_OPERATORS = {"+": operator.add, "-": operator.sub, "*": operator.mul}


def new_workbook(dates_from_1904: bool = False) -> formualizer.Workbook:
    config = formualizer.EvaluationConfig()
    config.enable_parallel = False
    config.date_system = "1904" if dates_from_1904 else "1900"
    workbook = formualizer.Workbook(config=formualizer.WorkbookConfig(eval_config=config))
    workbook.set_temporal_egress("serial")
    return workbook


class Scratch:
    def __init__(self, dates_from_1904: bool) -> None:
        self._dates_from_1904 = dates_from_1904
        self._numbers: dict[str, Cell] = {}

    def call(self, name: str, *arguments: Cell) -> Cell:
        references = ",".join(f"A{row}" for row in range(1, len(arguments) + 1))
        return self._calculate(f"={name}({references})", *arguments)

    def operate(self, symbol: str, left: Cell, right: Cell) -> Cell:
        plain = not isinstance(left, str | CellError) and not isinstance(right, str | CellError)
        if plain and symbol in _OPERATORS:
            result = float(_OPERATORS[symbol](left or 0.0, right or 0.0))
            if math.isfinite(result):
                return result
        return self._calculate(f"=A1{symbol}A2", left, right)

    def number(self, text: str) -> Cell:
        """The number or date that the text spells, or else something that is no number."""
        if text not in self._numbers:
            self._numbers[text] = self.operate("+", text, 0.0) if re.search(r"\d", text) else None
        return self._numbers[text]

    def _calculate(self, formula: str, *arguments: Cell) -> Cell:
        for row, argument in enumerate(arguments, 1):
            self._workbook.set_value("S", row, 1, to_engine(argument))
        self._workbook.set_formula("S", 1, 2, formula)
        return cell_from_engine(self._workbook.evaluate_cell("S", 1, 2))

    @cached_property
    def _workbook(self) -> formualizer.Workbook:
        workbook = new_workbook(self._dates_from_1904)
        workbook.add_sheet("S")
        return workbook
