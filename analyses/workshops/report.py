"""A workshop's minutes, for the design report."""

from collections.abc import Iterator

from django.db.models import QuerySet
from django.utils.text import capfirst

from analyses.accounts.models import User
from analyses.actions.models import Action
from analyses.core.blocks import Block, Bullets, Column, Figure, Grid, Heading, Paragraph, Row
from analyses.core.formatting import counted
from analyses.core.wording import restated
from analyses.core.workshop.disagreement import RESAMPLES, SEED
from analyses.projects.models import Change
from analyses.tables.models import Table
from analyses.workshops.board import UNGROUPED, arrange_cards
from analyses.workshops.display import QuestionView, ScaleView
from analyses.workshops.insights import insights_of
from analyses.workshops.models import Comment, Round, Workshop
from analyses.workshops.tally import tally

_MOST_VOTES_LISTED = 12


def workshop_minutes(workshop: Workshop, reader: User, only_table: int | None = None) -> list[Block]:
    blocks = [Heading(f"Minutes of the workshop “{workshop.name}”", 1), *_attendance(workshop), *_board(workshop)]
    for round in workshop.rounds.filter(questions__revealed_at__isnull=False).distinct():
        blocks += _round(round, reader, only_table)
    return [*blocks, *_disagreement(workshop), *_open_actions(workshop)]


def comment_blocks(comments: QuerySet[Comment]) -> list[Block]:
    live = comments.filter(deleted_at=None, source__deleted_at=None).select_related("source__table__concept", "author")
    rows = [
        Row([f"{c.source.name}\n{c.source.table.full_name}", f"{c.author}, {c.created_at:%Y-%m-%d}", c.text])
        for c in live.order_by("source", "id")
    ]
    return (
        [Heading("Comments"), Grid([Column("Source", 3), Column("By", 3), Column("Comment", 7)], rows)] if rows else []
    )


def _attendance(workshop: Workshop) -> list[Block]:
    rows = []
    earlier_leaders = list(Change.about(workshop).filter(field="facilitator").values_list("old", flat=True))
    for each in workshop.participants.select_related("user"):
        notes = {
            "facilitator": each.user_id == workshop.leader_id or (not each.is_guest and str(each) in earlier_leaders),
            "guest": each.is_guest,
            "did not vote": not each.votes,
            "removed": each.removed,
        }
        part = ", ".join(note for note, holds in notes.items() if holds) or "member"
        rows.append(Row([str(each), each.discipline, part, f"{each.joined_at:%Y-%m-%d}"]))
    return [
        Heading("Attendance"),
        Grid([Column("Name", 3), Column("Discipline", 3), Column("Part", 3), Column("Joined", 2)], rows),
    ]


def _board(workshop: Workshop) -> list[Block]:
    board = arrange_cards(workshop)
    if not board.groups:
        return []
    drawings = [*board.fishbones(), *([board.p_diagram()] if any(entry.place for entry in board.placed()) else [])]
    left = [
        Row([entry.card.name, name or UNGROUPED, entry.place])
        for name, entries in board.groups.items()
        for entry in entries
        if not entry.sources
    ]
    columns = [Column("Raised, and not made a source", 6), Column("Group", 3), Column("In the P-diagram", 3)]
    return [Heading("Finding the sources"), *map(Figure, drawings), *([Grid(columns, left)] if left else [])]


def _votes(view: ScaleView) -> str:
    votes = [f"{name}:\u00a0{value}" if name else value for name, value in view.votes()]
    listing = [", ".join(votes)] if len(votes) <= _MOST_VOTES_LISTED else [counted(len(votes), "vote")]
    return "\n".join(filter(None, [capfirst(view.summary()), *listing, *view.disciplines()]))


def _remarks(view: QuestionView) -> Iterator[str]:
    if settled := view.tally.question.settled:
        yield settled["rationale"]
    if view.tally.voted_again:
        yield "Voted on again later."
    if view.tally.abstentions:
        yield f"{view.tally.abstentions} abstained."
    yield from (f"{name or 'A voter'}: {reason}" for name, reason in view.reasons())


def _round(round: Round, reader: User, only_table: int | None) -> list[Block]:
    tallies = [t for t in tally(round, reader) if t.question.revealed_at and only_table in (None, t.subject.study.pk)]
    rows = []
    for table in dict.fromkeys(entry.subject.study for entry in tallies):
        rows.append(
            Row(
                [table.full_name if isinstance(table, Table) else f"{table.concept.name}: {table.name}", "", "", ""],
                "group",
            )
        )
        rows += [row for entry in tallies if entry.subject.study == table for row in _rows(QuestionView(entry))]
    columns = [
        Column(capfirst(round.subject_noun), 3),
        Column("", 1.6),
        Column("Votes", 7),
        Column("Settled", 1.2, numeric=True),
    ]
    heading = Heading(f"{round}: blind{' and anonymous' if round.anonymous else ''}, {round.opened_at:%Y-%m-%d}")
    return [heading, Grid(columns, rows)] if rows else []


def _rows(view: QuestionView) -> Iterator[Row]:
    subject = view.tally.subject
    about = "\n".join([subject.row.name, *(text for title, text in subject.details() if title in ("ID", "Cause"))])
    for place, scale in enumerate(view.scales):
        yield Row(["" if place else about, scale.title, _votes(scale), scale.settled()])
    if remarks := "\n".join(filter(None, _remarks(view))):
        yield Row(["", "Reasons", remarks, ""])


def _disagreement(workshop: Workshop) -> list[Block]:
    blocks: list[Block] = []
    for insight in insights_of(workshop):
        swings = [
            f"On {name}, {effect} between the lowest and the highest votes."
            for _, name, effect in insight.discuss_first()
        ]
        blocks += [
            Heading(f"Disagreement at the {insight.level} level"),
            Bullets([*map(restated, insight.sentences()), *swings]),
        ]
    method = (
        "These figures rest on the medians of each source's latest votes, not on what was settled. A formula's "
        "variables count as the table has them. The voters are "
        f"drawn {RESAMPLES:,} times with replacement (seed {SEED}). That shows how much the answer depends on who was "
        "in the room; it cannot show an error that everyone shares."
    )
    return [*blocks, Paragraph(method, quiet=True)] if blocks else []


def _open_actions(workshop: Workshop) -> list[Block]:
    found = Action.objects.listed().filter(workshop=workshop, state=Action.State.OPEN)
    rows = [Row([a.name, a.owner, str(a.due or "")]) for a in found]
    return (
        [Heading("Open actions"), Grid([Column("Action", 7), Column("Owner", 3), Column("Due", 2)], rows)]
        if rows
        else []
    )
