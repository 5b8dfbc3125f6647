"""Whether rows still agree with the shared sources that they follow."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from django.db.models import QuerySet
from django.urls import reverse

from analyses.core.errors import Refused, quote
from analyses.core.evidence.borrowing import Borrowing, borrowing_of
from analyses.core.evidence.findings import NominalOffer
from analyses.core.sharing.following import (
    changes_for,
    following,
    has_size_for,
    held_in_words,
    position_of,
    with_values,
)
from analyses.core.table import document
from analyses.core.validation import validate
from analyses.evidence import chain as evidence_chain
from analyses.evidence.models import Link
from analyses.projects.dependences import Dependence
from analyses.projects.standings import Ahead
from analyses.projects.studies import Evaluated
from analyses.sharing.backing import Backed, backing_of
from analyses.sharing.models import SharedRow, SharedSource
from analyses.tables.models import Source, Table

Status = Literal["current", "outdated", "overwritten", "misfit", "broken"]
Renewal = Callable[[Evaluated, Ahead], object | None]


@dataclass(frozen=True)
class RowState:
    link: SharedRow
    backed: Backed
    row: document.Source
    changes: Mapping[str, Any] = field(default_factory=dict)  # what accepting would put into the row
    misfit: str = ""
    borrowing: Borrowing = Borrowing()  # noqa: RUF009 (frozen)

    @property
    def level(self) -> str:
        return self.link.source.table.level

    @property
    def agreed(self) -> dict[str, Any]:
        """What the link remembers of the shared source, to tell later which of the two has changed."""
        sized = {"score"} if self.level == "basic" else {"size", "unit", "t"}
        return self.backed.fact.model_dump(mode="json", include={"source_class", *sized})

    @property
    def status(self) -> Status:
        if self.backed.fault or self.misfit:
            return "broken" if self.backed.fault else "misfit"
        if not self.changes:
            return "current"
        return "overwritten" if self.link.accepted == self.agreed else "outdated"

    @property
    def awaits_change(self) -> bool:
        """The row agreed once, and the shared source has changed since."""
        return self.status == "outdated" and bool(self.link.accepted)

    @property
    def held(self) -> str:
        return held_in_words(self.row, self.level)

    @property
    def offered(self) -> str:
        return held_in_words(with_values(self.row, self.changes), self.level) if self.changes else ""

    @property
    def doubt(self) -> str:
        name = f"the shared source {quote(self.link.shared.name)}"
        return {
            "current": self.borrowing.doubt,
            "outdated": f"{name} has other values, which nobody has accepted here yet.",
            "overwritten": f"changed in this table, and no longer what {name} has.",
            "misfit": f"{name} does not fit here. {self.misfit}",
            "broken": f"no longer backed by {name}. {self.backed.fault}",
        }[self.status]

    @property
    def cautions(self) -> list[str]:
        lacks = self.row.size is not None and not has_size_for(self.backed.fact, self.level)
        own = f"{quote(self.link.shared.name)} has no shared size for this level yet, so this table uses its own."
        return [each for each in (own if lacks else "", self.borrowing.caution) if each]


def sizing_link(source: Source) -> Link | None:
    """The row's link to evidence, if that gives its size. One that gives only a slope or a mean is no rival."""
    link: Link | None = getattr(source, "link", None)
    return link if link and {"size", "t"} & link.accepted.keys() else None


def _rivalry(source: Source, shared: SharedSource) -> str:
    link = sizing_link(source)
    if not link or (link.evidence_id, link.offer) == (shared.evidence_id, shared.offer):
        return ""
    return (
        f"The row's size also follows the evidence {quote(link.evidence.name)}. Unlink that, or let the shared source "
        "follow the same evidence."
    )


