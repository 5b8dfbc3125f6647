"""Design concepts side by side. Only tables of one level are compared, and only complete ones are ranked."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import cycle

from analyses.core.blocks import Block, Callout, Figure, Row
from analyses.core.charts import PALETTE, Bars, Chart, Series
from analyses.core.formatting import BLANK, listed, significant, told_apart
from analyses.core.kinds import STATUS_WORDS
from analyses.core.scorecard import in_columns
from analyses.core.table.document import TableDocument, incomparable
from analyses.core.table.reading import key_figures, score_text
from analyses.core.table.results import TableResult
from analyses.core.table.scales import LEVELS, Level
from analyses.core.table.target import FormulaTarget

_SOURCES_DRAWN = 10
_SOURCES_LISTED = 60


@dataclass(frozen=True)
class Entry:
    concept: str
    document: TableDocument
    result: TableResult
    key: int = 0  # lets the caller find its own table again


@dataclass(frozen=True)
class Comparison:
    level: Level
    entries: list[Entry]
    labels: list[str]
    most_robust: Entry | None
    sentence: str
    detail: str

    def columns(self) -> list[tuple[str, Entry]]:
        return list(zip(self.labels, self.entries, strict=True))

    def rows(self) -> list[Row]:
        """One cell for the row's name, then one for each table."""
        figures = [{label: value for label, value, _ in key_figures(entry.result)} for entry in self.entries]
        rows = [
            Row([label, *(values.get(label, BLANK) for values in figures)])
            for label in dict.fromkeys(label for values in figures for label in values)
        ]
        if any(entry.result.safety for entry in self.entries):
            rows.append(Row(["Verdict", *(STATUS_WORDS[entry.result.verdict.status] for entry in self.entries)]))
        if by_source := self._by_source():
            rows.append(Row([f"{self._measure} by source", *[""] * len(self.entries)], "group"))
        rows += [Row([label, *map(self._text, values)]) for label, values in by_source[:_SOURCES_LISTED]]
        if (left_out := len(by_source) - _SOURCES_LISTED) > 0:
            rows.append(Row([f"{left_out:,} smaller sources are not listed", *[""] * len(self.entries)]))
        return rows

    def chart(self) -> Chart | None:
        largest = [(label, values) for label, values in self._by_source() if any(values)][:_SOURCES_DRAWN]
        if not largest:
            return None
        totals = [entry.result.variance if self.level == "basic" else entry.result.total for entry in self.entries]
        columns = zip(totals, *(values for _, values in largest), strict=True)
        return Bars(
            f"concepts-{self.level}",
            "Concepts side by side",
            "The total and the largest sources. Shorter is more robust.",
            axis=self._measure,
            categories=["Total", *(label for label, _ in largest)],
            series=[
                Series(label, list(values), [self._text(value) for value in values], colour)
                for label, values, colour in zip(self.labels, columns, cycle(PALETTE), strict=False)
            ],
        )

    def blocks(self) -> list[Block]:
        subject = f"The concepts compared at the {self.level} level"
        blocks: list[Block] = [Callout("no-verdict", self.sentence, self.detail, subject)]
        blocks += in_columns(self.labels, self.rows())
        return [*blocks, Figure(chart)] if (chart := self.chart()) else blocks

    @property
    def _measure(self) -> str:
        return "VRPN" if self.level == "basic" else "Uncertainty τ"

    def _text(self, value: float | None) -> str:
        return score_text(value) if self.level == "basic" else significant(value)

    def _by_source(self) -> list[tuple[str, list[float | None]]]:
        values: dict[str, list[float | None]] = {}
        for column, entry in enumerate(self.entries):
            for source in entry.result.sources:
                row = values.setdefault(source.label, [None] * len(self.entries))
                row[column] = source.variance if self.level == "basic" else source.uncertainty
        return sorted(values.items(), key=lambda item: -max(value or 0 for value in item[1]))


def compare_concepts(entries: Sequence[Entry]) -> list[Comparison]:
    """One comparison for each level at which at least two concepts have a table."""
    by_level = {level: [entry for entry in entries if entry.result.level == level] for level in LEVELS}
    return [_compare(level, found) for level, found in by_level.items() if len({entry.concept for entry in found}) > 1]


def _compare(level: Level, entries: list[Entry]) -> Comparison:
    tables = Counter(entry.concept for entry in entries)
    labels = [entry.concept + (f": {entry.result.name}" if tables[entry.concept] > 1 else "") for entry in entries]
    if obstacle := _obstacle(entries, tables):
        return Comparison(level, entries, labels, None, f"No ranking: {obstacle}.", "")
    best, second, *_ = sorted(entries, key=lambda entry: entry.result.total or 0)
    lowest, next_lowest = best.result.total or 0, second.result.total or 0
    if math.isclose(lowest, next_lowest):
        sentence = f"{best.concept} and {second.concept} are equally robust, at a total of {significant(lowest)}."
        return Comparison(level, entries, labels, None, sentence, _reservations(entries))
    own, other = told_apart(lowest, next_lowest)
    sentence = (
        f"{best.concept} is the {'more' if len(entries) == 2 else 'most'} robust: "
        f"its total uncertainty τ is {own}, against {other} for {second.concept}."
    )
    return Comparison(level, entries, labels, best, sentence, _reservations(entries))


def _obstacle(entries: list[Entry], tables: Counter[str]) -> str:
    if crowded := [concept for concept, count in tables.items() if count > 1]:
        return f"there are several tables at this level for {listed(crowded)}"
    if unfinished := [entry.concept for entry in entries if not entry.result.complete]:
        return f"the table is incomplete for {listed(unfinished)}"
    return incomparable([entry.document for entry in entries])


def _reservations(entries: list[Entry]) -> str:
    reservations = []
    if len({frozenset(source.label for source in entry.result.sources) for entry in entries}) > 1:
        reservations.append("The tables list different sources; check that none has been left out.")
    if len({entry.document.target_variable for entry in entries} - {""}) > 1:
        reservations.append("The tables name different target variables.")
    if any(isinstance(entry.document.target, FormulaTarget) for entry in entries):
        reservations.append("Check that each formula measures the same thing as the other targets.")
    if any(entry.result.safety for entry in entries):
        reservations.append("Robust means least uncertain. Whether the margin suffices is each table's own verdict.")
    return " ".join(reservations)
