"""What a workshop's disagreement comes to, from each source's latest revealed votes."""

from collections import Counter, defaultdict
from collections.abc import Hashable
from dataclasses import dataclass, replace
from functools import lru_cache

from django.db.models import Count, Max, QuerySet

from analyses.core.formatting import told_apart
from analyses.core.table.scales import LEVELS
from analyses.core.workshop.disagreement import Disagreement, VotedTable, assess_disagreement, share_of_resamples
from analyses.tables.models import Table
from analyses.tables.sheets import Sheet, load_sheets
from analyses.tables.study import assess_sheets
from analyses.workshops.models import Question, Vote, Workshop

_MOST_NAMED = 5


@dataclass(frozen=True)
class Insight:
    """For the workshop's tables of one level."""

    level: str
    sheets: dict[int, Sheet]
    labels: dict[int, str]
    disagreement: Disagreement

    def source_id(self, table: int, position: int) -> int:
        return self.sheets[table].sources[position].pk

    def discuss_first(self) -> list[tuple[int, str, str]]:
        """Source id, name, and how far the total moves."""

        def name(table: int, label: str) -> str:
            return f"{label} ({self.labels[table]})" if len(self.labels) > 1 else label

        return [
            (
                self.source_id(swing.table, swing.position),
                name(swing.table, swing.label),
                "the total runs from {} to {}".format(*told_apart(swing.low, swing.high)),
            )
            for swing in self.disagreement.discuss_first[:_MOST_NAMED]
        ]

    def leads(self) -> list[str]:
        named = defaultdict(list)
        for lead in self.disagreement.leads:
            named[lead.table].append(f"{lead.label} in {share_of_resamples(lead.share)}")
        return [
            f"The largest source of {self.labels[table]} is {', '.join(parts[:_MOST_NAMED])} of resamples."
            for table, parts in named.items()
        ]

    def sentences(self) -> list[str]:
        return [*(contest.sentence for contest in self.disagreement.contests), *self.leads(), *self.disagreement.notes]


def _revealed(workshop: Workshop) -> QuerySet[Question]:
    return Question.objects.live().filter(
        round__workshop=workshop, kind=Question.Kind.SOURCE, revealed_at__isnull=False
    )


def insights_of(workshop: Workshop) -> list[Insight]:
    """A whole room asks at once, so the answer is kept. Revealed votes never change, and tables have versions."""
    reveals = _revealed(workshop).aggregate(Count("pk"), Max("revealed_at"))
    tables = tuple(workshop.live_tables().values_list("pk", "version", "concept__name"))
    return list(map(_among_current, _assess(workshop, (*reveals.values(), tables))))


def _among_current(insight: Insight) -> Insight:
    """A standing changes while a table's version stays, so it is never kept."""
    found = insight.disagreement
    if not (rivals := {pk for contest in found.contests for pk in (contest.winner, contest.loser)}):
        return insight
    assessed = assess_sheets(load_sheets(Table.objects.filter(pk__in=rivals).select_related("concept")))
    unsure = [each.study.pk for each in assessed if not each.evaluation.standing.is_current]
    contests = [each for each in found.contests if each.winner not in unsure and each.loser not in unsure]
    notes = [f"{insight.labels[pk]} is not ranked, since its result is not current." for pk in unsure]
    return replace(insight, disagreement=replace(found, contests=contests, notes=[*notes, *found.notes]))


@lru_cache(maxsize=32)
def _assess(workshop: Workshop, state: Hashable) -> list[Insight]:
    """Voters' ids are used only to keep each one's votes together in a resample."""
    revealed = _revealed(workshop)
    cast = Vote.objects.filter(question__in=revealed).order_by("question")
    latest: dict[tuple[str, int], tuple[int, dict[int, float]]] = {}
    for pk, question, source, voter, *values in cast.values_list(
        "pk", "question", "question__source", "voter", "sensitivity", "size"
    ):
        for scale, value in zip(("sensitivity", "size"), values, strict=True):
            if value is not None:
                if latest.get((scale, source), (0,))[0] != question:
                    latest[scale, source] = question, {}
                latest[scale, source][1][voter or -pk] = value

    def votes_on(scale: str, sheet: Sheet) -> dict[int, dict[int, float]]:
        return {
            n: latest[scale, source.pk][1] for n, source in enumerate(sheet.sources) if (scale, source.pk) in latest
        }

    voted_tables = workshop.live_tables().filter(pk__in=revealed.values("source__table"))
    all_sheets, insights = load_sheets(voted_tables), []
    for level in LEVELS:
        if sheets := {sheet.table.pk: sheet for sheet in all_sheets if sheet.table.level == level}:
            labels = _labels(sheets)
            tables = [
                VotedTable(
                    pk,
                    labels[pk],
                    sheet.document,
                    votes_on("sensitivity", sheet),
                    votes_on("size", sheet),
                    sheet.table.concept.name,
                )
                for pk, sheet in sheets.items()
            ]
            insights.append(Insight(level, sheets, labels, assess_disagreement(tables)))
    return insights


def _labels(sheets: dict[int, Sheet]) -> dict[int, str]:
    uses = Counter(sheet.table.concept_id for sheet in sheets.values())
    return {
        pk: sheet.table.concept.name + (f": {sheet.table.name}" if uses[sheet.table.concept_id] > 1 else "")
        for pk, sheet in sheets.items()
    }
