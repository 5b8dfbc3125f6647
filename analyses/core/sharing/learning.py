"""What to learn next: each lack of knowledge is halved in all its tables at once, and ranked by what that leaves."""

import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property

from pydantic import Field

from analyses.core.blocks import Block, Column, Grid, Paragraph, Row
from analyses.core.errors import Refused, quote
from analyses.core.formatting import BLANK, counted, listed
from analyses.core.improvement.effects import Adjustment, Quantity, adjusted, new_values
from analyses.core.machine.matrix import Analysis, cell_of, has_requirement, utilisation_in_words
from analyses.core.outcomes import Outcome
from analyses.core.table.evaluation import evaluate_table
from analyses.core.table.scales import KNOWLEDGE_CLASSES

MOST_OWN_SOURCES = 30  # of the governing table, largest first: each costs an evaluation of the whole table

METHOD = (
    "Each shared source of class statistical or model, and each such source of the governing table, is halved in all "
    "its tables at once. They are ranked by the concept's largest utilisation afterwards, which passes at 1 or less."
)


def _load(analysis: Analysis) -> float:
    """One that fails without a utilisation has no margin at all."""
    if analysis.utilisation is not None:
        return analysis.utilisation
    return math.inf if analysis.status == "not-approved" else 0


@dataclass(frozen=True)
class Criterion:
    """A limit state, with its analyses in one concept."""

    title: str
    analyses: Sequence[Analysis]

    @cached_property
    def status(self) -> str:
        return cell_of(self.analyses).status

    @cached_property
    def tables(self) -> list[Analysis]:
        """Those that count, if they all have a current verdict."""
        highest = max((each.level for each in self.analyses if each.level is not None), default=-1)
        found = [each for each in self.analyses if each.level == highest and has_requirement(each)]
        return found if all(each.status in ("approved", "not-approved") for each in found) else []

    @cached_property
    def load(self) -> float:
        return max(map(_load, self.tables))


@dataclass(frozen=True)
class Candidate:
    name: str
    source_class: str
    rows: Mapping[int, Sequence[int]]  # positions, by study
    shared_source: int | None = None


class Lesson(Outcome):
    name: str
    source_class: str = Field(serialization_alias="class")
    shared_source: int | None = Field(description="Null for a source of the governing table alone.")
    tables: list[int] = Field(description="Those that it is halved in.")
    utilisation: float | None = Field(description="The concept's largest afterwards. Null where there is no margin.")
    figure: str = Field(description="The utilisation, as it is shown.")
    governs: str = Field(description="The limit state that would have it.")
    would_pass: list[str] = Field(description="Limit states that fail now.")
    would_fail: list[str] = Field(description="Limit states that pass now, where correlated sources cancel.")

    @property
    def turns(self) -> str:
        turned = (("pass", self.would_pass), ("fail", self.would_fail))
        return " ".join(f"{listed(titles)} would {verb}." for verb, titles in turned if titles)


class Learning(Outcome):
    sentence: str
    utilisation: float | None = Field(default=None, description="The largest now.")
    governs: str = ""
    lessons: list[Lesson] = Field(default_factory=list, description="The most useful first.")
    left_out: list[str] = Field(description="Criteria that have no table with a current verdict.")

    @property
    def caveat(self) -> str:
        lacking = "Not counted, for lack of a table with a current verdict"
        return f"{lacking}: {listed(self.left_out, 5)}." if self.left_out else ""

    def blocks(self) -> list[Block]:
        columns = [Column("If halved", 3), Column("Tables", numeric=True), Column("Largest u", 1.3, numeric=True)]
        columns += [Column("Would govern", 3), Column("Would turn", 3)]
        rows = [
            Row([each.name, f"{len(each.tables)}", each.figure, each.governs, each.turns or BLANK])
            for each in self.lessons
        ]
        return [Paragraph(f"{self.sentence} {self.caveat}".strip()), *([Grid(columns, rows)] if rows else [])]


