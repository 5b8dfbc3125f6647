"""Charts as plain data. Plotly draws them on pages and matplotlib in reports, from these same numbers."""

from dataclasses import dataclass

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


def shortened(label: str, limit: int = 30) -> str:
    """Cut in the middle, since long names that are alike tend to differ at the end."""
    if len(label) <= limit:
        return label
    tail = limit // 3
    return f"{label[: limit - tail - 1].rstrip()}…{label[-tail:].lstrip()}"
