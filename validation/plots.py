"""Test against prediction."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from validation.comparison import Comparison


def scatter(comparisons: Sequence[Comparison], unit: str, path: Path) -> None:
    """A panel for each method, all on the same logarithmic axes."""
    from matplotlib.figure import Figure

    figure = Figure(figsize=(3.6 * len(comparisons), 3.9), layout="constrained")
    panels = figure.subplots(1, len(comparisons), squeeze=False)[0]
    values = np.concatenate(
        [side[c.counted()] for c in comparisons for side in (c.measured, c.predicted)]
    )
    limits = (values.min() / 1.3, values.max() * 1.3)
    for axes, c in zip(panels, comparisons, strict=True):
        below = c.measured < c.design
        for rows, label, marker, colour in (
            (c.counted(~below), "at or above design", ".", "#3b6ea5"),
            (c.counted(below), "below design", "x", "#c62828"),
        ):
            points = c.predicted[rows], c.measured[rows]
            axes.loglog(*points, marker, color=colour, markersize=5, alpha=0.7, label=label)
        axes.plot(limits, limits, color="black", linewidth=0.7, label="test = predicted")
        axes.set(xlim=limits, ylim=limits, aspect="equal", title=c.name)
        axes.set(xlabel=f"Predicted with no factors, {unit}", ylabel=f"Test, {unit}")
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_formatter("{x:g}")
        axes.grid(alpha=0.3)
    panels[0].legend(loc="lower right", fontsize="small")
    figure.savefig(path, dpi=100, metadata={"Software": None})
