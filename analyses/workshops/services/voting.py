"""Voting, and settling what was voted on."""

from collections.abc import Mapping, Sequence
from typing import Any

from django.db.models import QuerySet

from analyses.accounts.models import User
from analyses.common.errors import WrongState
from analyses.common.preconditions import UNCONDITIONAL, Precondition
from analyses.common.prepared import insert, prepared
from analyses.core.errors import Refused, quote
from analyses.core.formatting import exact, listed
from analyses.core.table.scales import score_fault
from analyses.core.table.sizes import SizeMethod
from analyses.core.validation import validate
from analyses.live.models import Event
from analyses.projects.journal import Journal
from analyses.sharing.services.rows import pass_on_vote
from analyses.workshops.access import acting_in_round
from analyses.workshops.inputs import Answer, Ballot, Settling, VoteChange
from analyses.workshops.models import Question, Round, Vote
from analyses.workshops.models.rounds import SCALES
from analyses.workshops.services.attendance import take_part
from analyses.workshops.services.rounds import in_round, require_running
from analyses.workshops.subjects import require_whole, steps_of, subject_of, value_in_words
from analyses.workshops.tally import last_word_on, tally

_VOTED = [*SCALES, "size_range", "abstains", "reason"]


@prepared
def _questions_on(round: int, *sources: int) -> QuerySet[Question]:
    return Question.objects.live().filter(round=round, source__in=sources)


@prepared
def _questions_on_failure_modes(round: int, *modes: int) -> QuerySet[Question]:
    return Question.objects.live().filter(round=round, failure_mode__in=modes)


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
            _check_scales(round, question, change, "votes", index)
            vote = _merged(stored.get(question.pk, {}), change)
            # A repeat of what is stored is no late vote: its first reply may have been lost.
            if vote != stored.get(question.pk):
                _require_open(round, question, change, stored.get(question.pk, {}))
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


def _require_open(round: Round, question: Question, change: VoteChange, stored: Mapping[str, Any]) -> None:
    if question.revealed_at or round.closed_at:
        reason = "The votes have been revealed" if question.revealed_at else f"{round} is {round.state}"
        what = "reason" if change.given().keys() == {"reason"} else "vote"
        standing = _vote_in_words(round, question, stored)
        earlier = f" What you had sent before it stands: {standing}." if standing else ""
        raise WrongState(f"{reason}. Your {what} on {quote(subject_of(question).row.name)} was not counted.{earlier}")


def _vote_in_words(round: Round, question: Question, vote: Mapping[str, Any]) -> str:
    if vote.get("abstains"):
        return "you abstain"
    title, given = subject_of(question).title, [scale for scale in question.scales if vote.get(scale) is not None]
    return listed([f"{title(scale).lower()} {value_in_words(round, question, scale, vote[scale])}" for scale in given])


def _check_scales(round: Round, question: Question, answer: Answer, *path: str | int) -> None:
    for scale in SCALES:
        if (value := getattr(answer, scale)) is not None and (fault := _fault(round, question, scale, value)):
            raise Refused.because(fault, *path, scale)


def _fault(round: Round, question: Question, scale: str, value: Any) -> str | None:
    if scale not in question.scales:
        return f"This question asks for {listed(question.scales)}, and for no {scale}."
    if round.takes_scores:
        return "Give a score, not a range." if isinstance(value, SizeMethod) else score_fault(scale, value)
    if (steps := steps_of(round, scale)) and value not in steps:
        return f"Give a whole rating from {steps[0]} to {steps[-1]}, not {exact(value)}."
    return None


def _merged(stored: Mapping[str, Any], change: VoteChange) -> dict[str, Any]:
    blank = dict.fromkeys([*SCALES, "size_range"])
    vote = {**blank, "abstains": False, "reason": "", **stored, **change.given()}
    if isinstance(change.size, SizeMethod):
        vote |= {"size": change.size.standard_deviation(), "size_range": change.size.model_dump()}
    elif "size" in change.model_fields_set:
        vote["size_range"] = None
    if change.has_values:
        vote["abstains"] = False
    return vote | blank if vote["abstains"] else vote


def _find_questions(round: Round, entries: Sequence[Answer], key: str) -> list[Question]:
    read = _questions_on_failure_modes if round.worksheet_id else _questions_on
    named = read(round.pk, *(entry.source or entry.failure_mode or 0 for entry in entries)) if entries else []
    by_row = {(question.source_id, question.failure_mode_id): question for question in named}
    found = []
    for index, entry in enumerate(entries):
        if (row := (entry.source, entry.failure_mode)) not in by_row:
            name = "source" if entry.source else "failure_mode"
            missing = f"{name.replace('_', ' ')} {entry.source or entry.failure_mode}"
            message = f"{round} has no {missing}: it may have been deleted, or is given twice."
            raise Refused.because(message, key, index, name)
        found.append(by_row.pop(row))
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
                _check_scales(round, question, agreement)
                _settle(journal, round, question, agreement.given(), precondition)
            except Refused as refusal:
                raise refusal.under("scores", index) from None
        for entry in tally(round, actor) if settling.accept_medians else ():
            if (last := last_word_on(entry, actor)).can_take_medians:
                _settle(journal, last.round, last.question, last.proposal(), UNCONDITIONAL)
    return round


def _settle(
    journal: Journal, round: Round, question: Question, values: Mapping[str, Any], precondition: Precondition
) -> None:
    subject = subject_of(question)
    if subject.has_changed:
        name = quote(subject.row.name)
        raise WrongState(f"The unit or the kind of {name} has changed since the round opened. Vote on it again.")
    agreed = {name: value for name, value in values.items() if name in (*question.scales, "rationale")}
    journal.update(subject.row, subject.changes_for(agreed), precondition)
    settled = subject.held()
    require_whole(settled)
    question.settled = {**settled, "rationale": agreed.get("rationale", subject.rationale())}
    question.save(update_fields=["settled"])
    journal.log(subject.row, "settled", new={**settled, "round": round.number})
    if question.source and "size" in agreed:
        pass_on_vote(
            journal, question.source, f"Agreed in round {round.number} of the workshop {quote(round.workshop.name)}."
        )
