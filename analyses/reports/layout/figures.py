"""Any chart as SVG."""

import re
from dataclasses import replace

from analyses.core.charts import Bars, Chart, Densities, Pareto, Pie, Plot
from analyses.core.diagrams.canvas import Drawing, Text
from analyses.reports.layout.charts.curves import draw_densities, draw_plot
from analyses.reports.layout.charts.paper import Paper, lettering
from analyses.reports.layout.charts.shares import draw_bars, draw_pareto, draw_pie
from analyses.reports.layout.glyphs import Typeface, writable

_ANCHOR = re.compile(r' ?text-anchor="(\w+)"')
_SIZE = re.compile(r'font-size="([\d.]+)"')


def draw_svg(chart: Chart, typeface: Typeface, width: float, *, is_low: bool = False) -> str | None:
    """`width` is in points. A drawing keeps its own size, and is scaled where it is placed."""
    paper = Paper(width, typeface, is_low=is_low)
    match chart:
        case Drawing():
            texts = [_lettered(text, typeface) for text in chart.texts]
            return writable(replace(chart, shapes=[*chart.shapes, *texts], texts=[]).svg())
        case Pie():
            return paper.svg(draw_pie(paper, chart))
        case Pareto():
            return paper.svg(draw_pareto(paper, chart))
        case Bars():
            return paper.svg(draw_bars(paper, chart))
        case Densities():
            return paper.svg(draw_densities(paper, chart))
        case Plot():
            return paper.svg(draw_plot(paper, chart))
    return None


def _lettered(text: Text, typeface: Typeface) -> str:
    anchor, size = _ANCHOR.search(text.style), _SIZE.search(text.style)
    words, style = typeface.printable(text.words), f" {_ANCHOR.sub('', text.style)}"
    return lettering(
        text.x, text.y, words, float(size[1]) if size else 12, anchor[1] if anchor else "start", typeface, style
    )
