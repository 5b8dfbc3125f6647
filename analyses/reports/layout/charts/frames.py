"""The rectangle that data are drawn in, with its axes."""

from dataclasses import dataclass

from analyses.reports.layout.charts.paper import AXIS, EDGE, GRID, LINE, Paper, Pen
from analyses.reports.layout.charts.scales import Scale

TICK = 2.5
_BETWEEN_LABELS = 9


@dataclass(frozen=True)
class Frame:
    paper: Paper
    scale: Scale  # of x
    left: float
    top: float
    right: float
    bottom: float

    def x(self, value: float) -> float:
        return self.left + self.scale.share(value) * (self.right - self.left)

    def y(self, share: float) -> float:
        return self.bottom - share * (self.bottom - self.top)

    def draw_x_axis(self, *, with_grid: bool = True) -> float:
        """Gives the lower edge of its title."""
        paper, below = self.paper, self.bottom + TICK + 1.5
        ticks = self.scale.ticks(self.right - self.left, lambda text: paper.measure(text) + _BETWEEN_LABELS)
        places = [self.x(at) for at, _ in ticks]
        if with_grid:
            paper.draw([[(x, self.top), (x, self.bottom)] for x in places], Pen(GRID, 0.6))
        marks = [[(x, self.bottom), (x, self.bottom + TICK)] for x in places]
        paper.draw([[(self.left, self.bottom), (self.right, self.bottom)], *marks], Pen(AXIS, 0.7))
        free_from = 0.0
        for x, (_, text) in zip(places, ticks, strict=True):
            half = paper.measure(text) / 2
            middle = min(max(x, half), paper.width - half)  # at either end, it moves in to stay whole
            if middle - half >= free_from:
                paper.write(middle, below + LINE / 2, [text], "middle")
                free_from = middle + half + 2
        if not self.scale.axis.title:
            return below + LINE + 1
        lines = paper.wrapped(self.scale.axis.title, self.right - self.left - EDGE)
        paper.write((self.left + self.right) / 2, below + LINE + 2 + LINE * len(lines) / 2, lines, "middle")
        return below + LINE * (len(lines) + 1) + 3
