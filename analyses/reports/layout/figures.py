"""Chart data drawn as SVG by matplotlib, since Plotly's own export needs a browser."""

import io
import threading
import warnings
from collections.abc import Callable
from typing import Any

import matplotlib
from matplotlib.axes import Axes
from matplotlib.dates import AutoDateLocator, ConciseDateFormatter
from matplotlib.figure import Figure
from matplotlib.ticker import NullLocator, PercentFormatter

from analyses.core.charts import Bars, Chart, Densities, Pareto, Pie, Plot, label_lines, labelled_log_ticks
from analyses.core.diagrams.canvas import Drawing
from analyses.core.formatting import percent

Label = Callable[[str], str]

_WIDTH = 6.7  # inches: the text width of the page
_LINE_HEIGHT = 0.14  # inches
_INK = "#1d2733"
_SMALLEST_LABELLED_SLICE = 0.04
_STYLE: dict[Any, Any] = {
    "font.family": "DejaVu Sans",
    "font.size": 7.5,
    "text.color": _INK,
    "text.parse_math": False,
    "svg.fonttype": "none",  # text stays text, for searching and for the PDF's own fallback fonts
    "svg.hashsalt": "vmea",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.edgecolor": "#9aa5b1",
    "axes.axisbelow": True,
    "legend.frameon": False,
}
# matplotlib's style is global to the process.
_DRAWING = threading.Lock()


def draw_svg(chart: Chart, printable: Label) -> str | None:
    if isinstance(chart, Drawing):
        return chart.svg(printable)

    def label(text: str) -> str:
        return "\n".join(label_lines(printable(text), 48, 3))

    with _DRAWING, matplotlib.rc_context(_STYLE), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure = Figure(figsize=(_WIDTH, 2.3), layout="constrained")
        match chart:
            case Pie():
                _pie(figure, chart, label)
            case Pareto():
                _pareto(figure, chart, label)
            case Bars():
                _bars(figure, chart, label)
            case Densities():
                _densities(figure, chart, label)
            case Plot():
                _plot(figure, chart, label)
            case _:
                return None
        drawing = io.StringIO()
        figure.savefig(drawing, format="svg", metadata={"Date": None})
    return drawing.getvalue()


def _pie(figure: Figure, chart: Pie, label: Label) -> None:
    lines = sum(label(part.label).count("\n") + 1.3 for part in chart.parts)
    figure.set_figheight(max(1.9, _LINE_HEIGHT * lines))
    axes, key = figure.subplots(1, 2, width_ratios=[1, 2])
    wedges = axes.pie(
        [part.share for part in chart.parts],
        colors=[part.colour for part in chart.parts],
        labels=[f"{100 * part.share:.0f} %" if part.share >= _SMALLEST_LABELLED_SLICE else "" for part in chart.parts],
        startangle=90,
        counterclock=False,
        wedgeprops={"edgecolor": "white"},
    )[0]
    key.axis("off")
    key.legend(wedges, [f"{percent(part.share)}  {label(part.label)}" for part in chart.parts], loc="center left")


def _rows(figure: Figure, names: list[str], inches_each: float) -> Axes:
    lines = max((name.count("\n") + 1 for name in names), default=1)
    figure.set_figheight(0.7 + max(inches_each, _LINE_HEIGHT * lines) * len(names))
    axes = figure.subplots()
    axes.set_yticks(range(len(names)), names)
    axes.set_ylim(len(names) - 0.5, -0.5)
    axes.tick_params(axis="y", length=0)
    axes.grid(axis="x", color="#e4e8ed")
    return axes


def _mark_thousands(axis: matplotlib.axis.Axis) -> None:
    low, high = axis.get_view_interval()
    if 1e4 <= high < 1e12 and high - low >= 10:
        axis.set_major_formatter("{x:,.0f}")


def _pareto(figure: Figure, chart: Pareto, label: Label) -> None:
    axes = _rows(figure, [label(part.label) for part in chart.parts], 0.16)
    rows = range(len(chart.parts))
    axes.barh(rows, [part.share for part in chart.parts], color=[part.colour for part in chart.parts], height=0.7)
    axes.plot(chart.cumulative, rows, color=_INK, marker="o", markersize=2.5, linewidth=0.9)
    axes.xaxis.set_major_formatter(PercentFormatter(1, decimals=0, symbol=" %"))
    axes.set_xlabel("Share of the variance")


