"""Putting evidence into tables, and keeping the two in line."""

from collections.abc import Mapping
from typing import Any

from analyses.accounts.models import User
from analyses.common.errors import WrongState
from analyses.common.preconditions import UNCONDITIONAL, Precondition
from analyses.core.errors import Refused, quote
from analyses.core.evidence.findings import NominalOffer, RowOffer
from analyses.core.evidence.placing import row_unit
from analyses.core.fields import NAME_LENGTH
from analyses.core.validation import validate
from analyses.evidence.chain import LinkState, Review
from analyses.evidence.inputs import EvidenceAcceptance, Use
from analyses.evidence.models import Evidence, Link
from analyses.evidence.proposals import Proposal, at_placement
from analyses.projects.access import visible
from analyses.projects.journal import Journal, writing
from analyses.projects.models import Study
from analyses.tables.models import Table
from analyses.tables.services.sources import add_source
from analyses.tables.sheets import load_sheet


def use_evidence(
    *, table: Table, actor: User, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL
) -> Table:
    with writing(table, actor, Table.editor) as (table, journal):
        use = validate(Use, values)
        if not (evidence := visible(Evidence, actor).filter(pk=use.evidence, concept__project=journal.project).first()):
            raise Refused.because(f"The project has no evidence {use.evidence}.", "evidence")
        if table.level == "basic":
            raise Refused.because("A basic table takes scores. Promote it to use evidence.")
        proposal = Proposal.of(table, evidence)
        links = proposal.links_for(use.placements)
        proposal.refuse_unseen(links, precondition)
        states = proposal.states(links)
        proposal.refuse_faults(links, states)
        was_current = {state.link.pk for state in proposal.before if state.status == "current"}
        following = [state for state in states if state.link.pk in was_current and state.differences]
        for index, state in enumerate(states[: len(links)]):
            with at_placement(index):
                _place(journal, state)
        for state in following:  # a load takes the terms of its new strength
            _accept(journal, table, state)
    table.refresh_from_db(fields=["version"])
    return table


def _place(journal: Journal, state: LinkState) -> None:
    link, offer = state.link, state.offer
    assert offer
    given: dict[str, Any] = {"class": offer.source_class} if isinstance(offer, RowOffer) and offer.source_class else {}
    if offer.unit and not (link.source and link.source.unit):
        given["unit"] = row_unit(offer)
    if link.source:
        # The rationale so far argues for the value that is being replaced.
        note = f"Since filled from the evidence {quote(link.evidence.name)}."
        rationale = link.source.rationale_with(note) if link.source.rationale else ""
        journal.update(link.source, {**given, **state.values, "rationale": rationale})
    elif link.nominal:
        journal.update(link.table, state.values)
    else:
        named = {"name": offer.name[-NAME_LENGTH:], "group": _group(link.table, offer)}
        link.source = add_source(table=link.table, actor=journal.actor, values={**named, **given, **state.values})
    link.accepted = state.to_accept
    link.table.links.filter(source=link.source, nominal=link.nominal).delete()
    _save(journal, link)


def _accept(journal: Journal, table: Table, state: LinkState) -> None:
    link = state.link
    link.accepted = state.to_accept
    link.save()
    _log(journal, link, "accepted evidence for")
    journal.update(link.source or table, state.values)


def _group(table: Table, offer: RowOffer | NominalOffer) -> str:
    group = {"strength": "Strength", "life": "Strength", "load": "Load"}.get(offer.quantity, "")
    return group if table.live_sources().filter(group=group).exists() else ""


def _save(journal: Journal, link: Link) -> None:
    link.save()
    _log(journal, link, "linked evidence to")


def _log(journal: Journal, link: Link, action: str) -> None:
    journal.log(link.source or link.table, action, new={"evidence": link.evidence.name, "nominal": link.nominal})
    journal.revise(link)


def accept_evidence(*, table: Table, actor: User, values: Mapping[str, Any]) -> Table:
    with writing(table, actor, Table.editor) as (table, journal):
        acceptance, review = validate(EvidenceAcceptance, values), Review.of(load_sheet(table))
        if acceptance.basis not in (None, review.basis):
            raise WrongState(
                "The evidence or the table has changed again. Look at the new effect before you accept it."
            )
        pending = {state.link.pk: state for state in review.pending}
        for pk in pending if acceptance.links is None else dict.fromkeys(acceptance.links):
            if pk not in pending:
                raise Refused.because(f"This table has no link {pk} with values to accept.", "links")
            _accept(journal, table, pending[pk])
    table.refresh_from_db(fields=["version"])
    return table


def unlink(*, link: Link, actor: User) -> None:
    """The table keeps its values."""
    with writing(link, actor, Table.editor) as (link, journal):
        _log(journal, link, "unlinked evidence from")
        link.delete()


def inherit_links(journal: Journal, parent: Study, child: Study, sources: Mapping[int, int]) -> None:
    for link in Link.objects.filter(table=parent.pk).select_related("evidence"):
        if link.nominal or link.source_id in sources:
            kept = {name: getattr(link, name) for name in ("evidence", "offer", "nominal", "accepted")}
            _save(journal, Link(table_id=child.pk, source_id=sources.get(link.source_id or 0), **kept))
