"""The standard symbols, on a canvas whose parts a script can find."""

from collections.abc import Iterator
from contextlib import contextmanager
from xml.sax.saxutils import escape, quoteattr

from analyses.core.charts import PALETTE
from analyses.core.diagrams.canvas import ACCENT, Canvas, Text

LIT = PALETTE[6]
SHEET_WIDTH = 780  # a drawing fills the PDF's width, so this sets the size of its letters
LINE = 13
SYMBOL_HEIGHT = 34

# Each hangs from (0, 0), where its output leaves it.
_BUBBLE = "M0 0a3.5 3.5 0 0 0 0 7a3.5 3.5 0 0 0 0 -7Z"
_OR = "M-18 34Q-18 9 0 0Q18 9 18 34Q0 25 -18 34Z"
_SYMBOLS = {
    "and": "M-17 34V17a17 17 0 0 1 34 0V34Z",
    "or": _OR,
    "atleast": "M-22 34Q-22 7 0 0Q22 7 22 34Q0 25 -22 34Z",
    "xor": f"{_OR}M-18 34L0 0L18 34L0 0Z",
    "nand": f"{_BUBBLE}M-17 34V24a17 17 0 0 1 34 0V34Z",
    "nor": f"{_BUBBLE}M-18 34Q-18 14 0 7Q18 14 18 34Q0 25 -18 34Z",
    "not": f"{_BUBBLE}M-17 7H17V34H-17Z",
    "event": "M0 0a15 15 0 0 0 0 30a15 15 0 0 0 0 -30Z",
    "undeveloped": "M0 0L22 15L0 30L-22 15Z",
    "house": "M0 0L16 11V30H-16V11Z",
    "transfer": "M0 0L19 30H-19Z",
}
HOLLOW_BELOW = dict.fromkeys(("or", "atleast", "xor", "nor"), 4.5)


class Sketch(Canvas):
    @contextmanager
    def group(self, tip: str, **data: object) -> Iterator[None]:
        attributes = "".join(f" data-{key}={quoteattr(str(value))}" for key, value in data.items() if value is not None)
        self.shapes.append(f"<g{attributes}><title>{escape(tip)}</title>")
        yield
        self.shapes.append("</g>")

    def stroke(self, path: str, colour: str = ACCENT) -> None:
        self.shapes.append(f'<path d="{path}" fill="none" {_ink(colour)}/>')

    def panel(self, x: float, y: float, width: float, height: float, colour: str = ACCENT, tint: float = 0.08) -> None:
        self.shapes.append(
            f'<rect x="{x:g}" y="{y:g}" width="{width:g}" height="{height:g}" rx="2" {_paint(colour, tint)}/>'
        )

    def outline(self, filled: str, lines: str, transform: str, colour: str = ACCENT) -> None:
        self.shapes.append(f'<g transform="{transform}"><path d="{filled}" {_paint(colour, 0.2)}/>')
        self.stroke(lines or "M0 0", colour)
        self.shapes.append("</g>")

    def dot(self, x: float, y: float, radius: float, colour: str = ACCENT, *, is_hollow: bool = False) -> None:
        self.shapes.append(f'<circle cx="{x:g}" cy="{y:g}" r="{radius:g}" {_paint(colour, 0 if is_hollow else 0.88)}/>')

    def target(self, x: float, y: float, width: float, height: float) -> None:
        """Unseen, but it takes clicks."""
        self.shapes.append(f'<rect x="{x:g}" y="{y:g}" width="{width:g}" height="{height:g}" fill-opacity="0"/>')

    def symbol(self, name: str, x: float, y: float, colour: str = ACCENT, words: str = "", scale: float = 1) -> None:
        place = f"translate({x:g} {y:g})" + f" scale({scale:g})" * (scale != 1)
        self.shapes.append(f'<path class="symbol" transform="{place}" d="{_SYMBOLS[name]}" {_paint(colour, 0.2)}/>')
        if words:
            baseline = {"transfer": 26, "house": 24, "event": 18.5, "undeveloped": 18.5}.get(name, 24)
            self.words(x, y + baseline * scale, words, size=9 if len(words) < 6 else 7)

    def words(
        self, x: float, baseline: float, words: str, *, size: float = 10, bold: bool = False, anchor: str = "middle"
    ) -> None:
        """They let clicks through to the group beneath."""
        style = f'font-size="{size:g}" text-anchor="{anchor}" pointer-events="none"' + ' font-weight="bold"' * bold
        self.texts.append(Text(x, baseline, words, style))


def _ink(colour: str) -> str:
    """A lit shape is also heavier, for those who do not see the colour."""
    return f'stroke="{colour}" stroke-width="{2.5 if colour == LIT else 1.2}"'


def _paint(colour: str, tint: float) -> str:
    return f'fill="{colour}" fill-opacity="{tint + 0.12 * (colour == LIT):g}" {_ink(colour)}'
