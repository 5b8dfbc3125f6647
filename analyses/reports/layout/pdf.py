"""A report as a PDF. Typst gets all text as JSON data, so nothing a user wrote is ever read as markup."""

import json
from dataclasses import asdict
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

import typst

from analyses.core.blocks import Block, Figure, Report
from analyses.reports.layout.figures import draw_svg
from analyses.reports.layout.glyphs import Typeface, breakable, typeface_for

_TEMPLATE = Path(__file__).with_name("report.typ")


def render_pdf(report: Report, *, version: str) -> bytes:
    typeface = typeface_for(json.dumps(asdict(report), ensure_ascii=False))
    content = {
        **_prepared({"title": report.title, "subtitle": report.subtitle}, typeface),
        "made": f"VMEA Web {version} · {datetime.now(UTC):%Y-%m-%d %H:%M} UTC",
        "blocks": [_block(block, typeface) for block in report.blocks],
    }
    return typst.compile(str(_TEMPLATE), font_paths=typeface.fonts, sys_inputs={"report": json.dumps(content)})


def _block(block: Block, typeface: Typeface) -> dict[str, Any]:
    if isinstance(block, Figure):
        words = _prepared({"title": block.chart.title, "caption": block.chart.caption}, typeface)
        return {"type": "Figure", "svg": draw_svg(block.chart, typeface.printable), **words}
    return {"type": type(block).__name__, **_prepared(asdict(block), typeface)}


def _prepared(value: Any, typeface: Typeface) -> Any:
    if isinstance(value, str):
        return breakable(typeface.printable(value))
    if isinstance(value, dict):
        return {key: _prepared(item, typeface) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_prepared(item, typeface) for item in value]
    return value
