"""The schematic of a drive train. One drawing serves page and report."""

import math
from collections.abc import Collection, Mapping
from dataclasses import replace

from analyses.core.charts import cut_at_end
from analyses.core.diagrams.canvas import ACCENT, Drawing, wrapped
from faulttrees.core.drawings.sketch import LIT, SHEET_WIDTH, Sketch
from faulttrees.core.drive.document import DriveComponent, DriveTrainDocument
from faulttrees.core.drive.placing import Key, places_of
from faulttrees.core.drive.symbols import HALF_WIDTH, SYMBOLS

_COLUMN, _ROW, _SIDE, _TOP = 66, 88, 56, 46
_ON_A_SHEET = 16, 14  # columns and rows
_SHORT_PORTS = {"differential": ("1", "2", "out"), "junction": ("1", "2", "sum")}


class _Painter:
    def __init__(self, document: DriveTrainDocument, marks: Mapping[str, str], nodes: Collection[str]) -> None:
        self.document, self.marks, self.marked_nodes = document, marks, nodes
        self.places, self.sketch = places_of(document), Sketch()
        self.last_column = max(each.column for each in self.places.values())
        self.last_row = max(each.row for each in self.places.values())

    def at(self, key: Key) -> tuple[float, float]:
        place = self.places[key]
        return _SIDE + (self.last_column - place.column) * _COLUMN, _TOP + place.row * _ROW

    def draw(self) -> Drawing:
        sketch, touching = self.sketch, self.document.drawn_nodes()
        for component in self.document.components:
            self._wires(component)
        for component in self.document.components:
            self._component(component)
        for node, components in touching.items():
            self._node(node, is_open=len(components) == 1)
        width, height = 2 * _SIDE + self.last_column * _COLUMN + 50, _TOP + self.last_row * _ROW + 56
        return Drawing("schematic", "Schematic", "", width, height, sketch.shapes, sketch.texts)

    def _wires(self, component: DriveComponent) -> None:
        own: Key = ("component", component.name)
        (x, y), labels = self.at(own), _SHORT_PORTS.get(component.type)
        ends = [self.at(("node", node)) for node in component.nodes]
        for port, (node, (to_x, to_y)) in enumerate(zip(component.nodes, ends, strict=True)):
            side, level = 1 if to_x > x else -1, sorted(end_y for end_x, end_y in ends if end_x == to_x)
            edge, height = x + side * HALF_WIDTH, y + 10 * (2 * level.index(to_y) - len(level) + 1) * bool(labels)
            start = f"M{edge:g} {height:g}"
            if self.places[own].parent == ("node", node):
                path = f"{start}H{to_x:g}V{to_y:g}"
            elif self.places["node", node].parent == own:
                path = f"{start}h{side * 18}V{to_y:g}H{to_x:g}"
            else:  # it closes a loop, and is curved so as not to pass for a joint where it crosses
                if level[1:] and not labels:  # both ends lead the same way, so this one goes round the symbol
                    height = y + (52 if to_y >= y else -38)
                    start = f"M{x - side * HALF_WIDTH:g} {y:g}h{-side * 12}V{height:g}H{edge:g}"
                path = f"{start}C{to_x:g} {height:g} {edge:g} {to_y:g} {to_x:g} {to_y:g}"
            self.sketch.stroke(path)
            if labels:
                self.sketch.words(edge + side * 9, height - 3, labels[port], size=7.5)

    def _component(self, component: DriveComponent) -> None:
        sketch, mark = self.sketch, self.marks.get(component.name)
        (x, y), colour = self.at(("component", component.name)), LIT if mark else ACCENT
        is_turned = bool(component.nodes[1:]) and self.at(("node", component.nodes[0]))[0] > x
        tip = f"{component.name} ({component.traits.title.lower()})"
        with sketch.group(tip, kind="component", name=component.name, lit=mark):
            sketch.target(x - HALF_WIDTH - 2, y - 20, 2 * HALF_WIDTH + 4, 40)
            sketch.outline(*SYMBOLS[component.type], f"translate({x:g} {y:g}) scale({1 - 2 * is_turned} 1)", colour)
        with sketch.group(tip, caption=""):
            sketch.target(x - 0.7 * _COLUMN, y + 21, 1.4 * _COLUMN, 27)
        for number, line in enumerate(wrapped(component.name, 1.8 * _COLUMN, size=10, most=2)):
            sketch.words(x, y + 33 + 12 * number, line, bold=True)
        ratio = [f"{component.ratio:.6g}".replace("-", "−") if component.ratio else "?", "1"]
        if above := mark or (" : ".join(ratio[:: -1 if is_turned else 1]) if component.traits.has_ratio else ""):
            sketch.words(x, y - 24, above, size=9.5, bold=bool(mark))

    def _node(self, node: str, *, is_open: bool) -> None:
        sketch, (x, y), is_marked = self.sketch, self.at(("node", node)), node in self.marked_nodes
        loads = [each.name for each in self.document.functions if each.load_node == node]
        colour = LIT if is_marked else ACCENT
        with sketch.group(f"{node} (node)", kind="node", name=node, lit="check" if is_marked else None):
            sketch.target(x - 11, y - 11, 22, 22)
            sketch.dot(x, y, 6 if is_marked else 4.5, colour, is_hollow=is_open and not loads)
            if loads:
                sketch.outline("M11 18L18 11L22 22Z", "M3 3L15 15", f"translate({x:g} {y:g})", colour)
        sketch.words(x, y - 11, cut_at_end(node, 13), size=9, bold=is_marked)
        for number, line in enumerate(wrapped(", ".join(loads), 88, size=9)[:2] if loads else []):
            sketch.words(x + 6, y + 34 + 11 * number, line, size=9, anchor="start")


