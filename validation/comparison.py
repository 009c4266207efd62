"""One method against one set of tests: the statistics, and the tables that show them."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

import xlfrp
from validation.data import Mask, Numbers
from validation.page import table

_HEADINGS = ("n", "Mean", "CoV", "Below design", "Worst test / design")


@dataclass(frozen=True)
class Comparison:
    name: str
    measured: Numbers
    predicted: Numbers  # with no safety factors
    design: Numbers
    left_out: Mapping[int, str]  # the reason for each row that has no ratio

    def counted(self, among: Mask | bool = True) -> Mask:
        return ~np.isin(np.arange(len(self.measured)), list(self.left_out)) & among

    def mean_and_cov(self, among: Mask | bool = True) -> tuple[float, float]:
        """Of test / predicted, with the sample standard deviation."""
        rows = self.counted(among)
        ratios = self.measured[rows] / self.predicted[rows]
        return float(ratios.mean()), float(ratios.std(ddof=1) / ratios.mean())

    def figures(self, among: Mask | bool = True) -> list[str]:
        rows = self.counted(among)
        n = int(rows.sum())
        if n < 2:
            return [str(n), "", "", "", ""]
        mean, cov = self.mean_and_cov(among)
        reserve = self.measured[rows] / self.design[rows]
        below = int((reserve < 1).sum())
        share = f"{below} ({100 * below / n:.1f} %)"
        return [str(n), f"{mean:.2f}", f"{cov:.2f}", share, f"{reserve.min():.2f}"]


def compare(
    name: str, /, measured: Numbers, calculation: str, symbol: str, **inputs: Any
) -> Comparison:
    """Calculate `symbol` for every test, without safety factors and with them."""
    results = [xlfrp.calculate(calculation, factors=f, **inputs) for f in ("none", "design")]
    predicted, design = (result[symbol] for result in results)
    left_out = {}
    for row in np.flatnonzero(~((predicted > 0) & (design > 0))).tolist():
        error = results[0].error(symbol, row) or results[1].error(symbol, row)
        left_out[row] = _without_values(str(error)) if error else f"{symbol} is 0: no ratio."
    left_out |= dict.fromkeys(np.flatnonzero(np.isnan(measured)).tolist(), "No measurement.")
    return Comparison(name, measured, predicted, design, left_out)


def overall(comparisons: Sequence[Comparison]) -> str:
    return table(("Method", *_HEADINGS), [[c.name, *c.figures()] for c in comparisons])


def by_group(comparisons: Sequence[Comparison], groups: Mapping[str, Mask]) -> str:
    rows = [
        [c.name, group, *c.figures(among)]
        for c in comparisons
        for group, among in groups.items()
        if c.counted(among).any()
    ]
    return table(("Method", "Tests", *_HEADINGS), rows)


def refusals(comparisons: Sequence[Comparison]) -> str:
    methods: dict[tuple[str, int], list[str]] = {}
    for c in comparisons:
        for reason_and_count in Counter(c.left_out.values()).most_common():
            methods.setdefault(reason_and_count, []).append(c.name)
    rows = [["; ".join(names), str(n), reason] for (reason, n), names in methods.items()]
    return table(("Method", "Rows left out", "Why"), rows) if rows else "No row was left out."


def _without_values(message: str) -> str:
    """So that rows refused for one reason count together, and no data reaches the page."""
    return re.sub(r" = -?\d[\d.e+-]*(?<!\.)( (mm²?|MPa|kNm?))?", "", message)
