"""A round's life: open, vote, reveal, settle, close."""

from collections.abc import Mapping, Sequence
from typing import Any

from analyses.accounts.models import User
from analyses.common.errors import WrongState
from analyses.common.preconditions import UNCONDITIONAL, Precondition
from analyses.core.errors import Refused
from analyses.core.table.scales import SCORES
from analyses.core.validation import validate
from analyses.live.models import Event
from analyses.projects.journal import check_version, writing
from analyses.projects.roles import Role
from analyses.tables.models import Source, Table
from analyses.workshops.inputs import Ballot, Settling, SourceScores
from analyses.workshops.models import Round, Settlement, Vote
from analyses.workshops.tally import tally_round

_STATE_IN_WORDS = {
    Round.State.OPEN: "has not been revealed yet",
    Round.State.REVEALED: "has been revealed",
    Round.State.FINISHED: "is finished",
    Round.State.CANCELLED: "was cancelled",
}


def open_round(*, table: Table, actor: User) -> Round:
    with writing(table, actor, Role.FACILITATOR) as (table, journal):
        if table.level != "basic":
            raise WrongState("A round gives scores, so it needs a basic table.")
        if not table.live_sources().exists():
            raise WrongState("List the sources first, so that there is something to score.")
        if running := table.rounds.filter(closed_at=None).first():
            raise WrongState(f"{running} is still running. Finish it first.")
        round = Round.objects.create(table=table, number=table.rounds.count() + 1, opened_at=journal.now)
        journal.log(round, "opened")
    return round


def cast_votes(*, round: Round, actor: User, values: Mapping[str, Any]) -> None:
    """Voting again replaces the earlier vote, so a request that is sent twice counts once."""
    with writing(round, actor, Role.SCORER) as (round, journal):
        _require(round, Round.State.OPEN, "Your vote was not counted.")
        ballot = validate(Ballot, values).votes
        _find_sources(round, ballot, "votes")
        own = round.votes.filter(voter=actor)
        if ballot and not own.exists():
            journal.log(round, "voted in")
        earlier = {vote["source"]: vote for vote in own.filter(source__in=_ids(ballot)).values("source", *SCORES)}
        votes = []
        for scores in ballot:
            merged = {**earlier.get(scores.source, {}), **scores.model_dump(exclude_unset=True)}
            votes.append(Vote(round=round, voter=actor, source_id=merged.pop("source"), **merged))
        Vote.objects.bulk_create(
            votes, 500, update_conflicts=True, unique_fields=["round", "source", "voter"], update_fields=list(SCORES)
        )
        journal.announce(Event.Kind.VOTED, round.table_id)


def reveal_round(*, round: Round, actor: User) -> Round:
    """Close the voting and show everyone's scores."""
    with writing(round, actor, Role.FACILITATOR) as (round, journal):
        _require(round, Round.State.OPEN)
        round.state, round.revealed_at = Round.State.REVEALED, journal.now
        round.save()
        journal.log(round, "revealed")
    return round


def settle_scores(
    *, round: Round, actor: User, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL
) -> Round:
    """Write agreed scores into the table. A version is the table's; values seen are those of the one source given."""
    with writing(round, actor, Role.FACILITATOR) as (round, journal):
        _require(round, Round.State.REVEALED, "Nothing was settled.")
        check_version(round.table, precondition)
        settling = validate(Settling, values)
        agreed = {
            source: scores.model_dump(exclude_unset=True, exclude={"source"})
            for source, scores in zip(_find_sources(round, settling.scores, "scores"), settling.scores, strict=True)
        }
        if settling.accept_medians:
            agreed = _proposals(round, actor) | agreed
        for source, scores in agreed.items():
            journal.update(source, scores, Precondition(seen=precondition.seen))
            settled = {scale: scores[scale] for scale in SCORES}
            Settlement.objects.update_or_create(round=round, source=source, defaults=settled)
            journal.log(source, "settled", new={**settled, "round": round.number})
    return round


def close_round(*, round: Round, actor: User) -> Round:
    """Finishes a revealed round, and cancels one that is still open."""
    with writing(round, actor, Role.FACILITATOR) as (round, journal):
        if round.closed_at:
            raise WrongState(f"{round} {_STATE_IN_WORDS[Round.State(round.state)]}.")
        round.state = Round.State.FINISHED if round.revealed_at else Round.State.CANCELLED
        round.closed_at = journal.now
        round.save()
        journal.log(round, round.state)
    return round


def _require(round: Round, state: Round.State, consequence: str = "") -> None:
    if round.state != state:
        raise WrongState(f"{round} {_STATE_IN_WORDS[Round.State(round.state)]}. {consequence}".strip())


def _ids(entries: Sequence[SourceScores]) -> list[int]:
    return [entry.source for entry in entries]


def _find_sources(round: Round, entries: Sequence[SourceScores], key: str) -> list[Source]:
    live = {source.pk: source for source in round.table.live_sources().filter(pk__in=_ids(entries))}
    found = []
    for index, pk in enumerate(_ids(entries)):
        if pk not in live:
            raise Refused.because(f"The round's table has no source {pk}, or it is given twice.", key, index, "source")
        found.append(live.pop(pk))
    return found


def _proposals(round: Round, actor: User) -> dict[Source, dict[str, Any]]:
    return {
        tally.source: tally.proposal()
        for tally in tally_round(round, actor, list(round.table.live_sources()))
        if tally.has_votes and not tally.settlement and None not in tally.proposal().values()
    }
