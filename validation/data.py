"""A csv file of tests, as columns."""

import csv
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

Numbers = NDArray[np.float64]
Mask = NDArray[np.bool]


class Data:
    def __init__(self, path: Path) -> None:
        self._name = path.name
        with path.open(encoding="utf-8-sig", newline="") as file:
            self._rows = list(csv.DictReader(file))
        if not self._rows:
            raise ValueError(f"{path} holds no tests")

    def text(self, heading: str) -> NDArray[np.str_]:
        cells = [row.get(heading) for row in self._rows]
        if None in cells:
            raise ValueError(f'{self._name} lacks the column "{heading}", in some rows or all')
        return np.char.strip(np.array(cells))

    def numbers(self, heading: str) -> Numbers:
        """NaN where the cell is empty."""
        cells = self.text(heading).tolist()
        try:
            return np.array([float(cell or "nan") for cell in cells])
        except ValueError as error:
            raise ValueError(f'{self._name}, column "{heading}": {error}') from None

    def columns(self, *symbols: str) -> dict[str, Any]:
        return {symbol: self.numbers(symbol) for symbol in symbols}

    def groups(self, heading: str) -> dict[str, Mask]:
        """The rows that hold each value of a column."""
        cells = self.text(heading)
        return {value: cells == value for value in sorted(set(cells.tolist()))}


def given(values: Numbers, where: Mask | bool = True) -> list[float | None]:
    """An optional input: not given where it is empty, or outside `where`."""
    return np.ma.masked_where(np.isnan(values) | np.logical_not(where), values).tolist()
