"""Whether tables still agree with the evidence that they rest on, and what it would do to bring them in line."""

import hashlib
import json
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from django.db.models import Q, QuerySet
from django.urls import reverse

from analyses.core.errors import Refused, quote
from analyses.core.evidence import placing
from analyses.core.evidence.findings import Finding, NominalOffer, RowOffer
from analyses.core.table import document
from analyses.core.table.evaluation import evaluate_table
from analyses.core.table.results import TableResult
from analyses.core.validation import validate
from analyses.evidence.findings import findings_of
from analyses.evidence.models import Link
from analyses.projects.records import Record
from analyses.projects.studies import Dependence
from analyses.tables.sheets import Sheet


def values_for(link: Link, offer: RowOffer | NominalOffer) -> dict[str, Any]:
    """What the offer puts into the link's row, or into its table."""
    header = validate(document.TableHeader, link.table.stored())
    if isinstance(offer, RowOffer):
        if link.nominal:
            raise Refused.because(f"{quote(offer.name)} is a source of uncertainty, and no nominal value.")
        return placing.row_values(header, offer)
    if link.source:
        return placing.variable_values(validate(document.Source, link.source.stored()), offer)
    if not link.nominal:
        raise Refused.because(f"Say which nominal value or variable {quote(offer.name)} is to become.")
    return placing.target_values(header, offer, link.nominal)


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
    def doubt(self) -> str:
        name = quote(self.link.evidence.name)
        return {
            "current": "",
            "outdated": f"{name} now gives other values, which nobody has accepted yet.",
            "overwritten": f"changed by hand, and no longer what {name} gives.",
            "broken": f"no longer backed by {name}. {self.fault}",
        }[self.status]


def _state(link: Link, finding: Finding) -> LinkState:
    if link.evidence.deleted_at or link.evidence.concept.deleted_at:
        return LinkState(link, fault="It is deleted.")
    if not (offer := finding.offers.get(link.offer)):
        lacks = "It no longer gives this value."
        return LinkState(link, fault=finding.verdict.sentence if finding.verdict.status == "incomplete" else lacks)
    if link.source:
        link.source.table = link.table
    try:
        state = LinkState(link, offer, values_for(link, offer))
        state.record.checked(state.record.merged(state.record.values(), state.values))
    except Refused as refusal:
        return LinkState(link, offer, fault=refusal.problems[0].message)
    return state


def states_of(links: QuerySet[Link]) -> list[LinkState]:
    """A link lies dormant while its row is deleted."""
    live = list(
        links.filter(Q(source=None) | Q(source__deleted_at=None)).select_related(
            "table__concept", "source", "evidence__concept"
        )
    )
    findings = findings_of(link.evidence for link in live)
    return [_state(link, findings[link.evidence_id]) for link in live]


def dependences(ids: Sequence[int]) -> list[Dependence]:
    return [
        Dependence(
            state.link.table_id,
            state.link.source_id,
            str(state.link),
            state.link.evidence,
            state.offer.basis if state.offer else "",
            state.doubt,
            reverse("table-evidence", args=[state.link.table_id]),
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
        """With all that is pending accepted."""
        content = self.sheet.document.model_dump(mode="json")
        for state in self.pending:
            if state.link.source_id:
                content["sources"][self.sheet.positions[state.link.source_id]] |= state.values
            else:
                content["target"] |= state.values["target"]
        return evaluate_table(validate(document.TableDocument, content))
