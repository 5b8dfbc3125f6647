"""Tags and filters that every template has. They format; none of them calculates."""

import json
from collections.abc import Sequence
from datetime import datetime
from typing import Any

from django import template
from django.conf import settings
from django.forms import BoundField
from django.utils.html import format_html
from django.utils.safestring import mark_safe

from analyses.common.plotly import plotly_figure
from analyses.common.telling import told
from analyses.common.wording import change_in_words, in_words
from analyses.core.blocks import Block, Paragraph, Passage, flattened
from analyses.core.charts import Chart
from analyses.core.diagrams.canvas import Drawing
from analyses.core.formatting import counted, exact, percent, significant
from analyses.core.numbering import Numbering
from analyses.core.pictures import printable_picture
from analyses.core.wording import restated, restated_figure, restated_figures

register = template.Library()
register.filter("significant", significant)
register.filter("exact", exact)
register.filter("percent", percent)
register.filter("in_words", in_words)
register.filter("changed_to", change_in_words)
register.filter("told", told)
register.filter("restated", restated)
register.filter("restated_figures", restated_figures)
register.filter("counted", counted)
register.filter("beside", lambda first, second: zip(first, second, strict=True))
register.filter("at", lambda mapping, key: mapping[key])
register.filter("json", lambda value: json.dumps(value))


@register.simple_tag
def product_version() -> str:
    return str(settings.VERSION)


@register.filter
def moment(when: datetime) -> str:
    """In UTC; the page's script rewrites it in the reader's own time zone."""
    return format_html('<time datetime="{}">{} UTC</time>', when.isoformat(), f"{when:%Y-%m-%d %H:%M}")


@register.simple_tag(takes_context=True)
def with_query(context: Any, name: str, value: Any) -> str:
    """As Django's `querystring`, for a name that is itself a variable."""
    query = context["request"].GET.copy()
    query[name] = value
    return f"?{query.urlencode()}"


@register.simple_tag
def drawing_svg(drawing: Drawing) -> str:
    return mark_safe(drawing.svg())  # it escapes its own text


@register.inclusion_tag("common/chart.html")
def chart(data: Chart) -> dict[str, Any]:
    svg = drawing_svg(data) if isinstance(data, Drawing) else ""
    return {"chart": data, "figure": plotly_figure(data), "svg": svg}


@register.inclusion_tag("common/field.html")
def field(bound: BoundField) -> dict[str, Any]:
    decider, choices = getattr(bound.form, "applies_when", {}).get(bound.name, ("", ()))
    return {"field": bound, "decider": decider, "choices": " ".join(choices)}


@register.filter
def with_kinds(blocks: Sequence[Block]) -> list[tuple[str, Block]]:
    """Report blocks for a page, which has neither sheets of paper nor numbered parts but the references."""
    numbering = Numbering(blocks)
    shown = (Paragraph(numbering.text(each)) if isinstance(each, Passage) else each for each in flattened(blocks))
    return [(type(each).__name__, each) for each in shown]


@register.filter
def picture_address(content: bytes) -> str:
    return printable_picture(content).address


@register.filter
def restated_as(text: str, label: str) -> str:
    """One of a revision's results: its verdict, its warnings or a figure."""
    return restated(text) if label in ("Verdict", "Warnings") else restated_figure(label, text)
