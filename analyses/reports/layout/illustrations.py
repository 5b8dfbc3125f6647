"""Charts, drawings and pictures at the size that they get on the page. Lengths are in points."""

import re
from dataclasses import dataclass

from analyses.core.blocks import Block, Figure, Picture
from analyses.core.diagrams.canvas import Drawing
from analyses.core.errors import Refused
from analyses.core.numbering import Numbered
from analyses.core.pictures import Bitmap, printable_picture
from analyses.reports.layout.figures import draw_svg
from analyses.reports.layout.glyphs import Typeface

GUTTER = 14
_POINTS_A_PIXEL = 0.75  # a small picture is not blown up


@dataclass(frozen=True)
class Room:
    width: float
    height: float

    @property
    def half(self) -> "Room":
        return Room((self.width - GUTTER) / 2, self.height)


# A4 within its margins, less a heading and a caption.
PORTRAIT, LANDSCAPE, LOGO = Room(481, 620), Room(728, 380), Room(170, 60)


@dataclass(frozen=True)
class Illustration:
    title: str
    remark: str
    image: str | Bitmap | None = None  # text is SVG
    width: float = 0
    height: float = 0


def _fitted(width: float, height: float, room: Room) -> tuple[float, float]:
    scale = min(room.width / width, room.height / height)
    return scale * width, scale * height


def pictured(picture: Picture, room: Room) -> Illustration:
    """One bad file does not cost the team its report."""
    try:
        bitmap = printable_picture(picture.content)
    except Refused as refusal:
        return Illustration(picture.caption, f"The picture cannot be shown. {refusal}")
    widest = min(room.width * min(max(picture.width, 0.05), 1), bitmap.width * _POINTS_A_PIXEL)
    size = _fitted(bitmap.width, bitmap.height, Room(widest, room.height))
    return Illustration(picture.caption, "", bitmap, *size)


def illustrated(block: Block, room: Room, typeface: Typeface) -> Illustration:
    if isinstance(block, Picture):
        return pictured(block, room)
    assert isinstance(block, Figure)
    chart = block.chart
    svg = draw_svg(chart, typeface, room.width, is_low=block.is_low)
    if not (svg and (box := re.search(r'viewBox="0 0 (\S+) (\S+)"', svg))):
        return Illustration(chart.title, chart.caption)
    # A chart was drawn for its room, and keeps the size of its letters unless it is taller than a page.
    room = Room(room.width, room.height / 2) if block.is_low and isinstance(chart, Drawing) else room
    return Illustration(chart.title, chart.caption, svg, *_fitted(float(box[1]), float(box[2]), room))


def in_pairs(figures: list[Numbered], room: Room) -> list[tuple[list[Numbered], Room]]:
    """The rows of a `SideBySide`, each with the room that one of its figures has."""
    rows = [figures[start : start + 2] for start in range(0, len(figures), 2)]
    return [(row, room.half if len(row) == 2 else room) for row in rows]
