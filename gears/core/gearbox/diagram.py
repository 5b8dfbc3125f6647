"""The reliability block diagram: series run left to right and wrap, and redundant branches stand above each other."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from analyses.core.charts import PALETTE, cut_at_end
from analyses.core.diagrams.canvas import LINE_HEIGHT, Canvas, Drawing, wrapped
from analyses.core.formatting import counted
from gears.core.gearbox.document import MAX_DEPTH, InParallel, Node, members_of, walk
from gears.core.gearbox.parts import Element
from gears.core.gearbox.results import ElementResult, GearboxResult
from gears.core.gearbox.wording import failure_chance

_WIDTH, _MOST_HEIGHT = 960, 1200  # of a page, in proportion
_BOX_WIDTH, _BOX_HEIGHT, _GAP, _TITLE = 124, 62, 14, 22
_MOST_IN_SERIES, _MOST_BRANCHES = 60, 6


@dataclass(frozen=True)
class _Block:
    """The wire comes in on the left at the height `entry`, and leaves on the right at `exit`."""

    width: float
    height: float
    entry: float
    exit: float
    draw: Callable[[Canvas, float, float], None]


def _box(name: str, note: str, *, is_marked: bool = False) -> _Block:
    def draw(canvas: Canvas, x: float, y: float) -> None:
        lines = wrapped(name, _BOX_WIDTH - 6, size=11, most=2)
        canvas.box(x, y, _BOX_WIDTH, _BOX_HEIGHT, 0.22 if is_marked else 0.08, PALETTE[2 if is_marked else 0])
        top = y + (_BOX_HEIGHT - LINE_HEIGHT * (len(lines) + 1)) / 2
        canvas.write(x + _BOX_WIDTH / 2, top, lines, size=11, centred=True)
        canvas.write(x + _BOX_WIDTH / 2, top + LINE_HEIGHT * len(lines), [note], size=10, bold=True, centred=True)

    return _Block(_BOX_WIDTH, _BOX_HEIGHT, _BOX_HEIGHT / 2, _BOX_HEIGHT / 2, draw)


def _row(blocks: Sequence[_Block]) -> _Block:
    tops, level = [], 0.0
    for block in blocks:
        tops.append(level - block.entry)
        level += block.exit - block.entry
    highest = min(tops)

    def draw(canvas: Canvas, x: float, y: float) -> None:
        for position, (block, top) in enumerate(zip(blocks, tops, strict=True)):
            if position:
                canvas.wire((x - _GAP, y + top - highest + block.entry), (x, y + top - highest + block.entry))
            block.draw(canvas, x, y + top - highest)
            x += block.width + _GAP

    height = max(top + block.height for block, top in zip(blocks, tops, strict=True)) - highest
    return _Block(sum(block.width + _GAP for block in blocks) - _GAP, height, -highest, level - highest, draw)


def _stack(blocks: Sequence[_Block], *, is_parallel: bool) -> _Block:
    """Either each block joins both rails, or each leads on to the next."""
    step = _GAP if is_parallel else 1.6 * _GAP
    width = max(block.width for block in blocks) + 2 * _GAP
    tops = [sum(block.height + step for block in blocks[:position]) for position in range(len(blocks))]
    entry, exit_ = blocks[0].entry, blocks[0].exit if is_parallel else tops[-1] + blocks[-1].exit

    def draw(canvas: Canvas, x: float, y: float) -> None:
        left, right = x + _GAP / 3, x + width - _GAP / 3
        canvas.wire((x, y + entry), (left, y + entry))
        canvas.wire((right, y + exit_), (x + width, y + exit_))
        for block, top in zip(blocks, tops, strict=True):
            block.draw(canvas, x + _GAP, y + top)
            source = y + entry if is_parallel or not top else y + top - step / 2
            canvas.wire((left, source), (left, y + top + block.entry), (x + _GAP, y + top + block.entry))
            turn = y + top + block.height + step / 2
            onward = [(right, y + exit_)] if is_parallel or top == tops[-1] else [(right, turn), (left, turn)]
            canvas.wire((x + _GAP + block.width, y + top + block.exit), (right, y + top + block.exit), *onward)

    return _Block(width, tops[-1] + blocks[-1].height, entry, exit_, draw)


def _in_series(blocks: Sequence[_Block], room: float) -> _Block:
    rows: list[list[_Block]] = [[]]
    for block in blocks:
        if rows[-1] and sum(each.width + _GAP for each in rows[-1]) + block.width > room:
            rows.append([])
        rows[-1].append(block)
    return _row(blocks) if len(rows) == 1 else _stack(list(map(_row, rows)), is_parallel=False)


def _framed(inner: _Block, title: str) -> _Block:
    width, height = inner.width + _GAP, inner.height + _TITLE + _GAP / 2

    def draw(canvas: Canvas, x: float, y: float) -> None:
        canvas.frame(x, y, width, height)
        canvas.write(x + _GAP / 2, y + 3, [cut_at_end(title, int(width / 7.5))], size=11, bold=True)
        canvas.wire((x, y + _TITLE + inner.entry), (x + _GAP / 2, y + _TITLE + inner.entry))
        canvas.wire((x + width - _GAP / 2, y + _TITLE + inner.exit), (x + width, y + _TITLE + inner.exit))
        inner.draw(canvas, x + _GAP / 2, y + _TITLE)

    return _Block(width, height, inner.entry + _TITLE, inner.exit + _TITLE, draw)


def _elements_in(nodes: Sequence[Node]) -> Iterator[Node]:
    return (each for node in nodes for each, _ in walk(node) if isinstance(each, Element))


class _Layout:
    def __init__(self, root: Node, result: GearboxResult) -> None:
        self.results = dict(zip(map(id, _elements_in([root])), result.elements, strict=True))
        self.weakest = result.elements[result.ranking[0]] if result.ranking else None
        self.is_folded = False

    def of(self, node: Node, room: float, depth: int) -> _Block:
        """Groups further down than `depth` are one box each."""
        name = f"{node.count} × {node.name}".strip() if node.count > 1 else node.name
        if isinstance(node, Element):
            own = self.results[id(node)]
            return _box(name, _note(own), is_marked=own is self.weakest)
        members, is_parallel = members_of(node), isinstance(node, InParallel)
        if not depth:
            return self._folded(name or ("Redundant branches" if is_parallel else "In series"), members)
        room -= 3 * _GAP if name else 2 * _GAP
        shown = _MOST_BRANCHES if is_parallel else _MOST_IN_SERIES
        shown = shown if len(members) > shown + 1 else len(members)
        blocks = [self.of(member, room, depth - 1) for member in members[:shown]]
        if members[shown:]:
            blocks.append(self._folded(f"{len(members) - shown:,} more", members[shown:]))
        block = _stack(blocks, is_parallel=True) if is_parallel else _in_series(blocks, room)
        return _framed(block, name) if name else block

    def _folded(self, name: str, members: Sequence[Node]) -> _Block:
        self.is_folded, inside = True, [self.results[id(each)] for each in _elements_in(members)]
        return _box(name, counted(len(inside), "part"), is_marked=any(each is self.weakest for each in inside))


def _note(part: ElementResult) -> str:
    if part.failure_probability is not None:
        return f"F = {failure_chance(part.failure_probability)}"
    return "no life yet" if part.life_h is None and not part.unlimited else ""


def block_diagram(root: Node, result: GearboxResult) -> Drawing:
    """It shows as many levels as fit on a page."""
    layout = _Layout(root, result)
    deepest = min(max(len(path) for _, path in walk(root)) // 2, MAX_DEPTH)
    for depth in range(max(deepest, 1), 0, -1):
        layout.is_folded = False
        if (block := layout.of(root, _WIDTH - 2 * _GAP, depth)).height <= _MOST_HEIGHT:
            break
    canvas, left, top = Canvas(), max((_WIDTH - block.width) / 2, _GAP), 4
    block.draw(canvas, left, top)
    canvas.wire((left - _GAP, top + block.entry), (left, top + block.entry))
    canvas.wire((left + block.width, top + block.exit), (left + block.width + _GAP, top + block.exit))
    caption = "The gearbox works while a path leads through."
    caption += " F is one part's failure probability in the design life." * (result.reliability is not None)
    caption += " The red block is where most is to be gained." * bool(layout.weakest)
    caption += " Some groups are folded to fit." * layout.is_folded
    width = block.width + 2 * left
    return Drawing(
        "block-diagram", "Block diagram", caption, width, block.height + 2 * top, canvas.shapes, canvas.texts
    )
