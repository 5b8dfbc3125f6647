"""Chart data as Plotly figures. The page's script adds only the colours of the light or dark theme."""

import html
from typing import Any

from analyses.core.charts import (
    Axis,
    Bars,
    Chart,
    Densities,
    Pareto,
    Pie,
    Plot,
    Trace,
    label_lines,
    labelled_log_ticks,
)
from analyses.core.formatting import percent

Figure = dict[str, Any]

_LINE = "#717581"  # reads on both themes
_SMALLEST_LABELLED_SLICE = 0.06
_NAME_WIDTH = 26  # characters
_LINE_HEIGHT = 16
_LEGEND_ABOVE = {"orientation": "h", "x": 0, "y": 1.02, "yanchor": "bottom"}


def _text(text: str, width: int = 500) -> str:
    """Plotly reads HTML in every label."""
    return "<br>".join(html.escape(line, quote=False) for line in label_lines(text, width))


def _row_height(names: list[str], least: int) -> int:
    """In pixels, with room for the name that takes the most lines."""
    return max(least, 6 + _LINE_HEIGHT * max((len(label_lines(name, _NAME_WIDTH)) for name in names), default=1))


def plotly_figure(chart: Chart) -> Figure | None:
    match chart:
        case Pie():
            return _pie(chart)
        case Pareto():
            return _pareto(chart)
        case Bars():
            return _bars(chart)
        case Densities():
            return _densities(chart)
        case Plot():
            return _plot(chart)
    return None


def _figure(traces: list[dict[str, Any]], height: int, **layout: Any) -> Figure:
    margin = {"l": 8, "r": 12, "t": 8, "b": 8}
    return {"data": traces, "layout": {"height": height, "margin": margin, "dragmode": False, **layout}}


def _axis(title: str = "", **options: Any) -> dict[str, Any]:
    return {"title": {"text": _text(title), "standoff": 6}, "automargin": True, "fixedrange": True, **options}


def _rows(names: list[str]) -> dict[str, Any]:
    # Numbered rows, since Plotly would merge categories whose names are equal.
    return _axis(
        tickvals=list(range(len(names))),
        ticktext=[_text(name, _NAME_WIDTH) for name in names],
        ticklabelstandoff=6,
        range=[len(names) - 0.5, -0.5],
        showgrid=False,
        zeroline=False,
    )


def _pie(chart: Pie) -> Figure:
    trace = {
        "type": "pie",
        # Word joiners are invisible, and keep Plotly from merging equal labels.
        "labels": [_text(part.label, _NAME_WIDTH) + "\u2060" * index for index, part in enumerate(chart.parts)],
        "values": [part.share for part in chart.parts],
        "text": [f"{100 * part.share:.0f} %" if part.share >= _SMALLEST_LABELLED_SLICE else "" for part in chart.parts],
        "hovertext": [f"{_text(part.label)}: {percent(part.share)}" for part in chart.parts],
        "marker": {"colors": [part.colour for part in chart.parts], "line": {"color": "#fff", "width": 1}},
        "textinfo": "text",
        "textposition": "inside",
        "insidetextorientation": "horizontal",
        "hoverinfo": "text",
        "sort": False,
        "direction": "clockwise",
    }
    legend_height = sum(4 + _LINE_HEIGHT * len(label_lines(part.label, _NAME_WIDTH)) for part in chart.parts)
    # Hiding a slice would rescale the others to shares that are not true.
    return _figure(
        [trace],
        max(210, 30 + legend_height),
        showlegend=True,
        legend={"y": 0.5, "itemclick": False, "itemdoubleclick": False},
    )


def _pareto(chart: Pareto) -> Figure:
    rows = list(range(len(chart.parts)))
    bars = {
        "type": "bar",
        "orientation": "h",
        "x": [part.share for part in chart.parts],
        "y": rows,
        "marker": {"color": [part.colour for part in chart.parts]},
        "hovertext": [f"{_text(part.label)}: {percent(part.share)}" for part in chart.parts],
        "hoverinfo": "text",
    }
    line = {
        "type": "scatter",
        "mode": "lines+markers",
        "x": chart.cumulative,
        "y": rows,
        "line": {"color": _LINE, "width": 1.5},
        "hovertext": [f"Together: {percent(share)}" for share in chart.cumulative],
        "hoverinfo": "text",
    }
    names = [part.label for part in chart.parts]
    return _figure(
        [bars, line],
        50 + _row_height(names, 22) * len(rows),
        showlegend=False,
        xaxis=_axis(tickformat=".0%"),
        yaxis=_rows(names),
    )