def _bars(figure: Figure, chart: Bars, label: Label) -> None:
    count = len(chart.series)
    axes = _rows(figure, [label(category) for category in chart.categories], 0.06 + 0.13 * count)
    thickness = 0.8 / count
    drawn = []
    for index, series in enumerate(chart.series):
        rows = [row - 0.4 + thickness * (index + 0.5) for row in range(len(series.values))]
        drawn.append(axes.barh(rows, [value or 0 for value in series.values], thickness, color=series.colour))
        axes.bar_label(drawn[-1], series.texts, padding=2, fontsize=6.5)
    axes.margins(x=0.08)
    axes.set_xlabel(label(chart.axis))
    _mark_thousands(axes.xaxis)
    names = [label(series.name) for series in chart.series]
    figure.legend(drawn, names, loc="outside upper right", ncols=3)  # type: ignore[call-overload]


def _densities(figure: Figure, chart: Densities, label: Label) -> None:
    axes = figure.subplots()
    for curve in chart.curves:
        axes.plot(curve.x, curve.y, color=curve.colour, linewidth=1.2, label=label(curve.name))
        axes.fill_between(curve.x, curve.y, color=curve.colour, alpha=0.2 * curve.is_filled, linewidth=0)
    for mark in chart.marks:
        axes.axvline(mark.x, color=_INK, linewidth=0.8, linestyle="--", label=mark.name)
    for span in chart.spans:
        ends, heights = [span.start, span.end], [span.height] * 2
        axes.plot(ends, heights, color=span.colour, linewidth=2, marker="|", markersize=7, label=span.name)
    if chart.log_ticks:
        axes.set_xscale("log")
        axes.set_xticks(chart.log_ticks, [f"{tick:g}" for tick in chart.log_ticks])
        axes.xaxis.set_minor_locator(NullLocator())
    axes.set_ylim(0, 1.15)
    axes.set_yticks([])
    axes.spines["left"].set_visible(False)
    axes.set_xlabel(label(chart.axis))
    figure.legend(loc="outside right center")


_TRACE_STYLES: dict[str, dict[str, Any]] = {
    "line": {"linewidth": 1.2},
    "bold": {"linewidth": 2.2},
    "background": {"linewidth": 0.5},
    "dashed": {"linewidth": 0.9, "linestyle": "--"},
    "signal": {"linewidth": 0.5},
    "steps": {"linewidth": 1.2, "drawstyle": "steps-post"},
    "points": {"linestyle": "", "marker": "o", "markersize": 3},
    "open": {"linestyle": "", "marker": "o", "markersize": 6, "markerfacecolor": "none"},
}


def _as_power(lead: str, power: int) -> str:
    """In plain text, since matplotlib's mathematical markup is switched off."""
    return lead + "10" + str(power).translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))


def _plot(figure: Figure, chart: Plot, label: Label) -> None:
    figure.set_figheight(chart.height / 128)
    axes, drawn = figure.subplots(), list[Any]()
    traces = [trace for trace in chart.traces if trace.x]
    for trace in traces:
        x = [seconds / 86_400 for seconds in trace.x] if chart.x_axis.is_time else trace.x  # its dates are in days
        if trace.style == "band":
            drawn += axes.fill(x, trace.y, color=trace.colour, alpha=0.3, linewidth=0)
        else:
            drawn += axes.plot(x, trace.y, color=trace.colour, **_TRACE_STYLES[trace.style])
    axes.set(xscale="log" if chart.x_axis.is_log else "linear", yscale="log" if chart.y_axis.is_log else "linear")
    for name, axis, given in (("x", axes.xaxis, chart.x_axis), ("y", axes.yaxis, chart.y_axis)):
        axis.set_label_text(label(given.title))
        if given.ticks or given.is_log:
            ticks = given.ticks or labelled_log_ticks([at for each in traces for at in getattr(each, name)], _as_power)
            axis.set_ticks([at for at, _ in ticks], [label(text) for _, text in ticks])
            axis.set_minor_locator(NullLocator())
        elif given.is_time:
            axis.set_major_locator(days := AutoDateLocator())  # type: ignore[no-untyped-call]
            axis.set_major_formatter(ConciseDateFormatter(days))  # type: ignore[no-untyped-call]
        elif not given.is_plain:
            _mark_thousands(axis)
    axes.grid(color="#e4e8ed")
    if len(traces) > 1:
        named = {line: label(each.name) for line, each in zip(drawn, traces, strict=True) if each.style != "background"}
        figure.legend(list(named), list(named.values()), loc="outside right center")
