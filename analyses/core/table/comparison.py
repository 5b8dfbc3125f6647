"""Design concepts side by side. Tables of one level and target are compared, and ranked if complete and current."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import cycle

from analyses.core.blocks import Block, Callout, Figure, Row
from analyses.core.charts import PALETTE, Bars, Chart, Series
from analyses.core.errors import quote
from analyses.core.formatting import BLANK, listed, significant, told_apart
from analyses.core.pairing import Pairable, pair_up
from analyses.core.scorecard import in_columns
from analyses.core.standing import CURRENT, ResultStanding, ShownVerdict
from analyses.core.table.document import TableDocument, incomparable
from analyses.core.table.reading import key_figures, score_text
from analyses.core.table.results import TableResult
from analyses.core.table.scales import LEVELS, Level
from analyses.core.table.target import FormulaTarget
from analyses.core.wording import restated

_SOURCES_DRAWN = 10
_SOURCES_LISTED = 60


@dataclass(frozen=True)
class Entry:
    concept: str
    document: TableDocument
    result: TableResult
    key: int = 0  # lets the caller find its own table again
    standing: ResultStanding = CURRENT
    limit_state: str = ""

    @property
    def shown(self) -> ShownVerdict:
        return self.standing.show(self.result.verdict)

    @property
    def total(self) -> float:
        return self.result.total or 0

    @property
    def fails(self) -> bool:
        return self.result.verdict.status == "not-approved"

    @property
    def pairable(self) -> Pairable:
        return Pairable(
            self.concept, self.document.name, self.limit_state or self.document.target_variable, bool(self.limit_state)
        )


@dataclass(frozen=True)
class Comparison:
    level: Level
    entries: list[Entry]
    labels: list[str]
    most_robust: Entry | None
    sentence: str
    detail: str
    subject: str = ""  # tells it from the other comparisons of its level; blank if the level has no other tables
    number: int = 1  # among those
    is_paired: bool = True  # false for tables that answer different questions, whose figures are not set side by side

    @property
    def key(self) -> str:
        return self.level if self.number == 1 else f"{self.level}-{self.number}"

    @property
    def limit_state(self) -> str:
        """The one that all its tables are placed on, if there is one."""
        first, *others = {entry.limit_state for entry in self.entries}
        return "" if others else first

    def columns(self) -> list[tuple[str, Entry]]:
        return list(zip(self.labels, self.entries, strict=True))

    def rows(self) -> list[Row]:
        """One cell for the row's name, then one for each table."""
        figures = [{label: value for label, value, _ in key_figures(entry.result)} for entry in self.entries]
        rows = [
            Row([label, *(values.get(label, BLANK) for values in figures)])
            for label in dict.fromkeys(label for values in figures for label in values)
        ]
        if any(
            entry.result.safety or entry.result.code_check or not entry.standing.is_current for entry in self.entries
        ):
            rows.append(Row(["Verdict", *(entry.shown.words for entry in self.entries)]))
        if by_source := self._by_source():
            rows.append(Row([f"{self._measure} by source", *[""] * len(self.entries)], "group"))
        rows += [Row([label, *map(self._text, values)]) for label, values in by_source[:_SOURCES_LISTED]]
        if (left_out := len(by_source) - _SOURCES_LISTED) > 0:
            rows.append(Row([f"{left_out:,} smaller sources are not listed", *[""] * len(self.entries)]))
        return rows

    def chart(self) -> Chart | None:
        largest = [(label, values) for label, values in self._by_source() if any(values)][:_SOURCES_DRAWN]
        if not largest or not self.is_paired or incomparable([entry.document for entry in self.entries]):
            return None
        totals = [entry.result.variance if self.level == "basic" else entry.result.total for entry in self.entries]
        columns = zip(totals, *(values for _, values in largest), strict=True)
        return Bars(
            f"concepts-{self.key}",
            "Concepts side by side",
            "The total and the largest sources. Shorter is "
            + ("more robust." if self.most_robust else "less uncertain."),
            axis=self._measure,
            categories=["Total", *(label for label, _ in largest)],
            series=[
                Series(label, list(values), [self._text(value) for value in values], colour)
                for label, values, colour in zip(self.labels, columns, cycle(PALETTE), strict=False)
            ],
        )

    def blocks(self) -> list[Block]:
        subject = f"The concepts compared at the {self.level} level" + f": {self.subject}" * bool(self.subject)
        blocks: list[Block] = [Callout("no-verdict", restated(self.sentence), restated(self.detail), subject)]
        blocks += in_columns(self.labels, self.rows()) if self.is_paired else []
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
    """One comparison for each level and target for which at least two concepts have a table."""
    return [comparison for level in LEVELS for comparison in _at_level(level, entries)]


