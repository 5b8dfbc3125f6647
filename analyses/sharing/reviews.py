"""Where a shared source is used, and what accepting it would do to each verdict."""

import json
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from analyses.accounts.models import User
from analyses.core.errors import Refused
from analyses.core.fingerprints import digest, fingerprint_of
from analyses.core.machine.matrix import Analysis, ConceptStanding, utilisation_in_words
from analyses.core.sharing.following import given_by_row
from analyses.core.standing import StandingReason
from analyses.projects.access import visible
from analyses.projects.models import Study
from analyses.projects.standings import evaluate_project, evaluate_studies
from analyses.projects.studies import Evaluated, preview_of
from analyses.sharing.chain import RowState, states_in, with_accepted
from analyses.sharing.models import SharedSource
from analyses.sharing.usage import live_rows
from analyses.structure.machines import Machine
from analyses.structure.standings import telling_matrix


def row_basis(state: RowState) -> str:
    """Changes with the row and with the shared source."""
    return digest(f"{state.link.pk} {fingerprint_of(state.row)} {fingerprint_of(state.backed.fact)}")


def can_lead(state: RowState) -> bool:
    """Whether the row has values that the shared source could take over."""
    if state.status in ("misfit", "broken") or state.link.shared.evidence_id:
        return False
    try:
        given = given_by_row(state.row, state.level)
    except Refused:
        return False
    held = state.backed.fact.model_dump(mode="json")
    return bool(given) and (bool(state.changes) or any(held[key] is None for key in given.keys() - {"t"}))


@dataclass(frozen=True)
class Outlook:
    """A table's verdict, with the figures behind it."""

    entry: Evaluated

    @property
    def utilisation(self) -> float | None:
        return Analysis(self.entry.study.pk, self.entry.evaluation).utilisation

    @property
    def figure(self) -> str:
        return "" if self.utilisation is None else utilisation_in_words(self.utilisation)

    @property
    def total(self) -> float | None:
        total: float | None = self.entry.evaluation.result.total
        return total


@dataclass(frozen=True)
class TableEffect:
    entry: Evaluated
    states: Sequence[RowState]  # of its rows that follow this shared source

    @property
    def pending(self) -> list[RowState]:
        return [state for state in self.states if state.changes]

    @property
    def basis(self) -> str:
        """Changes with the table and with what would be put into it. Blank if there is nothing to accept."""
        changes = [(state.link.pk, state.changes) for state in self.pending]
        seen = [fingerprint_of(self.entry.evaluation.document), changes]
        return digest(json.dumps(seen, sort_keys=True)) if changes else ""

    def _settled(self, entry: Evaluated, raised: Sequence[StandingReason] = ()) -> Evaluated:
        """With only the reasons against it that accepting leaves."""
        standing, doubts = self.entry.evaluation.standing, tuple(state.doubt for state in self.pending)
        left = tuple(each for each in standing.reasons if not each.sentence.endswith(doubts))
        standing = replace(standing, reasons=(*left, *raised))
        return replace(entry, evaluation=replace(entry.evaluation, standing=standing))

    @cached_property
    def before(self) -> Outlook:
        """As it was before this shared source and its rows parted."""
        if not self.pending:
            return Outlook(self.entry)
        held = self._settled(self.entry).evaluation
        return Outlook(replace(self.entry, evaluation=replace(held, standing=replace(held.standing, prospect=None))))

    @cached_property
    def after(self) -> Outlook | None:
        if not self.pending:
            return None
        evaluation = preview_of(with_accepted(self.entry.evaluation.document, self.pending))
        entry = replace(self.entry, evaluation=evaluation)
        doubts = [state.borrowing.doubt for state in self.pending if state.borrowing.doubt]
        return Outlook(self._settled(entry, [StandingReason(standing="doubtful", sentence=each) for each in doubts]))

    @property
    def turns(self) -> bool:
        was = self.entry.evaluation.result.verdict.status
        return self.after is not None and self.after.entry.evaluation.result.verdict.status != was


def _effects(shared: SharedSource, studies: Sequence[Evaluated]) -> list[TableEffect]:
    found = ((entry, [each for each in states_in(entry) if each.link.shared_id == shared.pk]) for entry in studies)
    return [TableEffect(entry, states) for entry, states in found if states]


def effects_of(shared: SharedSource, user: User) -> list[TableEffect]:
    tables = visible(Study, user).filter(pk__in=live_rows().filter(shared=shared).values("source__table"))
    return _effects(shared, evaluate_studies(tables.select_related("concept").order_by("concept", "id")))


@dataclass(frozen=True)
class Review:
    tables: list[TableEffect]
    concepts: list[ConceptStanding]  # those that have a table to accept, once all are accepted

    @classmethod
    def of(cls, shared: SharedSource, user: User) -> "Review":
        studies = evaluate_project(shared.project, user)
        tables = _effects(shared, studies)
        after = {each.entry.study.pk: each.after.entry for each in tables if each.after}
        machine = Machine(shared.project)
        matrix = telling_matrix(machine, [after.get(each.study.pk, each) for each in studies]) if after else None
        touched = {pk for each in after.values() for pk in machine.place_of(each.study.pk).also_serves}
        touched |= {each.study.concept_id for each in after.values()}
        return cls(tables, [each for each in matrix.concepts if each.concept in touched] if matrix else [])

    @property
    def bases(self) -> list[str]:
        return [each.basis for each in self.tables if each.pending]
