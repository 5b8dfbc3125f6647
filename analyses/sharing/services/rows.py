"""Making rows follow a shared source, and keeping the two in line."""

from collections.abc import Mapping, Sequence
from typing import Any

from analyses.accounts.models import User
from analyses.common.errors import WrongState
from analyses.core.errors import Refused, quote
from analyses.core.fields import TEXT_LENGTH
from analyses.core.sharing.following import given_by_row
from analyses.core.table import document
from analyses.core.validation import validate
from analyses.projects.access import visible
from analyses.projects.journal import Journal, writing
from analyses.projects.models import Study
from analyses.sharing.backing import Backed, backed
from analyses.sharing.chain import RowState, sizing_link, state_of, states_of
from analyses.sharing.inputs import RowChoice, SharedAcceptance, SharedUse, Sharing
from analyses.sharing.models import SharedRow, SharedSource
from analyses.sharing.reviews import can_lead, effects_of, row_basis
from analyses.sharing.services.evidence import catch_up, set_evidence
from analyses.sharing.services.sources import change_shared_source, store_shared_source
from analyses.sharing.usage import live_rows
from analyses.tables.models import Source
from analyses.tables.services.sources import store_source
from analyses.tables.services.tables import tables_in


def share_source(*, source: Source, actor: User, values: Mapping[str, Any]) -> SharedSource:
    """Makes a shared source of a row. If evidence gives the row's size, it gives the shared size too."""
    with writing(source, actor, Source.editor) as (source, journal):
        sharing = validate(Sharing, values)
        _refuse_second(source)
        given = given_by_row(validate(document.Source, source.stored()), source.table.level)
        shared = store_shared_source(journal, {"name": sharing.name or source.name, "basis": source.rationale, **given})
        if link := sizing_link(source):
            if source.variable:
                raise Refused.because(f"Its distribution follows {quote(link.evidence.name)}. Unlink that first.")
            set_evidence(journal, shared, link.evidence, link.offer)
        now = backed(shared)
        for each in [source, *_rows_in(journal, [pk for pk in sharing.sources if pk != source.pk])]:
            _link(journal, each, now)
    return shared


def use_shared_source(*, shared: SharedSource, actor: User, values: Mapping[str, Any]) -> SharedSource:
    with writing(shared, actor, Source.editor) as (shared, journal):
        use, now = validate(SharedUse, values), backed(shared)
        if not (use.sources or use.tables):
            raise Refused.because("Choose a row or a table.")
        for source in _rows_in(journal, use.sources):
            _link(journal, source, now)
        for table in tables_in(journal.project, use.tables, "tables"):
            if live_rows().filter(shared=shared, source__table=table).exists():
                raise Refused.because(f"{quote(table.name)} uses it already.", "tables")
            try:
                source = store_source(journal, table, {"name": shared.name})
            except Refused as refusal:
                raise Refused.because(f"{quote(table.name)}: {refusal.problems[0].message}", "tables") from None
            _link(journal, source, now)
    return shared


def _rows_in(journal: Journal, ids: Sequence[int]) -> list[Source]:
    rows = visible(Source, journal.actor).filter(table__concept__project=journal.project)
    found = rows.select_related("table__concept").in_bulk(ids)
    if unknown := [pk for pk in ids if pk not in found]:
        raise Refused.because(f"The project has no source {unknown[0]}.", "sources")
    return [found[pk] for pk in dict.fromkeys(ids)]


def _refuse_second(source: Source) -> None:
    if other := SharedRow.objects.filter(source=source).select_related("shared").first():
        raise WrongState(
            f"{quote(source.name)} in {quote(source.table.name)} follows {quote(other.shared.name)} already."
        )


def _link(journal: Journal, source: Source, now: Backed) -> None:
    """A row without a size takes the shared one. One that has its own keeps it, and is stale until it is accepted."""
    _refuse_second(source)
    state = state_of(SharedRow(source=source, shared=now.shared), now)
    if fault := now.fault or state.misfit:
        raise Refused.because(f"{quote(source.name)} in {quote(source.table.name)}: {fault}", "sources")
    _save(journal, state.link, "shared")
    is_blank = source.size is None and not source.variable
    if is_blank or not state.changes:
        _take(journal, state)


