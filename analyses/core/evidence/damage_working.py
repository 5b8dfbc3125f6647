"""What a report prints so that a damage sum can be worked out again."""

from collections.abc import Iterator, Sequence

from analyses.core.blocks import Block, Column, Grid, Paragraph, Row
from analyses.core.evidence.counted_histories import CountedHistory
from analyses.core.evidence.damage_curve import damage_per_cycle, pieces_of, slopes_of
from analyses.core.evidence.histories import HistoryDocument, HistorySettings
from analyses.core.evidence.spectrum_classes import Count, class_blocks
from analyses.core.formatting import BLANK, as_input, significant, with_thousands
from analyses.core.sheets.dates import YEAR


def working_blocks(document: HistoryDocument, counted: Sequence[CountedHistory]) -> list[Block]:
    titles = ("Points", "Duration in seconds", "Share of the time", "Repeats in the period")
    rows, counts = [], []
    for each in counted:
        history = each.history
        figures = [
            as_input(history.duration) if history.duration else BLANK,
            significant(each.share, 4),
            with_thousands(significant(each.repeats, 5)),
        ]
        rows.append(Row([history.name or "History", f"{len(history.values):,}", *figures]))
        damages = damage_per_cycle(document, each.ranges) if document.strength else None
        counts.append(Count(history.name, each.ranges, each.counts, each.repeats, damages))
    columns = [Column("Condition", 2), *(Column(title, numeric=True) for title in titles)]
    return [
        Grid(columns, rows, "Histories and their weights"),
        *class_blocks(counts, pieces_of(document), document.unit),
        Paragraph(" ".join(_formulas(document)), quiet=True),
    ]


def _formulas(curve: HistorySettings) -> Iterator[str]:
    yield f"A weighted history repeats share · period / duration times, and a year has {YEAR:,.0f} seconds."
    if curve.exponent:
        exponent = as_input(curve.exponent)
        yield f"The equivalent range is (Σ n·S^{exponent} / {as_input(curve.reference_cycles)})^(1/{exponent})."
    for number, (level, cycles, k) in enumerate(slopes_of(curve) if curve.strength else ()):
        where = f"Below {curve.amount(significant(level, 5))}" if number else "In ranges"
        yield f"{where}, the curve is N = {as_input(cycles)}·({significant(level, 5)}/S)^{as_input(k)}."
    if curve.cut_off_cycles:
        yield f"Ranges below {curve.amount(significant(pieces_of(curve)[-1][0], 5))} do no damage."