def _bars(chart: Bars) -> Figure:
    traces = [
        {
            "type": "bar",
            "orientation": "h",
            "name": _text(series.name, 40),
            "x": series.values,
            "y": list(range(len(series.values))),
            "text": series.texts,
            "textposition": "outside",
            "constraintext": "none",
            "cliponaxis": False,
            "marker": {"color": series.colour},
            "hovertext": [
                f"{_text(category)}, {_text(series.name)}: {text}"
                for category, text in zip(chart.categories, series.texts, strict=True)
            ],
            "hoverinfo": "text",
        }
        for series in chart.series
    ]
    longest = max(value or 0 for series in chart.series for value in series.values)
    return _figure(
        traces,
        90 + _row_height(chart.categories, 12 + 15 * len(chart.series)) * len(chart.categories),
        legend=_LEGEND_ABOVE,
        xaxis=_axis(chart.axis, range=[0, 1.3 * longest]),
        yaxis=_rows(chart.categories),
    )


def _densities(chart: Densities) -> Figure:
    def line(name: str, x: list[float], y: list[float], style: dict[str, Any], **options: Any) -> dict[str, Any]:
        trace = {"type": "scatter", "mode": "lines", "hoverinfo": "skip"}
        return {**trace, "name": _text(name), "x": x, "y": y, "line": style, **options}

    ends = {"mode": "lines+markers", "marker": {"symbol": "line-ns-open", "size": 9}}
    traces = [
        *(
            line(curve.name, curve.x, curve.y, {"color": curve.colour}, fill="tozeroy" if curve.is_filled else "none")
            for curve in chart.curves
        ),
        *(line(mark.name, [mark.x] * 2, [0, 1.15], {"color": _LINE, "dash": "dash"}) for mark in chart.marks),
        *(
            line(span.name, [span.start, span.end], [span.height] * 2, {"color": span.colour, "width": 3}, **ends)
            for span in chart.spans
        ),
    ]
    scale = {"type": "log", "tickvals": chart.log_ticks} if chart.log_ticks else {}
    return _figure(
        traces,
        230 + 10 * len(traces),
        legend={**_LEGEND_ABOVE, "traceorder": "normal"},
        xaxis=_axis(chart.axis, zeroline=False, showgrid=False, ticks="outside", **scale),
        yaxis=_axis(visible=False, range=[0, 1.15]),
    )


_TRACE_STYLES: dict[str, dict[str, Any]] = {
    "line": {"mode": "lines"},
    "bold": {"mode": "lines", "line": {"width": 3.5}},
    "background": {"mode": "lines", "line": {"width": 1}, "showlegend": False},
    "dashed": {"mode": "lines", "line": {"dash": "dash", "width": 1.5}},
    "signal": {"mode": "lines", "line": {"width": 1}},
    "steps": {"mode": "lines", "line": {"shape": "hv"}},
    "band": {"mode": "lines", "line": {"width": 0}, "fill": "toself", "opacity": 0.6},
    "points": {"mode": "markers", "marker": {"size": 7}},
    "open": {"mode": "markers", "marker": {"size": 12, "symbol": "circle-open", "line": {"width": 2}}},
}


def _trace(trace: Trace, x_axis: Axis) -> dict[str, Any]:
    style = _TRACE_STYLES[trace.style]
    colours = {part: {**style.get(part, {}), "color": trace.colour} for part in ("line", "marker")}
    plain = "name" if trace.style == "background" else "x+y"
    hover = {"hovertext": list(map(_text, trace.texts)), "hoverinfo": "text"} if trace.texts else {"hoverinfo": plain}
    x = [1000 * seconds for seconds in trace.x] if x_axis.is_time else trace.x
    return {"type": "scatter", "name": _text(trace.name, 40), "x": x, "y": trace.y, **style, **colours, **hover}


def _as_power(lead: str, power: int) -> str:
    return f"{lead}10<sup>{power}</sup>".replace("-", "−")


def _scaled(axis: Axis, values: list[float]) -> dict[str, Any]:
    if axis.ticks or axis.is_log:
        # Plotly's own labels between the decades run into each other.
        ticks = [(at, _text(text)) for at, text in axis.ticks] or labelled_log_ticks(values, _as_power)
        marks = {"tickvals": [at for at, _ in ticks], "ticktext": [text for _, text in ticks]}
        return _axis(axis.title, type="log" if axis.is_log else "linear", hoverformat=".4~g", **marks)
    if axis.is_time:
        return _axis(axis.title, type="date")
    if axis.is_plain:
        return _axis(axis.title, zeroline=False, tickformat="~f")
    form = "none" if 1e-4 <= (max(map(abs, values), default=0) or 1) < 1e6 else "power"
    return _axis(axis.title, zeroline=False, hoverformat=".4~g", exponentformat=form, separatethousands=True)


def _plot(chart: Plot) -> Figure:
    traces = [_trace(trace, chart.x_axis) for trace in chart.traces if trace.x]
    legend = {"showlegend": len(traces) > 1, "legend": {**_LEGEND_ABOVE, "traceorder": "normal"}}
    xaxis = _scaled(chart.x_axis, [x for trace in chart.traces for x in trace.x])
    yaxis = _scaled(chart.y_axis, [y for trace in chart.traces for y in trace.y])
    return _figure(traces, chart.height, xaxis=xaxis, yaxis=yaxis, **legend)
