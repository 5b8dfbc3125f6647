"""Voting, and settling what was voted on."""

from collections.abc import Mapping, Sequence
from typing import Any

from django.db.models import QuerySet

from analyses.accounts.models import User
from analyses.common.errors import WrongState
from analyses.common.preconditions import UNCONDITIONAL, Precondition
from analyses.common.prepared import insert, prepared
from analyses.core.errors import Refused, quote
from analyses.core.table import document
from analyses.core.table.evaluation import size_and_t
from analyses.core.table.scales import SCORES, score_fault
from analyses.core.table.sizes import SizeMethod
from analyses.core.validation import validate
from analyses.live.models import Event
from analyses.projects.journal import Journal
from analyses.workshops.access import acting_in_round
from analyses.workshops.inputs import Agreement, Ballot, Settling, VoteChange
from analyses.workshops.models import Question, Round, Vote
from analyses.workshops.services.attendance import take_part
from analyses.workshops.services.rounds import in_round, require_running
from analyses.workshops.tally import last_word_on, tally

_VOTED = ["sensitivity", "size", "size_range", "abstains", "reason"]


@prepared
def _questions_on(round: int, *sources: int) -> QuerySet[Question]:
    return Question.objects.live().filter(round=round, source__in=sources)


@prepared
def _votes_on(voter: int, *questions: int) -> QuerySet[Vote]:
    return Vote.objects.filter(voter=voter, question__in=questions)


@prepared
def _any_vote_in(round: int, voter: int) -> QuerySet[Vote]:
    return Vote.objects.filter(voter=voter, question__round=round)[:1]


def cast_votes(*, round: Round | int, actor: User, values: Mapping[str, Any]) -> int | None:
    """Gives the number of the event that tells the room, if anything changed. A request sent twice counts once."""
    with acting_in_round(round if isinstance(round, int) else round.pk, actor, "contribute") as (round, seat, journal):
        changes = validate(Ballot, values).votes
        questions = _find_questions(round, changes, "votes")
        earlier = _votes_on(actor.pk, *(question.pk for question in questions)) if questions else []
        stored = {vote.question_id: {name: getattr(vote, name) for name in _VOTED} for vote in earlier}
        votes = []
        for index, (question, change) in enumerate(zip(questions, changes, strict=True)):
            _check_scale(round, change, "votes", index)
            vote = _merged(stored.get(question.pk, {}), change)
            # A repeat of what is stored is no late vote: its first reply may have been lost.
            if vote != stored.get(question.pk):
                _require_open(round, question, "reason" if change.model_fields_set == {"source", "reason"} else "vote")
                votes.append(Vote(question=question, voter=actor, **vote))
        if votes:
            if not seat.votes:
                raise WrongState("You have chosen not to vote in this workshop. Your vote was not counted.")
            take_part(seat, journal)
            if not stored and not _any_vote_in(round.pk, actor.pk):
                journal.log(round, "voted in")
            insert(votes, unique=["question", "voter"], update=_VOTED)
            journal.announce_to_room(Event.Kind.VOTED)
    return journal.room_event


def _require_open(round: Round, question: Question, what: str) -> None:
    if question.revealed_at or round.closed_at:
        reason = "The votes have been revealed" if question.revealed_at else f"{round} is {round.state}"
        raise WrongState(f"{reason}. Your {what} on {quote(question.source.name)} was not counted.")


def _check_scale(round: Round, change: VoteChange, *path: str | int) -> None:
    for scale in SCORES if round.takes_scores else ():
        value = getattr(change, scale)
        if fault := "Give a score, not a range." if isinstance(value, SizeMethod) else score_fault(scale, value):
            raise Refused.because(fault, *path, scale)


def _merged(stored: Mapping[str, Any], change: VoteChange) -> dict[str, Any]:
    blank = {"sensitivity": None, "size": None, "size_range": None}
    vote = {
        **blank,
        "abstains": False,
        "reason": "",
        **stored,
        **change.model_dump(exclude_unset=True, exclude={"source"}),
    }
    if isinstance(change.size, SizeMethod):
        vote |= {"size": change.size.standard_deviation(), "size_range": change.size.model_dump()}
    elif "size" in change.model_fields_set:
        vote["size_range"] = None
    if change.sensitivity is not None or change.size is not None:
        vote["abstains"] = False
    return vote | blank if vote["abstains"] else vote


def _find_questions(round: Round, entries: Sequence[VoteChange | Agreement], key: str) -> list[Question]:
    named = _questions_on(round.pk, *(entry.source for entry in entries)) if entries else []
    by_source = {question.source_id: question for question in named}
    found = []
    for index, entry in enumerate(entries):
        if entry.source not in by_source:
            message = f"{round} has no source {entry.source}: it may have been deleted, or is given twice."
            raise Refused.because(message, key, index, "source")
        found.append(by_source.pop(entry.source))
    return found


def settle_scores(
    *, round: Round, actor: User, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL
) -> Round:
    """Write agreed values into the tables. The values seen are those of the one source that a page settles."""
    with in_round(round, actor, "lead") as (round, _, journal):
        require_running(round, "Nothing was settled.")
        settling = validate(Settling, values)
        questions = _find_questions(round, settling.scores, "scores")
        if not all(q.revealed_at for q in questions) or not round.questions.exclude(revealed_at=None).exists():
            raise WrongState("Reveal the votes first. Nothing was settled.")
        for index, (question, agreement) in enumerate(zip(questions, settling.scores, strict=True)):
            try:
                _settle(
                    journal, round, question, agreement.model_dump(exclude_unset=True, exclude={"source"}), precondition
                )
            except Refused as refusal:
                raise refusal.under("scores", index) from None
        for entry in tally(round, actor) if settling.accept_medians else ():
            if (last := last_word_on(entry, actor)).can_take_medians:
                _settle(journal, last.round, last.question, last.proposal(), UNCONDITIONAL)
    return round


def _settle(
    journal: Journal, round: Round, question: Question, values: Mapping[str, Any], precondition: Precondition
) -> None:
    source = question.source
    if question.has_lost_its_unit:
        raise WrongState(f"The unit of {quote(source.name)} has changed since the round opened. Vote on it again.")
    journal.update(source, values, precondition)
    agreed = validate(document.Source, source.stored())
    settled = {"sensitivity": agreed.sensitivity, "size": size_and_t(agreed)[0]}
    if blank := [scale for scale, value in settled.items() if value is None]:
        raise Refused.because(f"Give a {blank[0]}. A source is settled on both scales.", blank[0])
    question.settled = {**settled, "rationale": agreed.rationale}
    question.save(update_fields=["settled"])
    journal.log(source, "settled", new={**settled, "round": round.number})