def _save(journal: Journal, link: SharedRow, action: str) -> None:
    link.save()
    journal.log(link.source, action, new={"shared source": link.shared.name})
    journal.revise(link)


def _take(journal: Journal, state: RowState) -> None:
    state.link.accepted = state.agreed
    state.link.save()
    journal.update(state.link.source, state.changes)


def stop_sharing(*, source: Source, actor: User) -> None:
    """The row keeps its values."""
    with writing(source, actor, Source.editor) as (source, journal):
        if not (link := SharedRow.objects.filter(source=source).first()):
            raise WrongState(f"{quote(source.name)} follows no shared source.")
        _save(journal, link, "stopped sharing")
        link.delete()


def accept_shared_source(*, shared: SharedSource, actor: User, values: Mapping[str, Any]) -> int:
    """Accepts the tables as they were reviewed, or none of them. Gives their number."""
    with writing(shared, actor, Source.editor) as (shared, journal):
        bases = dict.fromkeys(validate(SharedAcceptance, values).bases)
        pending = {each.basis: each for each in effects_of(shared, actor) if each.pending}
        if not bases.keys() <= pending.keys():
            raise WrongState(
                "The shared source or a table has changed since you saw the effect, so nothing was accepted. "
                "Look at the new effect first."
            )
        catch_up(journal, shared)
        for state in (state for basis in bases for state in pending[basis].pending):
            _save(journal, state.link, "accepted the shared values for")
            _take(journal, state)
    return len(bases)


def take_from_row(*, shared: SharedSource, actor: User, values: Mapping[str, Any]) -> SharedSource:
    """What one table has, typed or from a scenario or a plan, becomes the shared value."""
    with writing(shared, actor, SharedSource.editor) as (shared, journal):
        basis = validate(RowChoice, values).basis
        state = next((each for each in states_of(live_rows().filter(shared=shared)) if row_basis(each) == basis), None)
        if not state:
            raise WrongState("The shared source or the row has changed since you saw it. Look at it again.")
        if not can_lead(state):
            raise WrongState("The row has no values that the shared source can take over.")
        source = state.link.source
        _lead(journal, shared, state, f"Taken from {quote(source.table.name)}. {source.rationale}")
    return shared


def pass_on_vote(journal: Journal, source: Source, origin: str) -> None:
    """A size that a workshop agreed for a shared row is the shared size. For other services, inside their own write."""
    for state in filter(can_lead, states_of(SharedRow.objects.filter(source=source))):
        _lead(journal, state.link.shared, state, f"{origin} {source.rationale}", with_class=False)


def _lead(journal: Journal, shared: SharedSource, state: RowState, basis: str, *, with_class: bool = True) -> None:
    given, held = given_by_row(state.row, state.level), shared.values()
    if not with_class:
        given.pop("class", None)
    # The old basis argues for the old size. A score does not displace the basis of a physical size.
    sized = ("size", "t", "unit") if state.level != "basic" else ("score",) if shared.size is None else ()
    if any(given.get(key, held[key]) != held[key] for key in sized):
        given["basis"] = basis.strip()[:TEXT_LENGTH]
    change_shared_source(journal, shared, given)
    if not (state := state_of(state.link, backed(shared))).changes:
        _take(journal, state)


def inherit_rows(journal: Journal, parent: Study, child: Study, sources: Mapping[int, int]) -> None:
    """A promotion from scores starts with the shared size, where there is one."""
    links = SharedRow.objects.filter(source__table=parent.pk).select_related("shared", "source__table")
    inherited = [link for link in links if link.source_id in sources]
    for link in inherited:
        _save(
            journal, SharedRow(source_id=sources[link.source_id], shared=link.shared, accepted=link.accepted), "shared"
        )
    if inherited and inherited[0].source.table.level == "basic":
        for state in states_of(SharedRow.objects.filter(source__table=child.pk)):
            if state.level != "basic" and state.status not in ("misfit", "broken"):
                _take(journal, state)
