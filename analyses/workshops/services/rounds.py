"""Opening, pacing, revealing and closing rounds."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

from django.db import transaction
from django.db.models import OuterRef, Subquery, Value
from django.db.models.functions import Coalesce

from analyses.accounts.models import User
from analyses.common.errors import Forbidden, WrongState
from analyses.core.errors import Refused, quote
from analyses.core.table.derivation import without_judgements
from analyses.core.validation import validate
from analyses.fmea.models import Worksheet
from analyses.live.models import Event
from analyses.projects.access import fetch
from analyses.projects.journal import Journal, writing
from analyses.projects.roles import Role
from analyses.projects.studies import SUCCESSORS
from analyses.tables.models import Source, Table
from analyses.tables.services.tables import store_table, tables_in
from analyses.tables.sheets import load_sheet
from analyses.workshops.access import Need, Seat, acting, acting_in_round
from analyses.workshops.inputs import LineChoice, NewRatingRound, NewRound, Revealing, RoundManner
from analyses.workshops.models import Question, Round, Vote, Workshop
from analyses.workshops.models.rounds import RATING_LEVEL
from analyses.workshops.services import questions
from analyses.workshops.services.rooms import bring_in, store_workshop
from analyses.workshops.subjects import Row, key_of, subject_of

MAX_QUESTIONS = questions.MAX_QUESTIONS
_SCORING_STEP, _COMBINING_STEP = 3, 5


@contextmanager
def in_round(round: Round, actor: User, need: Need) -> Iterator[tuple[Round, Seat, Journal]]:
    """Gives the round as it stands under the lock."""
    with acting_in_round(round.pk, actor, need) as entered:
        yield entered


def require_running(round: Round, consequence: str = "") -> None:
    if round.closed_at:
        raise WrongState(f"{round} is {round.state}. {consequence}".strip())


def _workshop_for(study: Table | Worksheet, actor: User, chosen: int | None) -> Workshop:
    if not chosen:
        with writing(study, actor, Role.FACILITATOR) as (study, journal):
            return store_workshop(journal, study.name, [study] if isinstance(study, Table) else [], locked=True)
    workshop = study.owning_project.workshops.filter(pk=chosen, deleted_at=None).first()
    if workshop is None:
        raise Refused.because(f"The project has no workshop {chosen}.", "workshop")
    return workshop


def _manner(options: RoundManner, chosen: Sequence[int] | None) -> RoundManner:
    admits_new = chosen is None if options.admits_new is None else options.admits_new
    return RoundManner(paced=options.paced, anonymous=options.anonymous, admits_new=admits_new)


@transaction.atomic
def open_round(*, table: Table, actor: User, values: Mapping[str, Any]) -> Round:
    options = validate(NewRound, values)
    with acting(_workshop_for(table, actor, options.workshop), actor, "lead") as (seat, journal):
        tables = tables_in(journal.project, [table.pk, *options.tables], "tables")
        if any(other.level != table.level for other in tables):
            raise Refused.because("Tables that are scored side by side must have the same level.", "tables")
        tables += _copies(seat, journal, tables[0], options.concepts)
        bring_in(seat, journal, tables)
        lines = questions.source_lines(tables)
        if options.sources is None and not options.variables:
            lines = questions.without_variables(lines) or lines
        lines = questions.chosen_lines(lines, options.sources, "These tables have no source {} to vote on.", "sources")
        return _store_round(seat, journal, lines, _manner(options, options.sources))


@transaction.atomic
def open_rating_round(*, worksheet: Worksheet, actor: User, values: Mapping[str, Any]) -> Round:
    """A round on the ratings of an FMEA or a risk register, before any action."""
    options = validate(NewRatingRound, values)
    with acting(_workshop_for(worksheet, actor, options.workshop), actor, "lead") as (seat, journal):
        # Whoever leads a round can write its results, and its guests learn the rows.
        if not seat.has(Role.FACILITATOR) and not seat.workshop.rounds.filter(worksheet=worksheet).exists():
            raise Forbidden("Only a facilitator of the project can bring a worksheet to the vote.")
        lines = questions.failure_mode_lines(fetch(Worksheet, worksheet.pk, actor))
        lines = questions.chosen_lines(lines, options.failure_modes, "The worksheet has no row {}.", "failure_modes")
        return _store_round(seat, journal, lines, _manner(options, options.failure_modes))


def vote_again(*, round: Round, actor: User, values: Mapping[str, Any]) -> Round:
    """A new round on one revealed source. The earlier votes stay on record."""
    with acting(round.workshop, actor, "lead") as (seat, journal):
        round = seat.workshop.rounds.get(pk=round.pk)
        rows = [subject_of(question).row for question in _on_line(round, validate(LineChoice, values).line)]
        return _store_round(seat, journal, [rows], RoundManner(paced=True, anonymous=round.anonymous))


def _copies(seat: Seat, journal: Journal, table: Table, concept_ids: Sequence[int]) -> list[Table]:
    if concept_ids and not seat.has(Role.FACILITATOR):
        raise Forbidden("Only a facilitator of the project can make tables.")
    concepts = journal.project.concepts.filter(deleted_at=None).in_bulk(concept_ids)
    if unknown := set(concept_ids) - set(concepts):
        raise Refused.because(f"The project has no concept {min(unknown)}.", "concepts")
    copies = []
    for concept in concepts.values():
        name = concept.name if table.name == table.concept.name else table.name
        document = without_judgements(load_sheet(table).document).model_copy(update={"name": name})
        copies.append(store_table(journal, concept, document))
        for tell in SUCCESSORS:
            tell(journal, table, copies[-1])
    return copies


def _store_round(seat: Seat, journal: Journal, lines: list[list[Row]], manner: RoundManner) -> Round:
    workshop, rows = seat.workshop, [row for line in lines for row in line]
    if not rows:
        raise WrongState("List the sources or failure modes first, so that there is something to score.")
    if len(rows) > MAX_QUESTIONS:
        message = f"A round holds at most {MAX_QUESTIONS:,} sources or failure modes, over all its tables."
        raise Refused.because(message, f"{key_of(rows[0])}s")
    if clash := questions.open_questions_on(rows).select_related("round__workshop").first():
        name, place = subject_of(clash).row.name, f"{clash.round} of {quote(clash.round.workshop.name)}"
        raise WrongState(f"{quote(name)} is still open for votes in {place}. Reveal or cancel that first.")
    first = rows[0]
    round = Round.objects.create(
        workshop=workshop,
        number=workshop.rounds.count() + 1,
        level=first.table.level if isinstance(first, Source) else RATING_LEVEL,
        worksheet=None if isinstance(first, Source) else first.worksheet,
        paced=manner.paced,
        anonymous=manner.anonymous,
        admits_new=bool(manner.admits_new),
        opened_at=journal.now,
    )
    Question.objects.bulk_create(
        questions.new_question(round, row, line) for line, found in enumerate(lines, 1) for row in found
    )
    journal.log(round, "opened", new={"workshop": workshop.name, "paced": manner.paced, "anonymous": manner.anonymous})
    journal.update(workshop, {"step": _SCORING_STEP})
    return round


def _on_line(round: Round, line: int) -> list[Question]:
    found = list(round.live_questions().filter(line=line).select_related("source__table"))
    if not found:
        raise Refused.because(f"{round} has no {round.subject_noun} number {line}.", "line")
    return found


def move_to(*, round: Round, actor: User, values: Mapping[str, Any]) -> Round:
    """Take the phones and the projector to a source."""
    with in_round(round, actor, "lead") as (round, _, journal):
        require_running(round)
        round.line = _on_line(round, validate(LineChoice, values).line)[0].line
        round.save()
        journal.announce_to_room(Event.Kind.CHANGED)
    return round


def reveal_round(*, round: Round, actor: User, values: Mapping[str, Any]) -> Round:
    """Close the voting on one source or all, and show the votes. Nobody is waited for."""
    with in_round(round, actor, "lead") as (round, seat, journal):
        require_running(round)
        revealing = validate(Revealing, values)
        hidden = round.live_questions().filter(revealed_at=None)
        chosen = [q.pk for q in (_on_line(round, revealing.line) if revealing.line else hidden) if not q.revealed_at]
        if not chosen:
            raise WrongState("This has been revealed already.")
        if revealing.anonymous and not round.anonymous:
            if round.questions.exclude(revealed_at=None).exists():
                raise WrongState("Some of this round's votes have been shown with names, so it cannot turn anonymous.")
            round.anonymous = True
        discipline = seat.workshop.participants.filter(user=OuterRef("voter")).values("discipline")
        Vote.objects.filter(question__in=chosen).update(discipline=Coalesce(Subquery(discipline), Value("")))
        Question.objects.filter(pk__in=chosen).update(revealed_at=journal.now)
        round.state = Round.State.OPEN if hidden.all().exists() else Round.State.REVEALED
        round.save()
        journal.log(round, "revealed", new={f"{round.subject_noun} number": revealing.line} if revealing.line else None)
    return round


def close_round(*, round: Round, actor: User) -> Round:
    """Votes that have not been revealed stay hidden for good."""
    with in_round(round, actor, "lead") as (round, seat, journal):
        require_running(round)
        revealed = round.questions.exclude(revealed_at=None).exists()
        round.state, round.closed_at = Round.State.FINISHED if revealed else Round.State.CANCELLED, journal.now
        round.save()
        journal.log(round, round.state)
        _move_on_if_done(seat.workshop, journal, revealed)
    return round


def _move_on_if_done(workshop: Workshop, journal: Journal, revealed: bool) -> None:
    if revealed and workshop.step < _COMBINING_STEP and not workshop.rounds.filter(closed_at=None).exists():
        journal.update(workshop, {"step": _COMBINING_STEP})
