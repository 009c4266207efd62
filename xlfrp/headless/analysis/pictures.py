"""Pictures of a plane-stress analysis. Each shows the whole beam, the right way up."""

import io
from collections.abc import Callable, Iterator, Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.colors import CenteredNorm, Colormap, LinearSegmentedColormap, Normalize
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from xlfrp.headless.analysis.units import Units
from xlfrp.mechanics.plane_stress.failure import Response
from xlfrp.mechanics.plane_stress.grid import Array
from xlfrp.mechanics.plane_stress.snapshot import Snapshot

_NARROWEST_DRAWN = 0.02  # mm
_CRACK_COLOURS = LinearSegmentedColormap.from_list("cracks", ["#F2A541", "#C00000", "#000000"])


class Pictures:
    def __init__(self, response: Response, units: Units) -> None:
        self._response, self._units = response, units
        self._model = response.model
        self._beam, self._grid = response.model.beam, response.model.grid

    def all(self) -> Iterator[tuple[str, bytes]]:
        yield "cracks.png", self._at_two_loads("Crack width", "mm", self._cracks)
        yield "concrete.png", self._at_two_loads("Principal compression", "MPa", self._concrete)
        yield "bars.png", self._at_two_loads("Stress in bars and stirrups", "MPa", self._bars)
        if self._model.frp:
            yield "frp.png", self._at_two_loads("Stress in the bonded FRP", "MPa", self._frp)

    def _at_two_loads(
        self, what: str, unit: str, draw: Callable[[Axes, Snapshot], object]
    ) -> bytes:
        response, length = self._response, np.ptp(self._mirrored(self._grid.xs))
        height = np.clip(10 * self._beam.h / length, 0.9, 4)
        figure = Figure(figsize=(11, 2 * height + 1.9), layout="constrained")
        first = "At the peak" if response.peak_load else "Not a failure. The highest load reached"
        states = {first: response.peak, "After it": response.fallen}
        for axes, (when, state) in zip(figure.subplots(2), states.items(), strict=True):
            self._outline(axes)
            drawn = draw(axes, state)
            figure.colorbar(drawn, ax=axes, label=self._units.asked(unit), aspect=8, pad=0.01)  # type: ignore[arg-type]
            load, deflection = (
                self._units.shown(state.load / 1000, "kN"),
                self._units.shown(state.deflection, "mm"),
            )
            axes.set_title(f"{when}: {load} at {deflection}", fontsize=10)
        figure.suptitle(what, fontweight="bold")
        return _png(figure)

    def _cracks(self, axes: Axes, state: Snapshot) -> LineCollection:
        grid, widths = self._grid, state.crack_widths
        drawn = widths > _NARROWEST_DRAWN
        half = (
            grid.sizes.min(axis=0)
            / 3.5
            * np.array([-np.sin(state.crack_angles), np.cos(state.crack_angles)])
        )
        segments = np.stack([(grid.points - half).T, (grid.points + half).T], axis=1)[drawn]
        values = self._units.converted(widths, "mm")
        lines = self._lines(
            axes,
            segments,
            values[drawn],
            _CRACK_COLOURS,
            Normalize(0, max(values.max(), 1e-6)),
        )
        lines.set_linewidth(
            list(np.tile(0.6 + 2 * widths[drawn] / max(widths.max(), 1e-9), self._copies))
        )
        return lines

    def _concrete(self, axes: Axes, state: Snapshot) -> object:
        grid = self._grid
        values = self._units.converted(np.maximum(-grid.by_element(state.compression), 0), "MPa")
        if not self._beam.is_cantilever:
            values = np.hstack([values, values[:, ::-1]])
        xs, ys = (
            self._units.converted(each, "mm")
            for each in (np.unique(self._mirrored(grid.xs)), grid.ys)
        )
        return axes.pcolormesh(xs, ys, values, cmap="Blues", vmin=0)

    def _bars(self, axes: Axes, state: Snapshot) -> LineCollection:
        model = self._model
        embedded = [*model.bars, *([model.stirrups] if model.stirrups else [])]
        segments = np.concatenate([each.segments for each in embedded])
        values = self._units.converted(np.concatenate(state.steel), "MPa")
        return self._lines(axes, segments, values, "coolwarm", CenteredNorm())

    def _frp(self, axes: Axes, state: Snapshot) -> LineCollection:
        # The soffit's is drawn last, over the web's.
        names = sorted(self._model.frp, reverse=True)
        segments = np.concatenate([self._model.frp[name].segments for name in names])
        values = self._units.converted(np.concatenate([state.frp[name] for name in names]), "MPa")
        return self._lines(axes, segments, values, "YlOrRd", Normalize(0))

    def _lines(
        self, axes: Axes, segments: Array, values: Array, colours: str | Colormap, norm: Normalize
    ) -> LineCollection:
        if not self._beam.is_cantilever:
            segments = np.concatenate([segments, [self._beam.L, 0] + segments * [-1, 1]])
        lines = LineCollection(
            list(self._units.converted(segments, "mm")), cmap=colours, norm=norm, linewidths=3
        )
        lines.set_array(np.tile(values, self._copies))
        axes.add_collection(lines, autolim=False)
        return lines

    def _outline(self, axes: Axes) -> None:
        beam = self._beam
        xs = self._units.converted(self._mirrored(self._grid.xs), "mm")
        L, a, h = self._units.converted(np.array([beam.L, beam.a, beam.h]), "mm")
        axes.add_patch(Rectangle((xs.min(), 0), np.ptp(xs), h, fill=False, linewidth=0.6, zorder=3))
        top, down = (h, 1) if beam.is_cantilever else (0, -1)
        loads = ([a] if beam.is_cantilever else [a, L - a]) if a else list(np.linspace(0, L, 21))
        axes.plot(loads, [top + 0.1 * h * down] * len(loads), "v", color="black", markersize=6)
        if beam.is_cantilever:
            axes.axvline(0, color="black", linewidth=4)
        else:
            axes.plot([0, L], [1.1 * h] * 2, "^", color="black", markersize=8)
        limits = (-0.22 * h, 1.22 * h)
        axes.set(
            xlim=(xs.min() - h / 10, xs.max() + h / 10), ylim=limits[::down], aspect=1, yticks=[]
        )
        axes.set_xlabel(self._units.asked("mm"), fontsize=8, labelpad=0)
        axes.spines[["left", "right", "top"]].set_visible(False)

    @property
    def _copies(self) -> int:
        return 1 if self._beam.is_cantilever else 2

    def _mirrored(self, xs: Array) -> Array:
        return xs if self._beam.is_cantilever else np.append(xs, self._beam.L - xs[:-1])


def chart(title: str, headers: Sequence[str], x: Array, y: Array, log_x: bool = False) -> bytes:
    figure = Figure(figsize=(7, 4.5), layout="constrained")
    axes = figure.subplots()
    axes.plot(x, y, ".-", color="#1F3864", markersize=4)
    axes.set(title=title, xlabel=headers[0], ylabel=headers[1], xscale="log" if log_x else "linear")
    axes.set_ylim(bottom=min(0, y.min()))
    axes.grid(alpha=0.3)
    return _png(figure)


def _png(figure: Figure) -> bytes:
    picture = io.BytesIO()
    figure.savefig(picture, format="png", dpi=110, bbox_inches="tight", metadata={"Software": None})
    return picture.getvalue()
