"""Shared sources as they stand now. One that follows evidence has the size that the evidence gives today."""

from collections.abc import Iterable
from dataclasses import dataclass

from analyses.core.errors import Refused, quote
from analyses.core.evidence.findings import Finding, RowOffer
from analyses.core.sharing.document import SharedFact
from analyses.core.sharing.following import given_by_evidence
from analyses.core.table.sizes import SizeMethod
from analyses.core.validation import validate
from analyses.evidence.findings import findings_of
from analyses.sharing.models import SharedSource


@dataclass(frozen=True)
class Backed:
    shared: SharedSource
    fact: SharedFact
    fault: str = ""  # why no table can rely on it
    finding: Finding | None = None
    offer: RowOffer | None = None

    @property
    def derivation(self) -> str:
        if self.offer and self.shared.evidence:
            return f"From the evidence {quote(self.shared.evidence.name)}. {self.offer.basis}"
        return self.fact.size.basis() if isinstance(self.fact.size, SizeMethod) else ""

    @property
    def basis(self) -> str:
        return f"{self.derivation} {self.fact.basis}".strip()


def sized_offer(finding: Finding, key: str) -> RowOffer:
    offer = finding.offers.get(key)
    if isinstance(offer, RowOffer) and offer.size is not None:
        return offer
    is_empty = finding.verdict.status == "incomplete"
    raise Refused.because(finding.verdict.sentence if is_empty else f"It gives no size called {quote(key)}.", "offer")


def _backed(shared: SharedSource, finding: Finding | None) -> Backed:
    if shared.deleted_at:
        return Backed(shared, shared.fact, "It is deleted. Restore it, or stop sharing the row.")
    if not (shared.evidence and finding):
        return Backed(shared, shared.fact)
    name = quote(shared.evidence.name)
    if shared.evidence.deleted_at or shared.evidence.concept.deleted_at:
        return Backed(shared, shared.fact, f"Its evidence {name} is deleted.")
    try:
        offer = sized_offer(finding, shared.offer)
        fact = validate(SharedFact, shared.stored() | given_by_evidence(offer))
    except Refused as refusal:
        return Backed(shared, shared.fact, f"Its evidence {name} no longer backs it. {refusal.problems[0].message}")
    return Backed(shared, fact, finding=finding, offer=offer)


def backing_of(sources: Iterable[SharedSource]) -> dict[int, Backed]:
    """By id. Select `evidence__concept` with them."""
    by_id = {each.pk: each for each in sources}
    evidence = [each.evidence for each in by_id.values() if each.evidence]
    findings = findings_of(evidence) if evidence else {}
    return {pk: _backed(each, findings.get(each.evidence_id or 0)) for pk, each in by_id.items()}


def backed(shared: SharedSource) -> Backed:
    return backing_of([shared])[shared.pk]
