"""The surface that a chart is drawn on. Lengths are in points, and every text is measured before it is placed."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal
from xml.sax.saxutils import escape, quoteattr

from analyses.reports.layout.glyphs import FAMILY, Typeface

Anchor = Literal["start", "middle", "end"]
Point = tuple[float, float]

INK, AXIS, GRID = "#1d2733", "#9aa5b1", "#e4e8ed"
SIZE = 7
LINE = 8.6
EDGE = 3  # kept free, for half a line's or a marker's width
_SAMPLE = 18  # in a legend, with the space after it
_LEGEND_GAP = 10
_BEFORE: dict[str, float] = {"start": 0, "middle": 0.5, "end": 1}


@dataclass(frozen=True)
class Pen:
    colour: str
    width: float = 1.2
    dashes: str = ""
    shape: Literal["line", "area", "dot", "ring"] = "line"
    opacity: float = 1


def lettering(x: float, y: float, words: str, size: float, anchor: str, typeface: Typeface, style: str = "") -> str:
    """Each font gets an element of its own. In a shared one, the fallback for one letter would take over them all."""
    runs = typeface.runs(words)
    if all(family == FAMILY for family, _ in runs):
        return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}"{style}>{escape(words)}</text>'
    elements, x = [], x - _BEFORE[anchor] * typeface.width(words, size)
    for family, run in runs:
        font = quoteattr(f"'{family}'")
        elements.append(
            f'<text x="{x:.1f}" y="{y:.1f}" font-family={font} xml:space="preserve"{style}>{escape(run)}</text>'
        )
        x += typeface.width(run, size)
    return "".join(elements)


class Paper:
    def __init__(self, width: float, typeface: Typeface, *, is_low: bool = False) -> None:
        self.width, self.typeface, self.is_low = width, typeface, is_low
        self._elements: list[str] = []

    def svg(self, height: float) -> str:
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {self.width:g} {height:.1f}" '
            f'font-family="{FAMILY}" font-size="{SIZE}" fill="{INK}">{"".join(self._elements)}</svg>'
        )

    def measure(self, words: str) -> float:
        return self.typeface.width(self._printable(words), SIZE)

    def _printable(self, words: str) -> str:
        return self.typeface.printable(words).replace("\n", " ").replace("\t", " ")

    def wrapped(self, words: str, width: float) -> list[str]:
        """Nothing is left out: a word that is longer than a line is broken."""
        lines = [""]
        for word in filter(None, self._printable(words).split(" ")):
            if self.measure(joined := f"{lines[-1]} {word}".lstrip(" ")) <= width:
                lines[-1] = joined
                continue
            lines += [""] if lines[-1] else []
            for letter in word:
                lines += [""] if lines[-1] and self.measure(lines[-1] + letter) > width else []
                lines[-1] += letter
        return lines

    def write(self, x: float, middle: float, lines: Sequence[str], anchor: Anchor = "start") -> None:
        first = middle - LINE * (len(lines) - 1) / 2 + 0.35 * SIZE
        for row, line in enumerate(lines):
            if line:
                words = self._printable(line)
                self._elements.append(lettering(x, first + row * LINE, words, SIZE, anchor, self.typeface))

    def write_upwards(self, middle_x: float, middle_y: float, lines: Sequence[str]) -> None:
        self._elements.append(f'<g transform="translate({middle_x:.1f} {middle_y:.1f}) rotate(-90)">')
        self.write(0, 0, lines, "middle")
        self._elements.append("</g>")

    def shape(self, path: str, colour: str, style: str = "") -> None:
        self._elements.append(f'<path d="{path}" fill={quoteattr(colour)}{style}/>')

    def box(self, left: float, top: float, right: float, bottom: float, colour: str) -> None:
        self.shape(f"M{left:.2f} {top:.2f}H{right:.2f}V{bottom:.2f}H{left:.2f}Z", colour)

    def draw(self, stretches: Iterable[Sequence[Point]], pen: Pen) -> None:
        """All in one element, since each costs the typesetter time."""
        if pen.shape in ("dot", "ring"):
            path = "".join(_circle(point, 1.5 if pen.shape == "dot" else 2.8) for each in stretches for point in each)
        else:
            path = "".join("M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in each) for each in stretches if each)
        if path and pen.shape in ("area", "dot"):
            self.shape(path, pen.colour, f' fill-opacity="{pen.opacity:g}"')
        elif path:
            dashes = f' stroke-dasharray="{pen.dashes}"' if pen.dashes else ""
            stroke = f' stroke={quoteattr(pen.colour)} stroke-width="{pen.width:g}" stroke-linejoin="round"'
            self.shape(path, "none", stroke + dashes)

    def sample(self, left: float, middle: float, pen: Pen) -> None:
        right, upper, lower = left + _SAMPLE - 4, middle - 3, middle + 3
        points = {
            "line": [(left, middle), (right, middle)],
            "area": [(left, upper), (right, upper), (right, lower), (left, lower)],
        }
        self.draw([points.get(pen.shape, [((left + right) / 2, middle)])], pen)

    def legend(self, entries: Iterable[tuple[str, Pen]]) -> float:
        """Across the top, in as many rows as it needs. Gives its lower edge."""
        left, top, bottom = float(EDGE), 1.0, 1.0
        for name, pen in dict.fromkeys(entry for entry in entries if entry[0]):
            lines = self.wrapped(name, self.width - _SAMPLE - 2 * EDGE)
            width = _SAMPLE + max(map(self.measure, lines))
            if left > EDGE and left + width > self.width - EDGE:
                left, top = EDGE, bottom
            self.sample(left, top + LINE / 2, pen)
            self.write(left + _SAMPLE, top + LINE * len(lines) / 2, lines)
            left, bottom = left + width + _LEGEND_GAP, max(bottom, top + LINE * len(lines) + 1.5)
        return bottom + 4


def _circle(centre: Point, radius: float) -> str:
    arc = f"a{radius:g} {radius:g} 0 1 0"
    return f"M{centre[0] - radius:.2f} {centre[1]:.2f}{arc} {2 * radius:g} 0{arc} {-2 * radius:g} 0Z"
