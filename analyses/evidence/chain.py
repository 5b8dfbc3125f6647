"""Whether tables still agree with the evidence that they rest on, and what it would do to bring them in line."""

import hashlib
import json
import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from django.db.models import Exists, OuterRef, Q, QuerySet
from django.urls import reverse

from analyses.core.errors import Refused, quote
from analyses.core.evidence.borrowing import Borrowing, borrowing_of
from analyses.core.evidence.findings import Finding, NominalOffer, RowOffer
from analyses.core.evidence.meeting import Fitted, Placed, Terms, fit
from analyses.core.evidence.placing import Misfit
from analyses.core.table import document
from analyses.core.table.evaluation import evaluate_table
from analyses.core.table.results import TableResult
from analyses.core.validation import validate
from analyses.evidence.findings import findings_of
from analyses.evidence.models import Link
from analyses.projects.dependences import Dependence
from analyses.projects.records import Record
from analyses.tables.sheets import Sheet

TERMS = "terms"  # the key, among a link's accepted values, of the terms that a load was restated in


def placed(link: Link, offer: RowOffer | NominalOffer) -> Placed:
    source = validate(document.Source, link.source.stored()) if link.source else None
    terms = (link.accepted or {}).get(TERMS)
    return Placed(offer, link.evidence_id, link.nominal, source, validate(Terms, terms) if terms else None)


def values_for(link: Link, offer: RowOffer | NominalOffer) -> dict[str, Any]:
    """What the offer, on its own, puts into the link's row or into its table."""
    return fit(validate(document.TableHeader, link.table.stored()), placed(link, offer), []).values


def _differences(old: Any, new: Any, name: str = "") -> Iterator[tuple[str, Any, Any]]:
    """Only in the keys that `new` has. The last digits of a fit may differ between machines."""
    if isinstance(new, dict) and isinstance(old, dict):
        for key, value in new.items():
            yield from _differences(old.get(key), value, key)
    elif not (
        math.isclose(old, new, rel_tol=1e-7) if isinstance(old, float) and isinstance(new, float) else old == new
    ):
        yield name, old, new


@dataclass(frozen=True)
class LinkState:
    link: Link
    offer: RowOffer | NominalOffer | None = None
    values: Mapping[str, Any] = field(default_factory=dict)
    fault: str = ""
    is_misfit: bool = False  # the fault is that its numbers may not be combined with the table's
    fitted: Fitted | None = None
    follows_new_terms: bool = False  # those of a strength that is itself not accepted yet
    borrowing: Borrowing = Borrowing()  # noqa: RUF009 (frozen)

    @property
    def record(self) -> Record:
        return self.link.source or self.link.table

    @cached_property
    def differences(self) -> list[tuple[str, Any, Any]]:
        """The field, what the table has, and what the evidence gives."""
        return list(_differences(self.record.values(), dict(self.values)))

    @property
    def status(self) -> str:
        if self.fault or not self.differences:
            return "broken" if self.fault else "current"
        return "outdated" if any(_differences(self.link.accepted, dict(self.values))) else "overwritten"

    @property
    def is_unconverted(self) -> bool:
        """The table holds the evidence's own number, where it needs that number converted."""
        if not (self.fitted and self.differences) or self.follows_new_terms:
            return False
        numbers = {key: value for key, value in self.fitted.unconverted.items() if key != "unit"}
        return not any(_differences(self.record.values(), numbers)) and any(_differences(dict(self.values), numbers))

    @property
    def is_unfit(self) -> bool:
        return self.is_misfit or self.is_unconverted or (self.status == "current" and bool(self.borrowing.doubt))

    @property
    def basis(self) -> str:
        """It speaks of a conversion only once the table has it."""
        note = self.fitted.note if self.fitted and not self.differences else ""
        return f"{self.offer.basis if self.offer else ''} {note}".strip()

    @property
    def to_accept(self) -> dict[str, Any]:
        """What the link remembers, once the table has its values."""
        terms = self.fitted and self.fitted.terms
        return {**self.values, **({TERMS: terms.model_dump()} if terms else {})}

    @property
    def doubt(self) -> str:
        name = quote(self.link.evidence.name)
        if self.is_misfit:
            return f"{name} does not fit here. {self.fault}"
        if self.fitted and self.is_unconverted:
            terms = f"the terms of the other side, {self.fitted.terms.describe()}" if self.fitted.terms else "its unit"
            return f"taken from {name} without being put in {terms}. Accept the converted value."
        return {
            "current": self.borrowing.doubt,
            "outdated": f"{name} now gives other values, which nobody has accepted yet.",
            "overwritten": f"changed by hand, and no longer what {name} gives.",
            "broken": f"no longer backed by {name}. {self.fault}",
        }[self.status]


