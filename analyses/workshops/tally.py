"""What a round may show: who has voted, and after the reveal how. Blindness and anonymity are decided here alone."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import Any

from django.db.models import Count, Exists, OuterRef, Q, QuerySet

from analyses.accounts.models import User
from analyses.core.table.scales import SCORES
from analyses.core.workshop.spread import GroupSpread, Spread, spread_by_discipline, spread_of
from analyses.projects.models import Change, Project
from analyses.projects.roles import Role
from analyses.tables.models import Source
from analyses.workshops.models import Participant, Question, Round, Vote

_WHOLE = Q(abstains=True) | Q(sensitivity__isnull=False, size__isnull=False)


@dataclass(frozen=True)
class ShownVote:
    source: int
    voter: User | None
    sensitivity: float | None
    size: float | None
    size_range: dict[str, Any] | None
    abstains: bool
    reason: str


@dataclass(frozen=True)
class Scale:
    """The revealed votes on one source's sensitivity or size."""

    name: str
    votes: list[tuple[User | None, float]]
    spread: Spread | None
    by_discipline: dict[str, GroupSpread]


class Tally:
    """One question as one reader may see it."""

    def __init__(self, round: Round, question: Any, votes: Sequence[Vote], reader: User) -> None:
        self.round = round
        self.question: Question = question
        self.voted_again: bool = question.voted_again
        self.settled_later: bool = question.settled_later
        self.edited_since_reveal: bool = question.edited
        self.source: Source = question.source
        self._revealed = votes if question.revealed_at else []
        self.own = next((self._shown(vote, named=True) for vote in votes if vote.voter_id == reader.pk), None)

    def _shown(self, vote: Vote, *, named: bool) -> ShownVote:
        values = vote.sensitivity, vote.size, vote.size_range, vote.abstains, vote.reason
        return ShownVote(self.source.pk, vote.voter if named else None, *values)

    @cached_property
    def votes(self) -> list[ShownVote]:
        """Empty until the reveal. Ordered by content, since the order of voting would tell who is who."""
        shown = [self._shown(vote, named=not self.round.anonymous) for vote in self._revealed]
        return sorted(shown, key=lambda v: (v.abstains, v.sensitivity or 0, v.size or 0, repr(v)))

    @cached_property
    def sensitivity(self) -> Scale:
        return self._scale("sensitivity")

    @cached_property
    def size(self) -> Scale:
        return self._scale("size")

    @property
    def scales(self) -> list[Scale]:
        return [self.sensitivity, self.size]

    def _scale(self, name: str) -> Scale:
        scores, anonymous = self.round.takes_scores, self.round.anonymous
        votes = [(vote.voter, value) for vote in self.votes if (value := getattr(vote, name)) is not None]
        marked = [(vote.discipline, value) for vote in self._revealed if (value := getattr(vote, name)) is not None]
        # Groups that differ between the scales could be crossed, to narrow down whose a vote is.
        if anonymous and any((vote.sensitivity is None) != (vote.size is None) for vote in self._revealed):
            marked = []
        return Scale(
            name,
            sorted(votes, key=lambda vote: vote[1]),
            spread_of([value for _, value in votes], scores=scores),
            spread_by_discipline(marked, anonymous=anonymous),
        )

    @property
    def is_wide(self) -> bool:
        return any(scale.spread and scale.spread.is_wide for scale in self.scales)

    @property
    def abstentions(self) -> int:
        return sum(vote.abstains for vote in self.votes)

    def proposal(self) -> dict[str, float]:
        """The medians of the scales that have votes. A vote is a slope's size, so the table's sign is kept."""
        medians = {scale.name: scale.spread.proposal for scale in self.scales if scale.spread}
        if "sensitivity" in medians:
            medians["sensitivity"] = math.copysign(medians["sensitivity"], self.source.sensitivity or 1) + 0.0
        return medians

    @property
    def is_settled(self) -> bool:
        """Here or in a later round, and not blanked in the table since."""
        has_values = all(getattr(self.source, name) is not None for name in SCORES)
        return has_values and (bool(self.question.settled) or self.settled_later)

    @property
    def can_take_medians(self) -> bool:
        proposal = self.proposal()
        is_whole = all(name in proposal or getattr(self.source, name) is not None for name in SCORES)
        is_overtaken = self.voted_again or self.edited_since_reveal or self.question.has_lost_its_unit
        return bool(proposal) and is_whole and not self.question.settled and not is_overtaken