def _halved(analysis: Analysis, positions: Sequence[int]) -> Analysis:
    table = analysis.evaluation.document
    halves = [Adjustment(Quantity("size", position), factor=0.5) for position in positions]
    document = adjusted(table, new_values(table, halves))
    return Analysis(analysis.study, replace(analysis.evaluation, document=document, result=evaluate_table(document)))


def _with_halved(criterion: Criterion, candidate: Candidate) -> Criterion:
    if not (touched := {each.study for each in criterion.tables} & candidate.rows.keys()):
        return criterion
    return Criterion(
        criterion.title,
        [_halved(each, candidate.rows[each.study]) if each.study in touched else each for each in criterion.analyses],
    )


def _figure(load: float) -> str:
    return "no margin" if math.isinf(load) else utilisation_in_words(load)


def _lesson(candidate: Candidate, before: Sequence[Criterion], after: Sequence[Criterion]) -> Lesson:
    worst = max(after, key=lambda each: each.load)
    turned = [new for old, new in zip(before, after, strict=True) if old.status != new.status]
    return Lesson(
        name=candidate.name,
        source_class=candidate.source_class,
        shared_source=candidate.shared_source,
        tables=[table.study for each in before for table in each.tables if table.study in candidate.rows],
        utilisation=None if math.isinf(worst.load) else worst.load,
        figure=_figure(worst.load),
        governs=worst.title,
        would_pass=[each.title for each in turned if each.status == "approved"],
        would_fail=[each.title for each in turned if each.status == "not-approved"],
    )


def _own_sources(table: Analysis, shared: Sequence[Candidate]) -> list[Candidate]:
    taken = {position for each in shared for position in each.rows.get(table.study, ())}
    rows = sorted(enumerate(table.evaluation.result.sources), key=lambda pair: -(pair[1].uncertainty or 0))
    return [
        Candidate(row.label, row.source_class, {table.study: [position]})
        for position, row in rows
        if row.source_class in KNOWLEDGE_CLASSES and row.uncertainty and position not in taken
    ][:MOST_OWN_SOURCES]


def _sentence(worst: Criterion, lessons: Sequence[Lesson]) -> str:
    check = max(worst.tables, key=_load).evaluation.result.code_check
    if check and check.utilisation == worst.load:
        return f"{worst.title} governs by its code check, whose characteristic values and factors no source moves."
    if not lessons:
        return f"{worst.title} governs, and has no source of class statistical or model to learn about."
    best = lessons[0]
    if best.utilisation is None or best.utilisation >= worst.load:
        return f"{worst.title} governs, and halving no single lack of knowledge lowers the largest utilisation."
    return (
        f"Learn about {quote(best.name)} first. Halving it in {counted(len(best.tables), 'table')} takes the largest "
        f"utilisation from {_figure(worst.load)} to {best.figure}. {best.turns}"
    ).strip()


def what_to_learn(criteria: Sequence[Criterion], shared: Sequence[Candidate]) -> Learning:
    """For one concept."""
    counting, left_out = (
        [each for each in criteria if each.tables],
        [each.title for each in criteria if not each.tables],
    )
    if not counting:
        return Learning(sentence="Nothing can be ranked until a table has a current verdict.", left_out=left_out)
    worst = max(counting, key=lambda each: each.load)
    knowable = [each for each in shared if each.source_class in KNOWLEDGE_CLASSES]
    ranked = []
    for candidate in [*knowable, *_own_sources(max(worst.tables, key=_load), knowable)]:
        with suppress(Refused):  # a distribution whose spread is fixed by its mean
            after = [_with_halved(each, candidate) for each in counting]
            if all(each.tables for each in after) and (lesson := _lesson(candidate, counting, after)).tables:
                # A tie in the largest utilisation goes to the next largest.
                ranked.append((sorted((each.load for each in after), reverse=True), lesson))
    lessons = [lesson for _, lesson in sorted(ranked, key=lambda pair: pair[0])]
    return Learning(
        sentence=_sentence(worst, lessons),
        utilisation=None if math.isinf(worst.load) else worst.load,
        governs=worst.title,
        lessons=lessons,
        left_out=left_out,
    )
