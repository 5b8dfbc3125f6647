"""Pies, Pareto charts and bars. Each function draws a chart, and gives its height."""

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise

from analyses.core.charts import Axis, Bars, Pareto, Pie
from analyses.core.formatting import percent
from analyses.reports.layout.charts.frames import Frame
from analyses.reports.layout.charts.paper import AXIS, EDGE, INK, LINE, Paper, Pen
from analyses.reports.layout.charts.scales import Scale, can_show

_SMALLEST_LABELLED_SLICE = 0.05
_WIDEST_LABELS = 0.42  # of the chart
_NARROW = 300


def draw_pie(paper: Paper, chart: Pie) -> float:
    is_small = paper.is_low or paper.width < _NARROW
    radius, around = (34, EDGE) if is_small else (48, 28)
    centre = radius + around
    key_left = 2 * centre + 6
    names_left = key_left + 24 + max((paper.measure(percent(part.share)) for part in chart.parts), default=0)
    names = [paper.wrapped(part.label, paper.width - names_left - EDGE) for part in chart.parts]
    key_height = sum(LINE * len(lines) + 2 for lines in names)
    height = max(key_height, 2 * radius + (0 if is_small else 24)) + 2 * EDGE

    def rim(turn: float, reach: float = radius) -> tuple[float, float]:
        return centre + reach * math.sin(math.tau * turn), height / 2 - reach * math.cos(math.tau * turn)

    whole = math.fsum(part.share for part in chart.parts) or 1
    turns = pairwise(accumulate((part.share / whole for part in chart.parts), initial=0))
    top = (height - key_height) / 2
    for part, lines, (start, end) in zip(chart.parts, names, turns, strict=True):
        # Two arcs, since one cannot make a full circle.
        first, *others = ("{:.2f} {:.2f}".format(*rim(turn)) for turn in (start, (start + end) / 2, end))
        arcs = "".join(f"A{radius} {radius} 0 0 1 {point}" for point in others)
        paper.shape(f"M{centre} {height / 2:.2f}L{first}{arcs}Z", part.colour, ' stroke="white" stroke-width="0.7"')
        if part.share >= _SMALLEST_LABELLED_SLICE and not is_small:
            x, y = rim((start + end) / 2, radius + 7)
            paper.write(x + 8 * (x - centre) / radius, y, [f"{100 * part.share:.0f} %"], "middle")
        paper.sample(key_left, top + LINE / 2, Pen(part.colour, shape="area"))
        paper.write(names_left - 5, top + LINE / 2, [percent(part.share)], "end")
        paper.write(names_left, top + LINE * len(lines) / 2, lines)
        top += LINE * len(lines) + 2
    return height


def _rows(
    paper: Paper, names: Sequence[str], scale: Scale, *, top: float, least: float, free: tuple[float, float] = (0, 0)
) -> tuple[Frame, list[float]]:
    """Writes a name for each row. Gives the frame and the rows' middles. `free` is kept on either side of the frame."""
    labels = [paper.wrapped(name, _WIDEST_LABELS * paper.width) for name in names]
    left = max((paper.measure(line) for lines in labels for line in lines), default=0) + EDGE
    edges = list(accumulate((max(least, LINE * len(lines) + 2) for lines in labels), initial=top))
    middles = [(upper + lower) / 2 for upper, lower in pairwise(edges)]
    for lines, middle in zip(labels, middles, strict=True):
        paper.write(left, middle, lines, "end")
    return Frame(paper, scale, left + 4 + free[0], top, paper.width - EDGE - free[1], edges[-1] + 1), middles


def _draw_zero(frame: Frame) -> None:
    frame.paper.draw([[(frame.x(0), frame.top), (frame.x(0), frame.bottom)]], Pen(AXIS, 0.7))


def draw_pareto(paper: Paper, chart: Pareto) -> float:
    values = [1, *chart.cumulative, *(part.share for part in chart.parts)]
    step = 0.25 * math.ceil((max(values) - min(0, *values)) / 2)
    counts = range(math.floor(min(0, *values) / step), math.ceil(max(values) / step) + 1)
    ticks = [(step * count, f"{100 * step * count:.0f} %".replace("-", "−")) for count in counts]
    scale = Scale.around(values, Axis("Share of the variance", ticks=ticks), from_zero=True)
    names = [part.label for part in chart.parts]
    frame, middles = _rows(paper, names, scale, top=1, least=0 if paper.is_low else 11.5, free=(0, 6))
    height = frame.draw_x_axis()
    for part, middle in zip(chart.parts, middles, strict=True):
        paper.box(frame.x(0), middle - 3.8, frame.x(part.share), middle + 3.8, part.colour)
    _draw_zero(frame)
    line = [(frame.x(total), middle) for total, middle in zip(chart.cumulative, middles, strict=True)]
    paper.draw([line], Pen(INK, 0.8))
    paper.draw([line], Pen(INK, shape="dot"))
    return height


def draw_bars(paper: Paper, chart: Bars) -> float:
    axis = Axis(chart.axis)
    top = paper.legend((series.name, Pen(series.colour, shape="area")) for series in chart.series)
    bars = [
        (row, index, value if value and can_show(value, axis) else 0, text)
        for index, series in enumerate(chart.series)
        for row, (value, text) in enumerate(zip(series.values, series.texts, strict=False))
    ]
    scale = Scale.around([value for _, _, value, _ in bars], axis, from_zero=True)
    before = max((paper.measure(text) for _, _, value, text in bars if value < 0), default=0)
    after = max((paper.measure(text) for _, _, value, text in bars if value >= 0), default=0)
    thickness, count = LINE - 0.6, len(chart.series)
    least = thickness * count + (3 if paper.is_low else 6)
    frame, middles = _rows(paper, chart.categories, scale, top=top, least=least, free=(before, after))
    height = frame.draw_x_axis()
    for row, index, value, text in bars:
        upper, end = middles[row] + thickness * (index - count / 2), frame.x(value)
        paper.box(frame.x(0), upper, end, upper + thickness, chart.series[index].colour)
        paper.write(end + (-2 if value < 0 else 2), upper + thickness / 2, [text], "end" if value < 0 else "start")
    _draw_zero(frame)
    return height
