"""Which rows a round asks about: at its opening, and as rows are added while it runs."""

from collections import Counter
from collections.abc import Sequence

from django.db.models import Max, Q, QuerySet

from analyses.core.errors import Refused
from analyses.core.spellings import name_key
from analyses.fmea.models import FailureMode, Worksheet
from analyses.projects.journal import Journal
from analyses.projects.models import Change
from analyses.tables.models import Source, Table
from analyses.tables.sheets import load_sheets
from analyses.workshops.models import Question, Round
from analyses.workshops.subjects import Row, key_of, kind_of

MAX_QUESTIONS = 1000


def is_voted_on(source: Source) -> bool:
    """A formula's constant is known, and has no spread to judge."""
    return (source.variable or {}).get("distribution") != "constant"


def source_lines(tables: Sequence[Table]) -> list[list[Row]]:
    """Sources of one name share a line, in the first table's order."""
    lines: dict[tuple[str, int], list[Row]] = {}
    for sheet in load_sheets(tables):
        uses: Counter[str] = Counter()  # names that one table tells apart keep a line each
        for position in (position for members in sheet.document.groups().values() for position in members):
            if is_voted_on(source := sheet.sources[position]):
                uses[name := name_key(sheet.labels[source.pk])] += 1
                lines.setdefault((name, uses[name]), []).append(source)
    return list(lines.values())


def without_variables(lines: list[list[Row]]) -> list[list[Row]]:
    return [kept for line in lines if (kept := [row for row in line if kind_of(row) == Question.Kind.SOURCE])]


def failure_mode_lines(worksheet: Worksheet) -> list[list[Row]]:
    return [[mode] for mode in worksheet.live_modes()]


def chosen_lines(lines: list[list[Row]], chosen: Sequence[int] | None, refusal: str, key: str) -> list[list[Row]]:
    """`refusal` has a place for an id that is on no line."""
    if chosen is None:
        return lines
    wanted = set(chosen)
    if unknown := wanted - {row.pk for line in lines for row in line}:
        raise Refused.because(refusal.format(min(unknown)), key)
    return [line for line in lines if any(row.pk in wanted for row in line)]


def new_question(round: Round, row: Row, line: int) -> Question:
    return Question(round=round, line=line, kind=kind_of(row), unit=getattr(row, "unit", ""), **{key_of(row): row})


def open_questions_on(rows: Sequence[Row]) -> QuerySet[Question]:
    undecided = Question.objects.filter(revealed_at=None, round__closed_at=None, round__workshop__deleted_at=None)
    return undecided.filter(**{f"{key_of(rows[0])}__in": rows})


def admit_new_rows(changes: Sequence[Change]) -> None:
    """Hears of every write, so that a row joins its study's running round however it was added."""
    added = [
        change
        for change in changes
        if change.subject_type in ("source", "failure mode") and change.action in ("created", "restored")
    ]
    if not added:
        return
    first, studies = added[0], {change.study_id for change in added}
    running = Round.objects.filter(admits_new=True, closed_at=None, opened_at__lt=first.at, workshop__deleted_at=None)
    concerned = running.filter(Q(worksheet__in=studies) | Q(questions__source__table__in=studies)).distinct()
    for round in concerned.select_related("workshop", "worksheet").order_by("-id"):
        noun = (FailureMode if round.worksheet else Source)._meta.verbose_name
        journal = Journal(first.project, first.actor, room=round.workshop.channel_id)
        _admit(journal, round, {change.subject_id for change in added if change.subject_type == noun})
        journal.close()


def _admit(journal: Journal, round: Round, ids: set[int]) -> None:
    """A source joins its namesakes' line while that is blind, and otherwise gets a line at the end."""
    asked = {question.source_id or question.failure_mode_id: question for question in round.questions.all()}
    if round.worksheet:
        lines = failure_mode_lines(round.worksheet)
    else:
        lines = source_lines(list(round.workshop.live_tables().filter(pk__in=round.questions.values("source__table"))))
    room, last = MAX_QUESTIONS - len(asked), round.questions.aggregate(last=Max("line", default=0))["last"]
    questions: list[Question] = []
    for line in lines:
        rows = [row for row in line if row.pk in ids and row.pk not in asked][: room - len(questions)]
        if not rows or open_questions_on(rows).exists():
            continue
        blind = [asked[row.pk].line for row in line if row.pk in asked and not asked[row.pk].revealed_at]
        last += not blind
        questions += [new_question(round, row, blind[0] if blind else last) for row in rows]
        journal.log(round, "added to", new={round.subject_noun: rows[0].name})
    Question.objects.bulk_create(questions)
    if round.state != Round.State.OPEN and round.live_questions().filter(revealed_at=None).exists():
        round.state = Round.State.OPEN
        round.save(update_fields=["state"])