def later_questions(round: Round) -> QuerySet[Question]:
    """Those that overtake this round's. One that was closed without a reveal does not."""
    counts = Q(revealed_at__isnull=False) | Q(round__closed_at=None)
    return Question.objects.filter(counts, round__gt=round.pk, round__workshop__deleted_at=None)


def last_word_on(entry: Tally, reader: User) -> Tally:
    """The votes to settle by: those of a repeat that was finished without settling, else the entry's own."""
    if not entry.voted_again or entry.is_settled:
        return entry
    repeats = later_questions(entry.round).filter(source=entry.source, round__workshop=entry.round.workshop_id)
    last = repeats.select_related("round").order_by("round").last()
    if last is None or not last.round.closed_at:
        return entry
    return next(each for each in tally(last.round, reader, last.line) if each.question == last)


def tally(round: Round, reader: User, line: int | None = None) -> list[Tally]:
    """Every question of the round, or those on one line."""
    later = later_questions(round).filter(source=OuterRef("source"))
    questions = round.live_questions().select_related("source").prefetch_related("source__table__concept")
    edits = Change.objects.filter(subject_type="source", subject_id=OuterRef("source"), field__in=SCORES)
    questions = questions.annotate(
        voted_again=Exists(later),
        settled_later=Exists(later.filter(settled__isnull=False)),
        edited=Exists(edits.filter(at__gt=OuterRef("revealed_at"))),
    )
    readable = Vote.objects.filter(Q(voter=reader) | Q(question__revealed_at__isnull=False), question__round=round)
    if line is not None:
        questions, readable = questions.filter(line=line), readable.filter(question__line=line)
    votes = defaultdict(list)
    for vote in readable.prefetch_related("voter"):
        votes[vote.question_id].append(vote)
    return [Tally(round, question, votes[question.pk], reader) for question in questions]


def by_line(tallies: Iterable[Tally]) -> list[list[Tally]]:
    return [list(found) for _, found in groupby(tallies, key=lambda entry: entry.question.line)]


def readable_votes(round: Round, reader: User) -> list[ShownVote]:
    """The reader's own vote on a source that is not revealed, and everyone's on one that is."""
    return [vote for entry in tally(round, reader) for vote in entry.votes or filter(None, [entry.own])]


def exportable_votes(project: Project, fields: Sequence[str]) -> list[dict[str, Any]]:
    """Revealed votes. An anonymous one has no voter, no discipline, and no telling place in the order."""
    revealed = Vote.objects.filter(question__round__workshop__project=project, question__revealed_at__isnull=False)
    named = revealed.filter(question__round__anonymous=False).order_by("pk").values(*fields)
    anonymous = revealed.filter(question__round__anonymous=True).values(*fields)
    return [*named, *sorted(({**vote, "voter": None, "discipline": ""} for vote in anonymous), key=repr)]


@dataclass(frozen=True)
class Progress:
    participant: Participant
    scored: int  # sources with both values or an abstention, which look the same from outside
    of: int

    @property
    def voter(self) -> User:
        return self.participant.user

    @property
    def is_done(self) -> bool:
        return self.scored >= self.of > 0

    @property
    def is_awaited(self) -> bool:
        return not self.is_done and not self.participant.left_at


def progress_of(round: Round, line: int | None = None) -> list[Progress]:
    """Of everyone in the workshop who votes: over the round, or on one line."""
    questions = round.live_questions() if line is None else round.live_questions().filter(line=line)
    asked = list(questions.values_list("pk", flat=True))
    answers = Vote.objects.filter(question__in=asked)
    # Were half a vote told from a whole one here, it could be picked out among the anonymous ones.
    answers = answers if round.anonymous else answers.filter(_WHOLE)
    counts = dict(answers.values_list("voter").annotate(Count("pk")))
    scorers = round.workshop.project.memberships.exclude(role=Role.VIEWER).values("user")
    voters = round.workshop.participants.filter(Q(is_guest=True) | Q(user__in=scorers), votes=True, removed=False)
    return [Progress(each, counts.get(each.user_id, 0), len(asked)) for each in voters.select_related("user")]


def half_votes(round: Round, line: int | None) -> int:
    hidden = round.live_questions().filter(revealed_at=None, **({"line": line} if line else {}))
    return Vote.objects.filter(question__in=hidden).exclude(_WHOLE).count()