def state_of(link: SharedRow, backed: Backed) -> RowState:
    """Of a link that is stored, or only proposed."""
    row = validate(document.Source, link.source.stored())
    if backed.fault or (rivalry := _rivalry(link.source, backed.shared)):
        return RowState(link, backed, row, misfit="" if backed.fault else rivalry)
    try:
        return RowState(link, backed, row, changes_for(backed.fact, row, link.source.table.level))
    except Refused as refusal:
        return RowState(link, backed, row, misfit=refusal.problems[0].message)


def _with_borrowing(states: list[RowState]) -> list[RowState]:
    """A scatter that comes from tests through a shared source is doubted as one that is linked directly would be."""
    borrowers = {each.link.pk: each for each in states if each.backed.offer and not sizing_link(each.link.source)}
    if not borrowers:
        return states
    nominals: dict[int, dict[str, NominalOffer]] = defaultdict(dict)
    tables = {each.link.source.table_id for each in borrowers.values()}
    for each in evidence_chain.states_of(Link.objects.filter(table__in=tables, source=None)):
        if isinstance(each.offer, NominalOffer):
            nominals[each.link.table_id][each.link.nominal] = each.offer

    def judged(state: RowState) -> RowState:
        offer, finding, table = state.backed.offer, state.backed.finding, state.link.source.table
        if not (offer and finding and state.link.pk in borrowers):
            return state
        header = validate(document.TableHeader, table.stored())
        return replace(state, borrowing=borrowing_of(header, offer, finding, nominals[table.pk]))

    return list(map(judged, states))


def states_of(links: QuerySet[SharedRow]) -> list[RowState]:
    related = ("source__table", "source__link__evidence", "shared__evidence__concept")
    live = list(links.filter(source__deleted_at=None).select_related(*related))
    backing = backing_of(link.shared for link in live)
    return _with_borrowing([state_of(link, backing[link.shared_id]) for link in live])


@dataclass(frozen=True, kw_only=True)
class SharedDependence(Dependence):
    """It carries its state, so that a review or a renewal needs no further query."""

    state: RowState


def _dependence(state: RowState) -> SharedDependence:
    source, shared = state.link.source, state.link.shared
    return SharedDependence(
        source.table_id,
        source.pk,
        f"Size of {source.name}",
        shared,
        f"Shared: {state.backed.fact.summary()}. {state.backed.basis}".strip(),
        state.doubt,
        reverse("source-share", args=[source.pk]) if shared.deleted_at else shared.get_absolute_url(),
        is_unfit=state.status == "misfit" or (state.status == "current" and bool(state.doubt)),
        cautions=state.cautions,
        relation="Shared as",
        state=state,
    )


def dependences(ids: Sequence[int]) -> list[SharedDependence]:
    return list(map(_dependence, states_of(SharedRow.objects.filter(source__table__in=ids))))


def states_in(entry: Evaluated) -> list[RowState]:
    return [each.state for each in entry.dependences if isinstance(each, SharedDependence)]


def with_accepted(table: document.TableDocument, states: Iterable[RowState]) -> document.TableDocument:
    for state in states:
        table = following(table, state.row, state.backed.fact)
    return table


def parted_from(table: Table, tried: document.TableDocument) -> list[str]:
    """The names of the shared sources that the table agrees with, and would not with these values."""
    return [
        state.link.shared.name
        for state in states_of(SharedRow.objects.filter(source__table=table))
        if state.status == "current"
        and changes_for(state.backed.fact, tried.sources[position_of(state.row, tried)], tried.level)
    ]


def renewing_shared_rows(renew_the_rest: Renewal) -> Renewal:
    def renewed(entry: Evaluated, ahead: Ahead) -> object | None:
        states = states_in(entry)
        doubted = [state for state in states if state.doubt]
        if not all(state.changes and not state.borrowing.doubt for state in doubted):
            return None
        others = [each for each in entry.dependences if not isinstance(each, SharedDependence)]
        table = entry.evaluation.document
        if not doubted or any(each.doubt for each in others):
            table = renew_the_rest(replace(entry, dependences=others), ahead)
        return with_accepted(table, states) if isinstance(table, document.TableDocument) else None

    return renewed
