"""A fault tree from the top down, in the standard symbols."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from analyses.core.charts import cut_at_end
from analyses.core.diagrams.canvas import ACCENT, Drawing, wrapped
from analyses.core.errors import Refused, quote
from analyses.core.formatting import BLANK, counted, probability
from faulttrees.core.document import BasicEvent, FaultTreeDocument, Gate, HouseEvent
from faulttrees.core.drawings.names import wrapped_name
from faulttrees.core.drawings.sketch import HOLLOW_BELOW, LINE, LIT, SHEET_WIDTH, SYMBOL_HEIGHT, Sketch
from faulttrees.core.drawings.unfolding import Node, Room, unfold
from faulttrees.core.structure import gates_bottom_up, top_gates

MOST_NODES = 300
MOST_SHEETS = 40

_GROUPED = "An event marked CC shows the probability that it fails alone or by a common cause."
_ON_A_SHEET = Room(nodes=60, columns=6, rows=7, inputs=6)
_COLUMN, _BOX, _STEM, _DROP, _MARGIN = 128, 120, 7, 22, 6

Probabilities = Mapping[str, float | None]


def draw_fault_tree(
    document: FaultTreeDocument,
    root: str,
    probabilities: Probabilities,
    *,
    folded: Collection[str] = (),
    lit: Collection[str] = (),
    reveal: Collection[str] = (),
    skipped: int = 0,
    most_nodes: int = MOST_NODES,
    open_findings: Mapping[str, int] | None = None,
) -> Drawing:
    """For a page. The `lit` events light the gates that they bring about.

    Beyond `most_nodes` gates are folded, last of all those above what is lit or to `reveal`. `skipped` leaves out the
    root's first inputs. Each node is a group with data-name, data-kind (gate, event, house or more), data-parent,
    data-state (leaf, open, folded, repeated or more) and, where they apply, data-lit and data-skipped.
    """
    gates = {gate.name: gate for gate in document.gates}
    if root not in gates:
        raise Refused.because(f"{quote(root)} is not a gate.")
    above, true = set(reveal), {*lit, *(house.name for house in document.house_events if house.state and lit)}
    for gate in gates_bottom_up(document, [root]) if lit or reveal else []:
        if not above.isdisjoint(gate.inputs):
            above.add(gate.name)
        if lit and _occurs(gate, sum(name in true for name in gate.inputs)):
            true.add(gate.name)
    room = Room(nodes=most_nodes, columns=most_nodes, rows=50, inputs=max(most_nodes // 6, 2))
    top = unfold(gates, Node(root, skipped=skipped), room, closed=set(folded), favoured=above | true)
    return _Painter(document, probabilities, true, open_findings=open_findings or {}).draw(
        top, f"Fault tree of {root}", ""
    )


def fault_tree_sheets(document: FaultTreeDocument, probabilities: Probabilities) -> tuple[list[Drawing], bool]:
    """For a report: all trees, joined by transfer symbols; and whether `MOST_SHEETS` sufficed."""
    gates, painter = {gate.name: gate for gate in document.gates}, _Painter(document, probabilities)
    waiting, sheets, opened = [Node(name) for name in top_gates(document)], list[Node](), set[str]()
    for start in waiting:
        if (start.name, start.skipped) in painter.sheets:
            continue
        if len(sheets) == MOST_SHEETS:
            break
        sheets.append(unfold(gates, start, _ON_A_SHEET, closed=opened))
        for node in start.walk():
            if node.state == "open":
                painter.sheets[node.name, node.skipped] = len(sheets)
                opened.add(node.name)
            elif node.state in ("folded", "more"):
                waiting.append(Node(node.name, node.parent, skipped=node.skipped))
    drawings = []
    for number, top in enumerate(sheets, 1):
        caption = f"{cut_at_end(top.name, 80)}{', further inputs' if top.skipped else ''}."
        caption += " A triangle gives the sheet on which a gate is drawn." * (number == 1 and len(sheets) > 1)
        drawings.append(painter.draw(top, f"Sheet {number}" if sheets[1:] else "Fault tree", caption, SHEET_WIDTH))
    return drawings, all((node.name, node.skipped) in painter.sheets for node in waiting)


def _occurs(gate: Gate, true_inputs: int) -> bool:
    every, some = true_inputs == len(gate.inputs), true_inputs > 0
    outcomes = {"and": every, "nand": not every, "or": some, "xor": true_inputs == 1}
    return true_inputs >= gate.k if gate.k else outcomes.get(gate.type, not some)


@dataclass
class _Painter:
    document: FaultTreeDocument
    probabilities: Probabilities
    lit: set[str] = field(default_factory=set)
    sheets: dict[tuple[str, int], int] = field(default_factory=dict)  # where each gate is open, from which input
    open_findings: Mapping[str, int] = field(default_factory=dict)  # by a node's name

    def __post_init__(self) -> None:
        rows: list[Gate | BasicEvent | HouseEvent] = [
            *self.document.gates,
            *self.document.events,
            *self.document.house_events,
        ]
        self.rows = {row.name: row for row in rows}
        groups = self.document.common_cause_groups if self.document.options.common_cause else []
        self.grouped = {name for group in groups for name in group.members}

    def draw(self, top: Node, title: str, caption: str, least_width: float = 0) -> Drawing:
        nodes, sketch = top.walk(), Sketch()
        texts = {id(node): self._lines(node) for node in nodes}
        heights = [0.0] * (nodes[-1].row + 1)
        for node in nodes:
            heights[node.row] = max(heights[node.row], LINE * (len(texts[id(node)]) + 1) + 9)
        tops = [_MARGIN + sum(heights[:row]) + row * (_STEM + SYMBOL_HEIGHT + _DROP) for row in range(len(heights))]
        places: dict[int, float] = {}
        columns = _place(top, 0, places)
        width = max(columns * _COLUMN + 2 * _MARGIN, least_width)
        xs = {key: (width - columns * _COLUMN) / 2 + (place + 0.5) * _COLUMN for key, place in places.items()}
        for node in nodes:
            x, y, height = xs[id(node)], tops[node.row], heights[node.row]
            self._node(sketch, node, texts[id(node)], x, y, height)
            foot = y + height + _STEM + SYMBOL_HEIGHT
            for child in sorted(node.children, key=self._is_lit):
                start = foot - HOLLOW_BELOW.get(self._symbol(node)[0], 0)
                colour = LIT if self._is_lit(node) and self._is_lit(child) else ACCENT
                sketch.stroke(f"M{x:g} {start:g}V{foot + _DROP / 2:g}H{xs[id(child)]:g}V{foot + _DROP:g}", colour)
        if top.parent:  # the transfer out
            x = xs[id(top)] - _BOX / 2
            sketch.stroke(f"M{x:g} {_MARGIN + 17}h-20")
            sketch.symbol("transfer", x - 31, _MARGIN, words=str(self.sheets[top.name, top.skipped]))
        height = tops[-1] + heights[-1] + _STEM + SYMBOL_HEIGHT + _MARGIN
        if any(node.name in self.grouped for node in nodes):
            caption = f"{caption} {_GROUPED}".strip()
        if any(self.open_findings.get(node.name) for node in nodes):
            caption = f"{caption} “!” marks a part with an open finding.".strip()
        return Drawing("fault-tree", title, caption, width, height, sketch.shapes, sketch.texts)

    def _is_lit(self, node: Node) -> bool:
        return node.name in self.lit and node.state != "more"

    def _lines(self, node: Node) -> list[tuple[str, bool]]:
        """Each with whether it is bold."""
        row = self.rows[node.name]
        if node.state == "more" and isinstance(row, Gate):
            return [(f"Inputs {node.skipped + 1:,} to {len(row.inputs):,}", False)]
        name = wrapped_name(cut_at_end(row.name, 30) if row.label else row.name, _BOX - 4, size=11)
        label = wrapped(row.label, _BOX - 4, size=9.5) if row.label else []
        return [*((line, True) for line in name), *((line, False) for line in label)]

    def _symbol(self, node: Node) -> tuple[str, str]:
        row = self.rows[node.name]
        if isinstance(row, HouseEvent):
            return "house", "on" if row.state else "off"
        if isinstance(row, BasicEvent):
            return "undeveloped" if row.undeveloped else "event", "CC" * (row.name in self.grouped)
        if node.state != "open":
            unnumbered = "" if node.state == "repeated" else "…" if self.sheets else "+"
            return "transfer", str(self.sheets.get((node.name, node.skipped), unnumbered))
        return row.type, {"atleast": f"{row.k or '?'}/{len(row.inputs)}", "not": "NOT"}.get(row.type, "")

    def _node(
        self, sketch: Sketch, node: Node, lines: list[tuple[str, bool]], x: float, y: float, height: float
    ) -> None:
        row, colour = self.rows[node.name], LIT if self._is_lit(node) else ACCENT
        kind = "more" if node.state == "more" else {Gate: "gate", BasicEvent: "event", HouseEvent: "house"}[type(row)]
        found = 0 if kind == "more" else self.open_findings.get(node.name, 0)
        with sketch.group(
            ": ".join(filter(None, [row.name, row.label, counted(found, "open finding") if found else ""])),
            name=node.name,
            kind=kind,
            state=node.state,
            parent=node.parent,
            lit="true" if self._is_lit(node) else None,
            skipped=node.skipped or None,
        ):
            sketch.panel(x - _BOX / 2, y, _BOX, height, colour)
            sketch.stroke(f"M{x:g} {y + height:g}v{_STEM}", colour)
            symbol, words = self._symbol(node)
            sketch.symbol(symbol, x, y + height + _STEM, colour, words)
            if found:
                sketch.dot(x + 36, y + height + 14, 8, LIT, is_hollow=True)
                sketch.words(x + 36, y + height + 18, "!", size=11, bold=True)
        for number, (line, is_bold) in enumerate(lines, 1):
            sketch.words(x, y + 1 + number * LINE, line, size=10 if is_bold else 9.5, bold=is_bold)
        if kind in ("gate", "event"):
            value = self.probabilities.get(node.name)
            sketch.words(x, y + height - 5, BLANK if value is None else f"P = {probability(value)}")


def _place(node: Node, first: int, places: dict[int, float]) -> int:
    """Gives each end a column of its own, and centres a gate over its inputs. Gives the next free column."""
    if not node.children:
        places[id(node)] = first
        return first + 1
    for child in node.children:
        first = _place(child, first, places)
    places[id(node)] = (places[id(node.children[0])] + places[id(node.children[-1])]) / 2
    return first
