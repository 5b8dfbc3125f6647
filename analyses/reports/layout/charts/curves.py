"""Densities and plots. Each function draws a chart, and gives its height."""

from dataclasses import replace
from itertools import cycle, groupby, pairwise

from analyses.core.charts import Axis, Densities, Plot, Trace
from analyses.reports.layout.charts.frames import TICK, Frame
from analyses.reports.layout.charts.paper import AXIS, EDGE, GRID, INK, LINE, Paper, Pen, Point
from analyses.reports.layout.charts.scales import Scale, can_show

_DASHES = ("3 2", "1 1.5", "6 2 1 2")
_HIGHEST_DENSITY = 1.15
_POINTS_A_PIXEL = 0.42
_PENS = {
    "line": Pen(INK),
    "bold": Pen(INK, 2.2),
    "background": Pen(INK, 0.5),
    "dashed": Pen(INK, 0.9, "3 2"),
    "signal": Pen(INK, 0.5),
    "steps": Pen(INK),
    "band": Pen(INK, shape="area", opacity=0.3),
    "points": Pen(INK, shape="dot"),
    "open": Pen(INK, 0.8, shape="ring"),
}


def draw_densities(paper: Paper, chart: Densities) -> float:
    curves = [(curve, Pen(curve.colour)) for curve in chart.curves]
    marks = [(mark, Pen(INK, 0.8, dashes)) for mark, dashes in zip(chart.marks, cycle(_DASHES))]
    spans = [(span, Pen(span.colour, 1.8)) for span in chart.spans]
    top = paper.legend((each.name, pen) for group in (curves, marks, spans) for each, pen in group)
    axis = Axis(chart.axis, is_log=bool(chart.log_ticks))
    values = [x for curve in chart.curves for x in curve.x] + [mark.x for mark in chart.marks]
    values += [end for span in chart.spans for end in (span.start, span.end)]
    frame = Frame(paper, Scale.around(values, axis), EDGE, top, paper.width - EDGE, top + (50 if paper.is_low else 95))
    highest = max([_HIGHEST_DENSITY, *(y for curve in chart.curves for y in curve.y)])
    for curve, pen in curves:
        line = [(frame.x(x), frame.y(y / highest)) for x, y in zip(curve.x, curve.y, strict=True) if can_show(x, axis)]
        if line and curve.is_filled:
            outline = [(line[0][0], frame.bottom), *line, (line[-1][0], frame.bottom)]
            paper.draw([outline], Pen(curve.colour, shape="area", opacity=0.2))
        paper.draw([line], pen)
    for mark, pen in marks:
        paper.draw([[(frame.x(mark.x), frame.top), (frame.x(mark.x), frame.bottom)]], pen)
    for span, pen in spans:
        ends, y = [frame.x(span.start), frame.x(span.end)], frame.y(span.height / highest)
        paper.draw([[(x, y) for x in ends]], pen)
        paper.draw([[(x, y - 3), (x, y + 3)] for x in ends], Pen(span.colour, 0.9))
    return frame.draw_x_axis(with_grid=False)


def draw_plot(paper: Paper, chart: Plot) -> float:
    traces = [(trace, replace(_PENS[trace.style], colour=trace.colour)) for trace in chart.traces if trace.x]
    named = [(trace.name, pen) for trace, pen in traces if trace.style != "background"]
    top = paper.legend(named if len(traces) > 1 else [])
    across = Scale.around((x for trace, _ in traces for x in trace.x), chart.x_axis)
    up = Scale.around((y for trace, _ in traces for y in trace.y), chart.y_axis)
    tall = chart.height * _POINTS_A_PIXEL * (0.55 if paper.is_low else 1)
    ticks, title = up.ticks(tall, lambda _: LINE + 4), paper.wrapped(chart.y_axis.title, tall)
    left = LINE * len(title) + 4 + max((paper.measure(text) for _, text in ticks), default=0) + 2 + TICK
    frame = Frame(paper, across, left, top, paper.width - EDGE, top + tall)
    levels = [frame.y(up.share(at)) for at, _ in ticks]
    paper.draw([[(left, y), (frame.right, y)] for y in levels], Pen(GRID, 0.6))
    height = frame.draw_x_axis()
    paper.draw([[(left, top), (left, frame.bottom)], *([(left - TICK, y), (left, y)] for y in levels)], Pen(AXIS, 0.7))
    for y, (_, text) in zip(levels, ticks, strict=True):
        paper.write(left - TICK - 2, y, [text], "end")
    paper.write_upwards(LINE * len(title) / 2 + 1, top + tall / 2, title)
    for trace, pen in traces:
        stretches = _stretches(trace, frame, up)
        paper.draw(stretches, pen)
        if pen.shape == "line":  # a line of one point would not show
            paper.draw([each for each in stretches if len(set(each)) == 1], Pen(pen.colour, shape="dot"))
    return height


def _stretches(trace: Trace, frame: Frame, up: Scale) -> list[list[Point]]:
    """A line is broken where a value is missing. Zero on a logarithmic axis lies on the frame's edge for a band."""
    points = list(zip(trace.x, trace.y, strict=True))
    if trace.style == "steps":
        points = [corner for (x, y), (later, _) in pairwise(points) for corner in ((x, y), (later, y))] + points[-1:]

    def place(x: float, y: float) -> Point:
        across = frame.x(x) if can_show(x, frame.scale.axis) else frame.right if x > 0 else frame.left
        return across, frame.y(up.share(y) if can_show(y, up.axis) else float(y > 0))

    def is_shown(point: Point) -> bool:
        return trace.style == "band" or (can_show(point[0], frame.scale.axis) and can_show(point[1], up.axis))

    return [[place(*point) for point in stretch] for shown, stretch in groupby(points, is_shown) if shown]
