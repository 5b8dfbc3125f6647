"""A report as a PDF. Typst gets all text as JSON data, so nothing a user wrote is ever read as markup."""

import json
import pickle
from dataclasses import asdict, dataclass, field
from datetime import UTC, datetime
from functools import lru_cache
from typing import Any

from analyses.core.blocks import Block, Figure, Report
from analyses.core.charts import Chart
from analyses.reports.layout.figures import draw_svg
from analyses.reports.layout.glyphs import BUNDLED_FONTS, Typeface, breakable, typeface_for
from analyses.reports.layout.typesetter import typeset


def render_pdf(report: Report, *, version: str) -> bytes:
    typeface = typeface_for(json.dumps(asdict(report), ensure_ascii=False))
    content = {
        **_prepared({"title": report.title, "subtitle": report.subtitle}, typeface),
        "made": f"VMEA Web {version} · {datetime.now(UTC):%Y-%m-%d %H:%M} UTC",
        "blocks": [_block(block, typeface) for block in report.blocks],
    }
    return typeset(content, BUNDLED_FONTS, with_system_fonts=typeface.needs_system_fonts)


@dataclass(frozen=True)
class _WantedFigure:
    """Equal when the drawing would be. A chart holds lists, so it cannot be a key itself."""

    content: bytes
    typeface: Typeface
    chart: Chart = field(compare=False)


@lru_cache(maxsize=64)
def _drawn(wanted: _WantedFigure) -> str | None:
    """Charts take most of a report's time, and most are the same as in the report before."""
    return draw_svg(wanted.chart, wanted.typeface.printable)


def _block(block: Block, typeface: Typeface) -> dict[str, Any]:
    if isinstance(block, Figure):
        words = _prepared({"title": block.chart.title, "caption": block.chart.caption}, typeface)
        wanted = _WantedFigure(pickle.dumps(block.chart), typeface, block.chart)
        return {"type": "Figure", "svg": _drawn(wanted), **words}
    return {"type": type(block).__name__, **_prepared(asdict(block), typeface)}


def _prepared(value: Any, typeface: Typeface) -> Any:
    if isinstance(value, str):
        return breakable(typeface.printable(value))
    if isinstance(value, dict):
        return {key: _prepared(item, typeface) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_prepared(item, typeface) for item in value]
    return value
