"""A few SVG shapes. Ink is `currentColor`, so that a drawing follows the page's theme."""

import math
import textwrap
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from xml.sax.saxutils import escape, quoteattr

from analyses.core.charts import GREY, PALETTE, Chart

LINE_HEIGHT = 16
ACCENT = PALETTE[0]
_LETTER_WIDTH = 0.6  # of the font size; generous for DejaVu Sans, the widest font in use
_MOST_LINES = 3


@dataclass(frozen=True)
class Text:
    x: float
    y: float
    words: str
    style: str


@dataclass(frozen=True)
class Drawing(Chart):
    width: float
    height: float
    shapes: list[str]
    texts: list[Text]

    def svg(self, printable: Callable[[str], str] = str) -> str:
        texts = [
            f'<text x="{text.x:g}" y="{text.y:g}" {text.style}>{escape(printable(text.words))}</text>'
            for text in self.texts
        ]
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {self.width:g} {self.height:g}" role="img" '
            f'aria-label={quoteattr(self.title)} font-family="DejaVu Sans, sans-serif" fill="currentColor">'
            f"{''.join([*self.shapes, *texts])}</svg>"
        )


def wrapped(words: str, width: float, size: float = 12, most: int = _MOST_LINES) -> list[str]:
    """At most `most` lines that fit the width; the rest is cut with an ellipsis."""
    has_wide_letters = words.isupper() or any(unicodedata.east_asian_width(letter) in "WF" for letter in words)
    letters = int(
        width
        / (size * (1 if has_wide_letters and not words.isascii() else 0.74 if has_wide_letters else _LETTER_WIDTH))
    )
    lines = textwrap.wrap(words, max(letters, 4)) or [""]
    return lines if len(lines) <= most else [*lines[: most - 1], lines[most - 1][: letters - 1] + "…"]


class Canvas:
    def __init__(self) -> None:
        self.shapes: list[str] = []
        self.texts: list[Text] = []

    def line(self, x1: float, y1: float, x2: float, y2: float, weight: float = 1) -> None:
        self.shapes.append(f'<path d="M{x1:g} {y1:g}L{x2:g} {y2:g}" stroke="{ACCENT}" stroke-width="{weight:g}"/>')

    def arrow(self, x1: float, y1: float, x2: float, y2: float, weight: float = 2) -> None:
        angle, head = math.atan2(y2 - y1, x2 - x1), 6 + 2 * weight
        barbs = "".join(
            f"L{x2 - head * math.cos(angle + turn):.1f} {y2 - head * math.sin(angle + turn):.1f}"
            for turn in (-0.4, 0.4)
        )
        self.line(x1, y1, x2 - head / 2 * math.cos(angle), y2 - head / 2 * math.sin(angle), weight)
        self.shapes.append(f'<path d="M{x2:g} {y2:g}{barbs}Z" fill="{ACCENT}"/>')

    def box(self, x: float, y: float, width: float, height: float, tint: float = 0.08, colour: str = ACCENT) -> None:
        self.shapes.append(
            f'<rect x="{x:g}" y="{y:g}" width="{width:g}" height="{height:g}" rx="6" '
            f'fill="{colour}" fill-opacity="{tint:g}" stroke="{colour}"/>'
        )

    def frame(self, x: float, y: float, width: float, height: float) -> None:
        self.shapes.append(
            f'<rect x="{x:g}" y="{y:g}" width="{width:g}" height="{height:g}" rx="8" '
            f'fill="none" stroke="{GREY}" stroke-dasharray="4 3"/>'
        )

    def wire(self, *corners: tuple[float, float]) -> None:
        path = "L".join(f"{x:g} {y:g}" for x, y in corners)
        self.shapes.append(f'<path d="M{path}" fill="none" stroke="{ACCENT}" stroke-width="1.5"/>')

    def write(
        self, x: float, top: float, lines: list[str], *, size: float = 12, bold: bool = False, centred: bool = False
    ) -> None:
        style = f'font-size="{size:g}"' + ' font-weight="bold"' * bold + ' text-anchor="middle"' * centred
        self.texts += [Text(x, top + 12 + row * LINE_HEIGHT, line, style) for row, line in enumerate(lines)]

    def label_box(self, centre_x: float, centre_y: float, width: float, words: str) -> float:
        """A box with a bold text in it. Gives its height."""
        lines = wrapped(words, width - 12, size=13.5)
        height = len(lines) * LINE_HEIGHT + 12
        self.box(centre_x - width / 2, centre_y - height / 2, width, height, tint=0.2)
        self.write(centre_x, centre_y - height / 2 + 6, lines, bold=True, centred=True)
        return height
