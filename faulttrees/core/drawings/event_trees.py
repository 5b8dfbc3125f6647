"""An event tree from left to right: a column for each functional event, and a row for each path."""

from dataclasses import dataclass
from itertools import product

from analyses.core.charts import cut_at_end
from analyses.core.diagrams.canvas import Drawing
from analyses.core.formatting import probability
from faulttrees.core.document import EventTree, PathStep
from faulttrees.core.drawings.names import wrapped_name
from faulttrees.core.drawings.sketch import LINE, SHEET_WIDTH, Sketch
from faulttrees.core.forks import Branch, trunk_of
from faulttrees.core.results import EventTreeResult
from faulttrees.core.tables import figure

MOST_ROWS = 256
MOST_SHEETS = 20

_ROWS_ON_A_SHEET, _COLUMNS_ON_A_SHEET = 26, 6
_COLUMN, _END_STATE, _FIGURE, _ROW, _HEAD, _MARGIN = 104, 150, 72, 32, 72, 4


@dataclass(frozen=True)
class _Row:
    path: int
    branches: list[Branch]  # those that fork


def draw_event_tree(tree: EventTree, result: EventTreeResult | None, *, skipped: int = 0) -> Drawing:
    """For a page: up to `MOST_ROWS` paths, after the first `skipped`.

    The groups have data-kind: initiating-event; functional-event, with data-name; path, with data-path, its place in
    the document's list; and branch, with data-name, data-state and the data-path of the first path through it.
    """
    rows = _rows(tree)
    shown = rows[skipped : skipped + MOST_ROWS]
    caption = f"Rows {skipped + 1:,} to {skipped + len(shown):,} of {len(rows):,}." if len(shown) < len(rows) else ""
    return _Painter(tree, result, range(len(tree.functional_events))).draw(shown, f"Event tree {tree.name}", caption)


def event_tree_sheets(tree: EventTree, result: EventTreeResult | None) -> tuple[list[Drawing], bool]:
    """For a report; and whether `MOST_SHEETS` sufficed."""
    rows, columns = _rows(tree), range(len(tree.functional_events))
    blocks = list(product(range(0, len(rows), _ROWS_ON_A_SHEET), range(0, len(columns) or 1, _COLUMNS_ON_A_SHEET)))
    drawings = []
    for number, (row, column) in enumerate(blocks[:MOST_SHEETS], 1):
        painter = _Painter(tree, result, columns[column : column + _COLUMNS_ON_A_SHEET])
        caption = f"Part {number} of {len(blocks)}." * (len(blocks) > 1)
        caption += " A triangle gives the number of a path that runs over two parts." * (
            len(columns) > _COLUMNS_ON_A_SHEET
        )
        drawings.append(
            painter.draw(rows[row : row + _ROWS_ON_A_SHEET], cut_at_end(tree.name, 80), caption, SHEET_WIDTH)
        )
    return drawings, len(blocks) <= MOST_SHEETS


def _rows(tree: EventTree) -> list[_Row]:
    rows, waiting = [], [(trunk_of(tree), list[Branch]())]
    while waiting:
        branch, trail = waiting.pop()
        trail = [*trail, branch] if branch.step.event else trail
        if branch.path is not None:
            rows.append(_Row(branch.path, trail))
        waiting += [(onward, trail) for onward in reversed(branch.branches)]
    return rows


def _chance(step: PathStep) -> str:
    """A gate is named, since its probability on this path depends on what came before."""
    if not step.gate:
        return figure(step.probability)
    return f"not “{cut_at_end(step.gate, 14)}”" if step.negated else f"“{cut_at_end(step.gate, 18)}”"


