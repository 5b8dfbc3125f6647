"""The P-diagram: signal in, response out, noise from above and control from below."""

from collections.abc import Mapping, Sequence
from typing import Literal

from analyses.core.diagrams.canvas import LINE_HEIGHT, Canvas, Drawing, wrapped

Factor = Literal[
    "signal", "control", "usage", "environment", "neighbours", "manufacturing", "ageing", "response", "error-state"
]
FACTORS: dict[Factor, str] = {
    "usage": "Usage",
    "environment": "Outer environment",
    "neighbours": "Neighbouring systems",
    "manufacturing": "Manufacturing",
    "ageing": "Ageing",
    "signal": "Signal factors",
    "control": "Control factors",
    "response": "Intended response",
    "error-state": "Error states",
}
# The five kinds of noise, and what each acts on.
NOISE = {
    "usage": "Load",
    "environment": "Load",
    "neighbours": "Load",
    "manufacturing": "Strength",
    "ageing": "Strength",
}

_WIDTH, _BOX, _GAP = 964, 184, 10
_MOST_LINES = 20

Lines = list[list[str]]


def _lines(names: Sequence[str]) -> Lines:
    items: Lines = []
    for index, name in enumerate(names):
        if sum(map(len, items)) >= _MOST_LINES:
            return [*items, [f"and {len(names) - index} more"]]
        items.append(wrapped(name, _BOX - 22, size=11))
    return items


def _height(items: Lines) -> int:
    return 34 + max(1, sum(map(len, items))) * LINE_HEIGHT


def p_diagram(system: str, factors: Mapping[str, Sequence[str]]) -> Drawing:
    canvas = Canvas()
    items: dict[str, Lines] = {factor: _lines(factors.get(factor, ())) for factor in FACTORS}
    titles = {str(factor): title for factor, title in FACTORS.items()}

    def panel(factor: str, x: float, y: float, height: float) -> None:
        canvas.box(x, y, _BOX, height)
        canvas.write(x + 8, y + 6, [titles[factor]], bold=True)
        top = y + 26
        for lines in items[factor]:
            canvas.write(x + 8, top, ["•"], size=11)
            canvas.write(x + 18, top, lines, size=11)
            top += len(lines) * LINE_HEIGHT

    centre, right = _WIDTH / 2, _WIDTH - _BOX - 2
    canvas.write(2, 0, ["Noise that acts on the load"])
    canvas.write(2 + 3 * (_BOX + _GAP), 0, ["Noise that acts on the strength"])
    rail = 22 + max(_height(items[factor]) for factor in NOISE) + 16
    for column, factor in enumerate(NOISE):
        left = 2 + column * (_BOX + _GAP)
        panel(factor, left, 22, rail - 38)
        canvas.line(left + _BOX / 2, rail - 16, left + _BOX / 2, rail, 2)
    canvas.line(2 + _BOX / 2, rail, right + _BOX / 2, rail, 2)

    sides = max(_height(items["signal"]), _height(items["response"]), 70)
    middle, floor = rail + 24 + sides / 2, rail + 48 + sides
    half = canvas.label_box(centre, middle, 240, system) / 2
    panel("signal", 2, rail + 24, sides)
    panel("response", right, rail + 24, sides)
    lower = max(_height(items["control"]), _height(items["error-state"]))
    panel("control", centre - _BOX / 2, floor, lower)
    panel("error-state", right, floor, lower)
    canvas.arrow(centre, rail, centre, middle - half)
    canvas.arrow(centre, floor, centre, middle + half)
    canvas.arrow(2 + _BOX, middle, centre - 120, middle)
    canvas.arrow(centre + 120, middle, right, middle)
    canvas.line(right - 80, middle, right - 80, floor + 20, 2)
    canvas.arrow(right - 80, floor + 20, right, floor + 20)
    caption = "What enters the system, what the designer sets, and the five kinds of noise."
    return Drawing("p-diagram", "P-diagram", caption, _WIDTH, floor + lower + 2, canvas.shapes, canvas.texts)