def _entry(link: Link, finding: Finding) -> Placed | LinkState:
    """A state at once, where there is nothing to place."""
    if link.evidence.deleted_at or link.evidence.concept.deleted_at:
        return LinkState(link, fault="It is deleted.")
    if not (offer := finding.offers.get(link.offer)):
        lacks = "It no longer gives this value."
        return LinkState(link, fault=finding.verdict.sentence if finding.verdict.status == "incomplete" else lacks)
    if link.source:
        link.source.table = link.table
    try:
        return placed(link, offer)
    except Refused as refusal:
        return LinkState(link, offer, fault=refusal.problems[0].message)


def _state(link: Link, header: document.TableHeader, own: Placed, nominals: Sequence[Placed]) -> LinkState:
    try:
        fitted = fit(header, own, [each for each in nominals if each is not own])
        state = LinkState(link, own.offer, fitted.values, fitted=fitted)
        if link.source or link.nominal:
            state.record.checked(state.record.merged(state.record.values(), state.values))
    except Refused as refusal:
        return LinkState(link, own.offer, fault=refusal.problems[0].message, is_misfit=isinstance(refusal, Misfit))
    return state


def states_together(links: Sequence[Link], findings: Mapping[int, Finding]) -> list[LinkState]:
    """Of all the links of one table, stored or only proposed. `findings` are by the id of their evidence."""
    if not links:
        return []
    header = validate(document.TableHeader, links[0].table.stored())
    entries = [_entry(link, findings[link.evidence_id]) for link in links]
    nominals = [each for each in entries if isinstance(each, Placed) and isinstance(each.offer, NominalOffer)]
    states = [
        _state(link, header, entry, nominals) if isinstance(entry, Placed) else entry
        for link, entry in zip(links, entries, strict=True)
    ]
    linked = {each.nominal: each.offer for each in nominals if each.nominal and isinstance(each.offer, NominalOffer)}
    states = [
        replace(state, borrowing=borrowing_of(header, state.offer, findings[state.link.evidence_id], linked))
        if isinstance(state.offer, RowOffer)
        else state
        for state in states
    ]
    is_moving = any(state.link.nominal in ("strength", "life") and state.status == "outdated" for state in states)
    return [replace(state, follows_new_terms=True) if is_moving and state.link.nominal else state for state in states]


def live_links(links: QuerySet[Link]) -> QuerySet[Link]:
    """A link lies dormant while its row is deleted."""
    live = links.filter(Q(source=None) | Q(source__deleted_at=None))
    return live.select_related("table__concept", "source", "evidence__concept")


def states_of(links: QuerySet[Link]) -> list[LinkState]:
    """Each is judged beside the other links of its table."""
    around = Link.objects.filter(table__in=links.values("table"))
    by_table, wanted = defaultdict(list), set()
    for link in live_links(around).annotate(is_wanted=Exists(links.filter(pk=OuterRef("pk")))):
        by_table[link.table_id].append(link)
        wanted |= {link.pk} if link.is_wanted else set()
    findings = findings_of(link.evidence for together in by_table.values() for link in together)
    states = (state for together in by_table.values() for state in states_together(together, findings))
    return sorted((state for state in states if state.link.pk in wanted), key=lambda state: state.link.pk)


def dependences(ids: Sequence[int]) -> list[Dependence]:
    return [
        Dependence(
            state.link.table_id,
            state.link.source_id,
            str(state.link),
            state.link.evidence,
            state.basis,
            state.doubt,
            reverse("table-evidence", args=[state.link.table_id]),
            is_unfit=state.is_unfit,
            unit=state.offer.unit if isinstance(state.offer, NominalOffer) else "",
            cautions=[state.borrowing.caution] if state.borrowing.caution else [],
        )
        for state in states_of(Link.objects.filter(table__in=ids))
    ]


@dataclass(frozen=True)
class Review:
    sheet: Sheet
    states: list[LinkState]

    @classmethod
    def of(cls, sheet: Sheet) -> "Review":
        return cls(sheet, states_of(sheet.table.links.all()))

    @property
    def pending(self) -> list[LinkState]:
        return [state for state in self.states if state.status in ("outdated", "overwritten")]

    @property
    def basis(self) -> str:
        changes = [(state.link.pk, state.differences) for state in self.pending]
        return hashlib.sha256(json.dumps(changes, sort_keys=True).encode()).hexdigest()

    @cached_property
    def after(self) -> TableResult:
        return evaluate_table(self.document_after)

    @cached_property
    def document_after(self) -> document.TableDocument:
        """With all that is pending accepted."""
        content = self.sheet.document.model_dump(mode="json")
        for state in self.pending:
            if state.link.source_id:
                content["sources"][self.sheet.positions[state.link.source_id]] |= state.values
            else:
                content["target"] |= state.values["target"]
        return validate(document.TableDocument, content)