def draw_schematic(
    document: DriveTrainDocument, marks: Mapping[str, str] | None = None, nodes: Collection[str] = ()
) -> Drawing:
    """`marks` gives a word for each component to light. Each part is a group with data-kind and data-name.

    A component's group is followed by one with data-caption, which takes the clicks on its name.
    """
    if document.drawn_nodes():
        return _Painter(document, marks or {}, nodes).draw()
    (blank := Sketch()).words(250, 90, "No components yet. Begin with a motor, and work towards the load.", size=12)
    return Drawing("schematic", "Schematic", "", 500, 170, blank.shapes, blank.texts)


def schematic_sheets(document: DriveTrainDocument, marks: Mapping[str, str], nodes: Collection[str]) -> list[Drawing]:
    """For a report. A large train is cut into sheets that overlap by a column and a row."""
    if not document.components:
        return []
    painter = _Painter(document, marks, nodes)
    whole, (columns, rows) = painter.draw(), _ON_A_SHEET
    across, down = math.ceil(painter.last_column / columns), math.ceil(painter.last_row / rows) or 1
    width = max(min(whole.width, columns * _COLUMN + 2 * _SIDE + 50), SHEET_WIDTH)
    used = {
        (min(row // rows, down - 1), min((painter.last_column - column) // columns, across - 1))
        for row, column in ((each.row, each.column) for each in painter.places.values())
    }
    sheets = []
    for row, column in sorted(used):
        left = column * columns * _COLUMN - max(width - whole.width, 0) / 2
        top = row * rows * _ROW
        height = min(whole.height - top, _TOP + rows * _ROW + 56)
        title = f"Schematic, row {row + 1}, sheet {column + 1} from the left" if len(used) > 1 else "Schematic"
        shapes = [f'<g transform="translate({-left:g} {-top:g})">', *whole.shapes, "</g>"]
        texts = [replace(each, x=each.x - left, y=each.y - top) for each in whole.texts]
        shown = [each for each in texts if 0 <= each.x <= width and 0 <= each.y <= height]
        sheets.append(
            Drawing("schematic", title, "An arrow is a load, with its functions.", width, height, shapes, shown)
        )
    return sheets
