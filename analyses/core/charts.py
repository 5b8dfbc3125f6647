"""Charts as plain data. Plotly draws them on pages and `reports.layout` in reports, from these same numbers."""

import math
import textwrap
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Literal

import numpy as np
from numpy.typing import NDArray

Style = Literal["line", "bold", "background", "dashed", "signal", "steps", "band", "points", "open"]

# From M. A. Petroff's ten-colour sequence for colour-blind readers, as matplotlib ships it.
PALETTE = ("#3f90da", "#ffa90e", "#bd1f01", "#832db6", "#92dadd", "#a96b59", "#e76300", "#b9ac70")
GREY = "#94a4a2"


@dataclass(frozen=True)
class Chart:
    key: str
    title: str
    caption: str


@dataclass(frozen=True)
class NoChart(Chart):
    """Stands in for a chart that cannot be drawn; the caption says why."""


@dataclass(frozen=True)
class Part:
    label: str
    share: float
    colour: str


@dataclass(frozen=True)
class Pie(Chart):
    parts: list[Part]


@dataclass(frozen=True)
class Pareto(Chart):
    parts: list[Part]
    cumulative: list[float]


@dataclass(frozen=True)
class Series:
    name: str
    values: list[float | None]
    texts: list[str]
    colour: str


@dataclass(frozen=True)
class Bars(Chart):
    axis: str
    categories: list[str]
    series: list[Series]


@dataclass(frozen=True)
class Curve:
    name: str
    x: list[float]
    y: list[float]  # scaled so that the highest curve peaks at 1
    colour: str
    is_filled: bool = True


@dataclass(frozen=True)
class Span:
    name: str
    start: float
    end: float
    height: float
    colour: str


@dataclass(frozen=True)
class Mark:
    name: str
    x: float


@dataclass(frozen=True)
class Densities(Chart):
    axis: str
    curves: list[Curve]
    spans: list[Span]
    marks: list[Mark]
    log_ticks: list[float]  # given only for a logarithmic axis


@dataclass(frozen=True)
class Axis:
    title: str
    is_log: bool = False
    is_plain: bool = False  # such as years, which take no thousands mark
    is_time: bool = False  # in seconds since 1970
    ticks: list[tuple[float, str]] = field(default_factory=list)  # in place of those that it would get


@dataclass(frozen=True)
class Trace:
    name: str
    x: list[float]
    y: list[float]
    colour: str
    # Steps hold each y until the next x. A band is given as its outline. The background stays out of the legend.
    style: Style = "line"
    texts: list[str] = field(default_factory=list)  # for each point


@dataclass(frozen=True)
class Plot(Chart):
    x_axis: Axis
    y_axis: Axis
    traces: list[Trace]
    height: int = 320  # pixels


def thinned_keeping_peaks(values: NDArray[np.float64], stretches: int = 1000) -> NDArray[np.intp]:
    """The positions of both ends, and of the highest and lowest value in each stretch."""
    if len(values) <= 2 * stretches:
        return np.arange(len(values))
    length = -(-len(values) // stretches)
    starts = range(0, len(values), length)
    kept = [start + int(pick(values[start : start + length])) for start in starts for pick in (np.argmin, np.argmax)]
    return np.unique([0, *kept, len(values) - 1])


def thinned_ranks(count: int, most: int = 300) -> NDArray[np.intp]:
    """Positions in a sorted list: all of both tails, and fewer towards the middle."""
    lower = np.arange(count) if count <= 2 * most else np.geomspace(1, count / 2, most).astype(int) - 1
    return np.unique(np.concatenate([lower, count - 1 - lower]))


def log_ticks(low: float, high: float) -> list[float]:
    """A few round values for a logarithmic axis, far enough apart for their labels."""
    first, last = math.log10(low), math.log10(high)
    if last - first >= 3:
        return [10.0**power for power in range(math.ceil(first), math.floor(last) + 1, math.ceil((last - first) / 7))]
    decades = range(math.floor(first), math.ceil(last) + 1)
    if high >= 5 * low:
        ticks = [lead * 10.0**power for power in decades for lead in ((1, 2, 5) if last - first < 2 else (1, 3))]
    else:
        least_step = max(high - low, 1e-5 * low) / 5
        unit = 10.0 ** math.floor(math.log10(least_step))
        step = next(lead * unit for lead in (1, 2, 5, 10) if lead * unit >= least_step)
        ticks = [step * count for count in range(math.ceil(low / step), math.floor(high / step) + 1)]
    return [float(f"{tick:.12g}") for tick in ticks if low <= tick <= high] or [low]


def labelled_log_ticks(values: Sequence[float], as_power: Callable[[str, int], str]) -> list[tuple[float, str]]:
    """`as_power` writes 2×10⁶ from "2×" and 6."""
    sizes = [value for value in values if value > 0] or [1]
    ticks = log_ticks(min(sizes), max(sizes))
    if ticks[0] >= 1e-3 and ticks[-1] <= 1e5:
        return [(tick, f"{tick:,g}") for tick in ticks]
    parts = [f"{tick:e}".split("e") for tick in ticks]
    return [
        (tick, as_power(f"{float(lead):g}×".removeprefix("1×"), int(power)))
        for tick, (lead, power) in zip(ticks, parts, strict=True)
    ]


def shortened(label: str, limit: int = 30) -> str:
    """Cut in the middle, since long names that are alike tend to differ at the end."""
    if len(label) <= limit:
        return label
    tail = limit // 3
    return f"{label[: limit - tail - 1].rstrip()}…{label[-tail:].lstrip()}"


def cut_at_end(label: str, limit: int) -> str:
    """For a label in a drawing that has only one line."""
    return label if len(label) <= limit else f"{label[: max(limit - 1, 1)].rstrip()}…"


def label_lines(label: str, width: int, most: int = 4) -> list[str]:
    """A label broken between its words. Only one that is too long for all the lines loses its end."""
    return textwrap.wrap(label, width, max_lines=most, placeholder=" …") or [""]