class _Painter:
    def __init__(self, tree: EventTree, result: EventTreeResult | None, columns: range) -> None:
        self.tree, self.result, self.columns, self.sketch = tree, result, columns, Sketch()
        self.column_of = {event.name: column for column, event in enumerate(tree.functional_events)}
        self.is_last = columns.stop >= len(tree.functional_events)
        self.right = self._x(columns.stop)

    def _x(self, column: int) -> float:
        return _MARGIN + _COLUMN * (column - self.columns.start + 1)

    def draw(self, rows: list[_Row], title: str, caption: str, least_width: float = 0) -> Drawing:
        self._head()
        drawn: set[int] = set()
        forks: dict[int, float] = {}  # the height of the last branch, by the branch that leads to the fork
        for number, row in enumerate(rows):
            y = _MARGIN + _HEAD + (number + 0.75) * _ROW
            new = [(at, branch) for at, branch in enumerate(row.branches) if id(branch) not in drawn]
            start = self.column_of[new[0][1].step.event] if number else -1
            for at, branch in new:
                before = id(row.branches[at - 1]) if at else 0
                if (column := self.column_of[branch.step.event]) in self.columns:
                    self._branch(branch.step, row.path, self._x(column), y, forks.get(before, y))
                forks[before] = y
                drawn.add(id(branch))
            if start < self.columns.stop:
                self._line(row.path, start, y)
        width = self.right + (_END_STATE + 2 * _FIGURE if self.is_last else 36) + _MARGIN
        height = _HEAD + (max(len(rows), 1) + 0.4) * _ROW + 2 * _MARGIN
        return Drawing(
            "event-tree", title, caption, max(width, least_width), height, self.sketch.shapes, self.sketch.texts
        )

    def _head(self) -> None:
        tree = self.tree
        if not self.columns.start:
            with self.sketch.group(tree.initiating_event, kind="initiating-event"):
                rate = "" if tree.frequency is None else f"{probability(tree.frequency)} a year"
                self._heading(_MARGIN, _COLUMN, tree.initiating_event or "Initiating event", rate)
        for column in self.columns:
            event = tree.functional_events[column]
            chance = "" if event.probability is None else f"fails: {probability(event.probability)}"
            with self.sketch.group(event.label or event.name, kind="functional-event", name=event.name):
                self._heading(
                    self._x(column), _COLUMN, event.name, cut_at_end(event.gate, 18) if event.gate else chance
                )
        if self.is_last:
            self._heading(self.right, _END_STATE, "End state", "")
            self._heading(self.right + _END_STATE, _FIGURE, "P", "of the path")
            self._heading(self.right + _END_STATE + _FIGURE, _FIGURE, "Per year", "")

    def _heading(self, x: float, width: float, title: str, note: str) -> None:
        self.sketch.panel(x, _MARGIN, width, _HEAD - 8)
        for number, line in enumerate(wrapped_name(title, width - 4, size=11), 1):
            self.sketch.words(x + width / 2, _MARGIN + 2 + number * LINE, line, bold=True)
        self.sketch.words(x + width / 2, _MARGIN + _HEAD - 14, note, size=9)

    def _branch(self, step: PathStep, path: int, x: float, y: float, above: float) -> None:
        tip = f"{step.event}: {step.state}" + f" ({'not ' * step.negated}{step.gate})" * bool(step.gate)
        with self.sketch.group(tip, kind="branch", name=step.event, state=step.state, path=path):
            self.sketch.target(x, y - _ROW / 2, _COLUMN, _ROW)
        if above < y:
            self.sketch.stroke(f"M{x:g} {above:g}V{y:g}")
        self.sketch.words(x + 4, y - 3, cut_at_end(step.state, 15), size=9.5, anchor="start")
        self.sketch.words(x + 4, y + 10, _chance(step), size=8.5, anchor="start")

    def _line(self, path: int, start: int, y: float) -> None:
        sketch, left = self.sketch, self._x(max(start, self.columns.start - 1))
        if 0 < self.columns.start > start:
            sketch.symbol("transfer", left + 20, y - 14, words=str(path + 1), scale=0.8)
            left += 29
        sketch.stroke(f"M{left:g} {y:g}H{self.right + 9 * (not self.is_last):g}")
        if not self.is_last:
            sketch.symbol("transfer", self.right + 18, y - 14, words=str(path + 1), scale=0.8)
            return
        end_state = self.tree.paths[path].end_state
        with sketch.group(end_state, kind="path", path=path):
            sketch.panel(self.right, y - 12, _END_STATE + 2 * _FIGURE, 24, tint=0.04)
        sketch.words(self.right + 5, y + 4, f"{path + 1}. {cut_at_end(end_state or '?', 21)}", anchor="start")
        found = self.result.paths[path] if self.result else None
        for number, value in enumerate((found.probability, found.frequency) if found else (None, None), 1):
            sketch.words(self.right + _END_STATE + number * _FIGURE - 5, y + 4, figure(value), anchor="end")