def _at_level(level: Level, everything: Sequence[Entry]) -> Iterator[Comparison]:
    entries = [entry for entry in everything if entry.result.level == level]
    groups = [[entries[at] for at in group] for group in pair_up([entry.pairable for entry in entries], to_rank=True)]
    paired, alone = [group for group in groups if group[1:]], [group[0] for group in groups if not group[1:]]
    unplaced = [entry for entry in entries if not entry.limit_state]
    alone = [entry for entry in alone if not entry.limit_state]  # the matrix shows what a limit state lacks
    if not paired and len({entry.concept for entry in unplaced}) > 1:
        yield _unpaired(level, unplaced)
    for number, group in enumerate(paired, 1):
        best, sentence = _ranking(group)
        notes = [*_standings(group), *([] if _obstacle(group) else _reservations(group))]
        notes += _failures_elsewhere(best, everything) if best else []
        if alone and number == len(paired):
            notes.append(f"No counterpart was found for {listed([_title(entry) for entry in alone])}.")
        named = next((entry for entry in group if entry.document.target_variable), group[0]).document
        subject = (group[0].limit_state or named.target_variable or named.name) if groups[1:] else ""
        labels = [entry.concept for entry in group]
        yield Comparison(level, group, labels, best, sentence, " ".join(notes), subject, number)


def _title(entry: Entry) -> str:
    return f"{entry.concept}: {entry.result.name}"


def _unpaired(level: Level, entries: list[Entry]) -> Comparison:
    tables = Counter(entry.concept for entry in entries)
    labels = [_title(entry) if tables[entry.concept] > 1 else entry.concept for entry in entries]
    obstacle = "the tables name different target variables"
    if not all(entry.document.target_variable for entry in entries):
        obstacle = "the tables have different names, and no target variable in common"
    if crowded := [concept for concept, count in tables.items() if count > 1]:
        obstacle = f"there are several tables at this level for {listed(crowded)}"
    advice = "Give the tables that answer one question the same target variable and name."
    return Comparison(level, entries, labels, None, f"No ranking: {obstacle}.", advice, is_paired=False)


def _concepts(entries: Sequence[Entry]) -> str:
    return listed([entry.concept for entry in entries])


def _obstacle(entries: list[Entry]) -> str:
    if unfinished := [entry for entry in entries if not entry.result.complete]:
        return f"the table is incomplete for {_concepts(unfinished)}"
    if unchecked := [entry for entry in entries if entry.result.verdict.status == "incomplete"]:
        return f"the code check is incomplete for {_concepts(unchecked)}"
    if unsure := [entry for entry in entries if not entry.standing.is_current]:
        return f"the result is not current for {_concepts(unsure)}"
    return incomparable([entry.document for entry in entries])


def _ranking(entries: list[Entry]) -> tuple[Entry | None, str]:
    """A design that fails is never the most robust, however well it is known."""
    if obstacle := _obstacle(entries):
        return None, f"No ranking: {obstacle}."
    lowest = min(entry.total for entry in entries)
    if not any(entry.fails and math.isclose(entry.total, lowest) for entry in entries):
        return _least_uncertain(entries)
    passing = [entry for entry in entries if entry.result.verdict.status == "approved"]
    if passing[1:]:
        best, sentence = _least_uncertain(passing)
        return best, f"Of those that are approved, {sentence}"
    if passing:
        return None, f"Only {passing[0].concept} is approved."
    return None, "No ranking: no concept is approved."


def _least_uncertain(entries: list[Entry]) -> tuple[Entry | None, str]:
    best, second, *_ = sorted(entries, key=lambda entry: entry.total)
    if (tied := [entry for entry in entries if math.isclose(entry.total, best.total)])[1:]:
        return None, f"{_concepts(tied)} are equally robust, at a total of {significant(best.total)}."
    own, other = told_apart(best.total, second.total)
    return best, (
        f"{best.concept} is the {'more' if len(entries) == 2 else 'most'} robust: "
        f"its total uncertainty τ is {own}, against {other} for {second.concept}."
    )


def _standings(entries: list[Entry]) -> list[str]:
    return [f"{entry.concept}: {entry.shown.sentence}" for entry in entries if not entry.standing.is_current]


def _failures_elsewhere(best: Entry, everything: Sequence[Entry]) -> list[str]:
    failing = [entry.result for entry in everything if entry.concept == best.concept and entry.fails]
    names = [f"{quote(result.name)} ({result.level})" for result in failing]
    return [f"{best.concept} is not approved in {listed(names)}."] if names else []


def _reservations(entries: list[Entry]) -> Iterator[str]:
    least = min(entries, key=lambda entry: entry.total)
    tied = [entry for entry in entries if math.isclose(entry.total, least.total)]
    if all(entry.fails for entry in tied):
        fault = "too little margin" if least.result.code_allows else "does not pass its code check"
        yield f"{least.concept} has the lowest total uncertainty τ, {significant(least.total)}, but {fault}."
    if len({entry.result.code_check is None for entry in entries}) > 1:
        yield "Only some of the tables have a code check, so their verdicts are not on equal terms."
    if len({frozenset(source.label for source in entry.result.sources) for entry in entries}) > 1:
        yield "The tables list different sources; check that none has been left out."
    if any(isinstance(entry.document.target, FormulaTarget) for entry in entries):
        yield "Check that each formula measures the same thing as the other targets."
    if margins := [entry.result.safety for entry in entries if entry.result.safety]:
        if len({(each.z, round(each.required_extra_distance, 9), each.required_index) for each in margins}) > 1:
            yield "The tables require different margins, so their verdicts are not on equal terms."
        yield "Robust means least uncertain. Whether the margin suffices is each table's own verdict."
