"""Kerrline's plots as data, in the units of their axes, and how Matplotlib draws them."""

import base64
import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._errors import KerrlineError

Reals = NDArray[np.float64]


@dataclass(frozen=True)
class Axis:
    """A quantity with its unit, and the range that is worth showing."""

    title: str
    low: float
    high: float
    logarithmic: bool


@dataclass(frozen=True, eq=False)
class Line:
    name: str
    x: Reals
    y: Reals
    colour: int
    dashed: bool
    marked: bool


@dataclass(frozen=True, eq=False)
class Map:
    """Values by y and then by x."""

    x: Reals
    y: Reals
    values: Reals
    scale: Axis


def _reals(packed: str) -> Reals:
    return np.frombuffer(base64.b64decode(packed), "<f8")


class Figure:
    """One plot: lines, a map, or both. Its note is a caveat, or empty."""

    def __init__(self, data: dict[str, Any]) -> None:
        self.title: str = data["title"]
        self.note: str = data["note"]
        self.x, self.y = Axis(**data["x"]), Axis(**data["y"])
        self.lines = [Line(**line | {"x": _reals(line["x"]), "y": _reals(line["y"])}) for line in data["lines"]]
        self.map: Map | None = None
        if "map" in data:
            x, y, values = (_reals(data["map"][key]) for key in ("x", "y", "values"))
            self.map = Map(x, y, values.reshape(len(y), len(x)), Axis(**data["map"]["scale"]))

    def draw(self, axes: Any) -> None:
        """Into axes of Matplotlib."""
        if self.map is not None:
            self._draw_map(axes, self.map)
        for line in self.lines:
            style = f"C{line.colour % 10}" + ("--" if line.dashed else "-") + "o" * line.marked
            axes.plot(line.x, line.y, style, markersize=3, label=_plain(line.name))
        axes.set(
            xscale="log" if self.x.logarithmic else "linear", xlim=(self.x.low, self.x.high), xlabel=_plain(self.x.title),
            yscale="log" if self.y.logarithmic else "linear", ylim=(self.y.low, self.y.high), ylabel=_plain(self.y.title))
        axes.set_title(self.note, loc="right", color="C3", fontsize="small")
        if 1 < len(self.lines) <= 12:
            axes.legend(fontsize="small")

    def _draw_map(self, axes: Any, heat: Map) -> None:
        from matplotlib.colors import LogNorm, Normalize

        first, last = np.searchsorted(heat.x, [self.x.low, self.x.high])
        shown = slice(max(0, first - 1), last + 1)
        scale = (LogNorm if heat.scale.logarithmic else Normalize)(heat.scale.low, heat.scale.high)
        values = np.maximum(heat.values[:, shown], heat.scale.low)
        mesh = axes.pcolormesh(heat.x[shown], heat.y, values, norm=scale, cmap="magma", shading="nearest", rasterized=True)
        axes.figure.colorbar(mesh, ax=axes, label=_plain(heat.scale.title))


def _plain(text: str) -> str:
    """Matplotlib takes what lies between dollar signs for a formula."""
    return text.replace("$", r"\$")


def plot(figures: list[Figure]) -> Any:
    """A figure of Matplotlib, with two plots to a row."""
    try:
        from matplotlib import pyplot
    except ImportError:
        raise KerrlineError("Plots need Matplotlib. Install it with: pip install matplotlib") from None
    if not figures:
        raise KerrlineError("There is nothing to plot.")
    columns = min(2, len(figures))
    rows = math.ceil(len(figures) / columns)
    sheet = pyplot.figure(figsize=(5.2 * columns, 3.4 * rows), constrained_layout=True)
    for place, figure in enumerate(figures, 1):
        figure.draw(sheet.add_subplot(rows, columns, place))
    return sheet
