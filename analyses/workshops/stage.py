"""What the room is at, for the phones, the projector and a round's page."""

from collections import Counter
from typing import Any

from django.db.models import QuerySet
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils import timezone

from analyses.core.fmea.evaluation import priority
from analyses.core.fmea.labels import labels_of
from analyses.core.table.charts import ranked, share_charts
from analyses.core.table.results import TableResult
from analyses.core.table.scales import BANDS
from analyses.fmea.documents import worksheet_evaluations
from analyses.tables.fan import fan_rays
from analyses.tables.rows import sheet_context
from analyses.tables.sheets import Sheet, load_sheets
from analyses.tables.study import assess_sheets, compare_tables
from analyses.workshops.access import Seat
from analyses.workshops.display import LineView, QuestionView
from analyses.workshops.models import Round, Workshop
from analyses.workshops.tally import by_line, progress_of, tally

AGENDA = {
    1: ("Target", "Agree on the one property that must not go wrong. Everyone joins meanwhile."),
    2: ("Sources", "Brainstorm on the board, go through the checklists, and make sources of what matters."),
    3: ("Sensitivity", "Vote blind on how strongly each source reaches the target."),
    4: ("Size", "Vote on how much each source varies, in the same round. Reveal, discuss and settle."),
    5: ("Combine", "See the totals, and which sources dominate."),
    6: ("Evaluate", "Compare the concepts, and see whether the team's disagreement could change the answer."),
    7: ("Improve", "Decide what to do about the largest sources, who does it, and by when."),
}
VOTING_STEPS = (3, 4)
_MOST_RANKED = 10


def room_context(seat: Seat) -> dict[str, Any]:
    workshop = seat.workshop
    seconds = (workshop.timer_ends_at - timezone.now()).total_seconds() if workshop.timer_ends_at else None
    title, advice = AGENDA[workshop.step]
    return {
        "seat": seat,
        "workshop": workshop,
        "project": workshop.project if seat.role else None,
        "seconds": seconds,
        "step_title": title,
        "step_advice": advice,
    }


def running_rounds(seat: Seat) -> list[Round]:
    """The newest first, which is the one that the room follows."""
    return (
        list(seat.workshop.rounds.filter(closed_at=None).order_by("-id")) if seat.workshop.step in VOTING_STEPS else []
    )


def _concept_labels(round: Round) -> dict[int, str]:
    """By table, if the workshop has several that a source of this round could be taken to belong to."""
    tables = list(round.workshop.live_tables().filter(level=round.level))
    uses = Counter(table.concept_id for table in tables)
    labels = {table.pk: table.concept.name if uses[table.concept_id] == 1 else table.full_name for table in tables}
    return labels if len(labels) > 1 else {}


def round_context(seat: Seat, round: Round, *, whole: bool, line: int | None = None) -> dict[str, Any]:
    """The round's lines: all if `whole`, else the given one or the one that the room is at."""
    numbers = list(round.live_questions().order_by("line").values_list("line", flat=True).distinct())
    # The source that the room is at may have been deleted.
    at = (
        line
        if line and line in numbers
        else next((n for n in numbers if n >= round.line), numbers[-1] if numbers else 0)
    )
    place = numbers.index(at) if numbers else 0
    found = by_line(tally(round, seat.user, None if whole else at))
    concepts = _concept_labels(round)
    return {
        "round": round,
        "lines": [
            LineView([QuestionView(entry, concepts.get(entry.subject.study.pk, "")) for entry in entries])
            for entries in found
        ],
        "at": at,
        "place": place + 1,
        "line_count": len(numbers),
        "previous_line": numbers[place - 1] if place else None,
        "next_line": numbers[place + 1] if place + 1 < len(numbers) else None,
        "bands": BANDS,
        "fan": ""
        if round.takes_scores or round.worksheet_id
        else render_to_string("tables/fan.html", {"rays": fan_rays()}),
        "vote_address": reverse("round-vote", args=[round.pk]),
    }


def people_context(seat: Seat, round: Round | None) -> dict[str, Any]:
    """What `workshops/people.html` needs: everyone, or with an open round those who vote in it."""
    if round and round.state == Round.State.OPEN:
        progress = progress_of(round, round.line if round.paced else None)
        awaited = sum(entry.is_awaited for entry in progress)
        context = {"progress": progress, "awaited": awaited, "done": sum(entry.is_done for entry in progress)}
        count = len(progress)
    else:
        participants = list(seat.workshop.participants.select_related("user"))
        context = {"participants": participants, "present": sum(each.is_present for each in participants)}
        count = len(participants)
    # Each vote makes every screen ask again, so all but the facilitator's slow down as the room grows.
    return {
        **context,
        "seat": seat,
        "workshop": seat.workshop,
        "round": round,
        "pause": 1000 if seat.leads else max(1000, 400 * count),
    }


def ratings_context(rounds: QuerySet[Round]) -> dict[str, Any]:
    """The worksheets that these rounds have rated, each with its verdict and the rows of highest priority."""
    live = rounds.filter(worksheet__isnull=False, worksheet__deleted_at=None, worksheet__concept__deleted_at=None)
    rated = []
    for pk, evaluation in worksheet_evaluations(list(live.values_list("worksheet", flat=True))).items():
        document = evaluation.document
        named = zip(labels_of(document.failure_modes), document.failure_modes, strict=True)
        rows = [(label, found) for label, mode in named if (found := priority(mode, document.layout))]
        rated.append((pk, document, evaluation.result.verdict, sorted(rows, key=lambda row: -row[1])[:_MOST_RANKED]))
    return {"rated": rated}


def ranking_context(workshop: Workshop) -> dict[str, Any]:
    """What was settled, for a phone: which concept leads, and each table's verdict and largest sources."""
    sheets = load_sheets(workshop.live_tables())
    assessed = assess_sheets(sheets)
    results = {sheet.table.pk: sheet.result for sheet in sheets}

    def ranking(result: TableResult) -> list[tuple[str, float]]:
        return [(result.sources[position].label, share) for position, share in ranked(result)[:_MOST_RANKED]]

    return {
        **ratings_context(workshop.rounds.all()),
        "comparisons": compare_tables(assessed) if assessed else [],
        "rankings": [(each, results[each.study.pk].complete, ranking(results[each.study.pk])) for each in assessed],
    }


def outcome_context(sheets: list[Sheet]) -> dict[str, Any]:
    """Concepts side by side where there are several; else the table and its charts."""
    if not (tables := assess_sheets(sheets)):
        return {}
    if comparisons := compare_tables(tables):
        return {"comparisons": comparisons}
    return {**sheet_context(sheets[-1]), "shown": tables[-1].headline.shown, "charts": share_charts(sheets[-1].result)}
