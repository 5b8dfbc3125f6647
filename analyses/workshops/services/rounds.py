"""Opening, pacing, revealing and closing rounds."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

from django.db import transaction
from django.db.models import OuterRef, Subquery, Value
from django.db.models.functions import Coalesce

from analyses.accounts.models import User
from analyses.common.errors import Forbidden, WrongState
from analyses.core.errors import Refused, quote
from analyses.core.spellings import name_key
from analyses.core.table.derivation import without_judgements
from analyses.core.validation import validate
from analyses.live.models import Event
from analyses.projects.journal import Journal, writing
from analyses.projects.roles import Role
from analyses.projects.studies import SUCCESSORS
from analyses.tables.models import Source, Table
from analyses.tables.services.tables import store_table, tables_in
from analyses.tables.sheets import load_sheet, load_sheets
from analyses.workshops.access import Need, Seat, acting, acting_in_round
from analyses.workshops.inputs import LineChoice, NewRound, Revealing
from analyses.workshops.models import Question, Round, Vote, Workshop
from analyses.workshops.services.rooms import bring_in, store_workshop

MAX_QUESTIONS = 1000
_SCORING_STEP, _COMBINING_STEP = 3, 5


@contextmanager
def in_round(round: Round, actor: User, need: Need) -> Iterator[tuple[Round, Seat, Journal]]:
    """Gives the round as it stands under the lock."""
    with acting_in_round(round.pk, actor, need) as entered:
        yield entered


def require_running(round: Round, consequence: str = "") -> None:
    if round.closed_at:
        raise WrongState(f"{round} is {round.state}. {consequence}".strip())


@transaction.atomic
def open_round(*, table: Table, actor: User, values: Mapping[str, Any]) -> Round:
    options = validate(NewRound, values)
    if options.workshop:
        workshop = table.owning_project.workshops.filter(pk=options.workshop, deleted_at=None).first()
        if workshop is None:
            raise Refused.because(f"The project has no workshop {options.workshop}.", "workshop")
    else:
        with writing(table, actor, Role.FACILITATOR) as (table, journal):
            workshop = store_workshop(journal, table.name, [table], locked=True)
    with acting(workshop, actor, "lead") as (seat, journal):
        tables = tables_in(journal.project, [table.pk, *options.tables], "tables")
        if any(other.level != table.level for other in tables):
            raise Refused.because("Tables that are scored side by side must have the same level.", "tables")
        tables += _copies(seat, journal, tables[0], options.concepts)
        bring_in(seat, journal, tables)
        return _store_round(seat, journal, _lines(tables, options.sources), options.paced, options.anonymous)


def vote_again(*, round: Round, actor: User, values: Mapping[str, Any]) -> Round:
    """A new round on one revealed source. The earlier votes stay on record."""
    with acting(round.workshop, actor, "lead") as (seat, journal):
        round = seat.workshop.rounds.get(pk=round.pk)
        sources = [question.source for question in _on_line(round, validate(LineChoice, values).line)]
        return _store_round(seat, journal, [sources], paced=True, anonymous=round.anonymous)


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


def _lines(tables: Sequence[Table], chosen: Sequence[int] | None) -> list[list[Source]]:
    """Sources of one name share a line, in the first table's order. A formula's variables are not voted on."""
    lines: dict[tuple[str, int], list[Source]] = {}
    for sheet in load_sheets(tables):
        uses: Counter[str] = Counter()  # names that one table tells apart keep a line each
        for position in (position for members in sheet.document.groups().values() for position in members):
            if not (source := sheet.sources[position]).variable:
                uses[name := name_key(sheet.labels[source.pk])] += 1
                lines.setdefault((name, uses[name]), []).append(source)
    if chosen is None:
        return list(lines.values())
    if unknown := set(chosen) - {source.pk for line in lines.values() for source in line}:
        raise Refused.because(f"These tables have no source {min(unknown)} to vote on.", "sources")
    return [line for line in lines.values() if any(source.pk in chosen for source in line)]


def _store_round(seat: Seat, journal: Journal, lines: list[list[Source]], paced: bool, anonymous: bool) -> Round:
    workshop, sources = seat.workshop, [source for line in lines for source in line]
    if not sources:
        raise WrongState("List the sources first, so that there is something to score. Variables are not voted on.")
    if len(sources) > MAX_QUESTIONS:
        raise Refused.because(f"A round holds at most {MAX_QUESTIONS:,} sources, over all its tables.", "sources")
    undecided = Question.objects.filter(revealed_at=None, round__closed_at=None, round__workshop__deleted_at=None)
    if clash := undecided.filter(source__in=sources).select_related("round__workshop", "source").first():
        place = f"{clash.round} of {quote(clash.round.workshop.name)}"
        raise WrongState(f"{quote(clash.source.name)} is still open for votes in {place}. Reveal or cancel that first.")
    number, level = workshop.rounds.count() + 1, sources[0].table.level
    round = Round.objects.create(
        workshop=workshop, number=number, level=level, paced=paced, anonymous=anonymous, opened_at=journal.now
    )
    Question.objects.bulk_create(
        Question(round=round, source=source, line=line, unit=source.unit)
        for line, found in enumerate(lines, 1)
        for source in found
    )
    journal.log(round, "opened", new={"workshop": workshop.name, "paced": paced, "anonymous": anonymous})
    journal.update(workshop, {"step": _SCORING_STEP})
    return round


def _on_line(round: Round, line: int) -> list[Question]:
    questions = list(round.live_questions().filter(line=line).select_related("source__table"))
    if not questions:
        raise Refused.because(f"{round} has no source number {line}.", "line")
    return questions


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
        journal.log(round, "revealed", new={"source number": revealing.line} if revealing.line else None)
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
