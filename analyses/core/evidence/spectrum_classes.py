"""A rainflow count in classes, from which a reader can do the damage sum again."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from analyses.core.blocks import Block, Column, Grid, Paragraph, Row
from analyses.core.formatting import BLANK, amount, as_input, significant
from analyses.core.formula.arrays import Floats

_CLASSES = 30
_MOST_CONDITIONS_APART = 4
_DIGITS = 4
_NOTE = (
    "The results come from the unbinned cycles. The cycles n in the period are each history's count times its repeats. "
    "The range S of a class is the power mean of its cycles, with the exponent that applies there, so n cycles of S "
    "do the damage of the class."
)


@dataclass(frozen=True)
class Count:
    """The cycles of one history."""

    name: str
    ranges: Floats
    counts: Floats
    repeats: float
    damages: Floats | None  # of one cycle of each range


def class_blocks(counts: Sequence[Count], pieces: Sequence[tuple[float, float]], unit: str) -> list[Block]:
    """`pieces` are the curve's straight parts from the top: the range below which each holds, and its exponent."""
    used = [each for each in counts if each.repeats and len(each.ranges)]
    largest = max(float(each.ranges.max()) for each in used)
    # No class straddles a knee or the cut-off.
    edges = np.unique([*np.linspace(0, largest, _CLASSES + 1), *(top for top, _ in pieces if top < largest)])
    exponents = np.array([[k for top, k in pieces if low < top][-1] for low in edges[:-1]])
    recorded: list[Floats] = []
    cycles, powers, damage = np.zeros((3, len(exponents)))
    for each in used:
        at = np.searchsorted(edges[1:-1], each.ranges, side="right")
        recorded.append(np.bincount(at, each.counts, len(exponents)).astype(float))
        cycles += recorded[-1] * each.repeats
        powers += (
            np.bincount(at, each.counts * (each.ranges / edges[at + 1]) ** exponents[at], len(exponents)) * each.repeats
        )
        if each.damages is not None:
            damage += np.bincount(at, each.counts * each.damages, len(exponents)) * each.repeats

    apart = list(zip(used, recorded, strict=True)) if len(used) <= _MOST_CONDITIONS_APART else []
    has_damage = used[0].damages is not None

    def row(label: str, at: int | slice, mean: float | None) -> list[str]:
        own = [as_input(float(found[at].sum())) for _, found in apart]
        cells = [
            label,
            *own,
            amount(float(cycles[at].sum()), _DIGITS),
            significant(mean, _DIGITS) if mean else BLANK,
        ]
        return [*cells, significant(float(damage[at].sum()))] if has_damage else cells

    rows = []
    for number in np.flatnonzero(cycles).tolist():
        mean = float(edges[number + 1] * (powers[number] / cycles[number]) ** (1 / exponents[number]))
        rows.append(Row(row(f"{significant(edges[number])} to {significant(edges[number + 1])}", number, mean)))
    rows.append(Row(row("All", slice(None), None), "total"))
    titles = [f"Counted in {each.name}" if each.name else "Counted" for each, _ in apart]
    titles += ["Cycles n in the period", "Range S", *(["Damage n/N"] if has_damage else [])]
    columns = [
        Column(f"Class of ranges{f' ({unit})' if unit else ''}", 1.4),
        *(Column(t, numeric=True) for t in titles),
    ]
    return [Grid(columns, rows, "Rainflow counts"), Paragraph(_NOTE, quiet=True)]
