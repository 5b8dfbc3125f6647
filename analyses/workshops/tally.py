"""What a round may show: who has voted, and after the reveal how. Blindness and anonymity are decided here alone."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property, partial, reduce
from itertools import groupby
from operator import or_
from typing import Any

from django.db.models import Count, Exists, OuterRef, Q, QuerySet

from analyses.accounts.models import User
from analyses.core.formatting import listed
from analyses.core.spellings import name_key
from analyses.core.workshop.spread import (
    GroupSpread,
    Spread,
    spread_by_discipline,
    spread_of,
    spread_of_means,
    spread_of_ratings,
    stray_votes,
)
from analyses.projects.models import Change, Project
from analyses.projects.roles import Role
from analyses.workshops.models import Participant, Question, Round, Vote
from analyses.workshops.models.rounds import ASKED, SCALES
from analyses.workshops.subjects import FailureModeSubject, steps_of, subject_of

_WHOLE = reduce(
    or_,
    (Q(question__kind=kind, **{f"{name}__isnull": False for name in names}) for kind, names in ASKED.items()),
    Q(abstains=True),
)
_SAME_ROW = Q(source=OuterRef("source")) | Q(failure_mode=OuterRef("failure_mode"))


@dataclass(frozen=True)
class ShownVote:
    source: int | None
    failure_mode: int | None
    voter: User | None
    values: dict[str, float | None]  # on each of `SCALES`
    size_range: dict[str, Any] | None
    abstains: bool
    reason: str


@dataclass(frozen=True)
class Scale:
    """The revealed votes on one scale of one question."""

    name: str
    votes: list[tuple[User | None, float]]
    spread: Spread | None
    by_discipline: dict[str, GroupSpread]
    strays: Sequence[float] = ()

    @property
    def is_dragged(self) -> bool:
        """Stray votes have taken the median out of the range of the others."""
        if not (self.strays and self.spread):
            return False
        others = [value for _, value in self.votes if value not in self.strays]
        return not others or not min(others) <= self.spread.median <= max(others)


EarlierTexts = Mapping[tuple[int, str], str]  # by row and field


class Tally:
    """One question as one reader may see it."""

    def __init__(
        self,
        round: Round,
        question: Any,
        votes: Sequence[Vote],
        reader: User,
        earlier_texts: Callable[[], EarlierTexts],
    ) -> None:
        self._earlier_texts = earlier_texts
        self.round = round
        self.question: Question = question
        self.voted_again: bool = question.voted_again
        self.settled_later: bool = question.settled_later
        self.edited_since_reveal: bool = question.edited
        self.subject = subject_of(question)
        self._revealed = votes if question.revealed_at else []
        self.own = next((self._shown(vote, named=True) for vote in votes if vote.voter_id == reader.pk), None)

    def _shown(self, vote: Vote, *, named: bool) -> ShownVote:
        row, voter = (self.question.source_id, self.question.failure_mode_id), vote.voter if named else None
        values = {name: getattr(vote, name) for name in SCALES}
        return ShownVote(*row, voter, values, vote.size_range, vote.abstains, vote.reason)

    @cached_property
    def votes(self) -> list[ShownVote]:
        """Empty until the reveal. Ordered by content, since the order of voting would tell who is who."""
        shown = [self._shown(vote, named=not self.round.anonymous) for vote in self._revealed]
        return sorted(shown, key=lambda v: (v.abstains, [value or 0 for value in v.values.values()], repr(v)))

    @cached_property
    def scales(self) -> list[Scale]:
        """Those that the question asks for."""
        return [self._scale(name) for name in self.question.scales]

    @cached_property
    def by_name(self) -> dict[str, Scale]:
        """All of `SCALES`; one that is not asked for has no votes."""
        return {name: Scale(name, [], None, {}) for name in SCALES} | {scale.name: scale for scale in self.scales}

    def _scale(self, name: str) -> Scale:
        anonymous = self.round.anonymous
        votes = [(vote.voter, value) for vote in self.votes if (value := vote.values[name]) is not None]
        marked = [(vote.discipline, value) for vote in self._revealed if (value := getattr(vote, name)) is not None]
        # Groups that differ between the scales could be crossed, to narrow down whose a vote is.
        if anonymous and any(len({vote.values[s] is None for s in self.question.scales}) > 1 for vote in self.votes):
            marked = []
        return Scale(
            name,
            sorted(votes, key=lambda vote: vote[1]),
            self._spread(name),
            spread_by_discipline(marked, anonymous=anonymous),
            self._strays(name, [value for _, value in votes]),
        )

    def _strays(self, name: str, values: Sequence[float]) -> list[float]:
        if steps_of(self.round, name):
            return []
        sizes = self._spread("size") if name == "mean" else None
        return stray_votes(values, noise=sizes.low if sizes else 0)

    def _spread(self, name: str) -> Spread | None:
        values = [value for vote in self.votes if (value := vote.values[name]) is not None]
        if name == "mean":
            sizes = self._spread("size")
            return spread_of_means(values, sizes.median if sizes else None)
        if self.round.worksheet_id:
            return spread_of_ratings(values, len(steps_of(self.round, name) or ()))
        return spread_of(values, scores=self.round.takes_scores)

    @property
    def is_wide(self) -> bool:
        return any(scale.spread and scale.spread.is_wide for scale in self.scales)

    @property
    def abstentions(self) -> int:
        return sum(vote.abstains for vote in self.votes)

    def proposal(self) -> dict[str, float]:
        """The medians of the scales that have votes."""
        return self.subject.proposed({scale.name: scale.spread.proposal for scale in self.scales if scale.spread})

    @property
    def is_settled(self) -> bool:
        """Here or in a later round, and not blanked in the table since."""
        was_settled = bool(self.question.settled) or self.settled_later
        return was_settled and (self.subject.has_changed or None not in self.subject.held().values())

    @property
    def doubt(self) -> str:
        """Why someone must look at the votes before they are settled, if so."""
        if not self.proposal():
            return ""
        row, earlier = self.subject.row, self._earlier_texts()
        texts = {field: earlier[row.pk, field] for field in self.subject.defined_by if (row.pk, field) in earlier}
        if fields := [field for field, text in texts.items() if name_key(text) != name_key(getattr(row, field))]:
            return f"its {listed(fields)} changed after voting began"
        return "a vote far off the others drags the median" if any(scale.is_dragged for scale in self.scales) else ""

    @property
    def can_take_medians(self) -> bool:
        proposal = self.proposal()
        is_overtaken = self.voted_again or self.edited_since_reveal or self.subject.has_changed
        if not proposal or self.question.settled or is_overtaken or self.doubt:
            return False
        return None not in (self.subject.held() | proposal).values() and self.subject.accepts(proposal)


def later_questions(round: Round) -> QuerySet[Question]:
    """Those that overtake this round's. One that was closed without a reveal does not."""
    counts = Q(revealed_at__isnull=False) | Q(round__closed_at=None)
    return Question.objects.filter(counts, round__gt=round.pk, round__workshop__deleted_at=None)


def last_word_on(entry: Tally, reader: User) -> Tally:
    """The votes to settle by: those of a repeat that was finished without settling, else the entry's own."""
    if not entry.voted_again or entry.is_settled:
        return entry
    repeats = later_questions(entry.round).filter(
        round__workshop=entry.round.workshop_id, **{entry.subject.key: entry.subject.row}
    )
    last = repeats.select_related("round").order_by("round").last()
    if last is None or not last.round.closed_at:
        return entry
    return next(each for each in tally(last.round, reader, last.line) if each.question == last)


def _texts_voted_on(round: Round, noun: str) -> EarlierTexts:
    """Those that have been replaced since the round's first vote. Filling in a blank replaces nothing."""
    first_vote = Change.about(round).filter(action="voted in").order_by("id").first()
    changes = Change.objects.filter(
        project=round.workshop.project_id,
        subject_type=noun,
        field__in=FailureModeSubject.defined_by,
        at__gt=first_vote.at if first_vote else round.opened_at,
    )
    newest_first = changes.order_by("-id").values_list("subject_id", "field", "old")
    return {(row, field): text for row, field, text in newest_first if text}


def tally(round: Round, reader: User, line: int | None = None) -> list[Tally]:
    """Every question of the round, or those on one line."""
    later = later_questions(round).filter(_SAME_ROW)
    key, study = ("failure_mode", "worksheet") if round.worksheet_id else ("source", "table")
    questions = round.live_questions().select_related(key).prefetch_related(f"{key}__{study}__concept")
    edits = Change.objects.filter(
        subject_type=key.replace("_", " "), subject_id=OuterRef(key), field__in=[*SCALES, "variable"]
    )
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
    earlier_texts = cache(partial(_texts_voted_on, round, key.replace("_", " ")))
    return [Tally(round, question, votes[question.pk], reader, earlier_texts) for question in questions]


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
    scored: int  # sources with every value or an abstention, which look the same from outside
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
    members = round.workshop.project.memberships
    scorers, reviewers = members.exclude(role=Role.VIEWER).values("user"), members.filter(role=Role.REVIEWER)
    voters = round.workshop.participants.filter(Q(is_guest=True) | Q(user__in=scorers), votes=True, removed=False)
    voters = voters.exclude(user__in=reviewers.values("user"))
    return [Progress(each, counts.get(each.user_id, 0), len(asked)) for each in voters.select_related("user")]


def half_votes(round: Round, line: int | None) -> int:
    hidden = round.live_questions().filter(revealed_at=None, **({"line": line} if line else {}))
    return Vote.objects.filter(question__in=hidden).exclude(_WHOLE).count()
