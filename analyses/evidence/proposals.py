"""Links that are asked for, tried beside those that a table has before anything is written."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cached_property

from analyses.common.errors import Conflict
from analyses.common.preconditions import Precondition
from analyses.common.wording import in_words
from analyses.core.errors import Problem, Refused, quote
from analyses.core.evidence.findings import Finding
from analyses.core.evidence.placing import NOMINALS
from analyses.evidence.chain import LinkState, live_links, states_together
from analyses.evidence.findings import findings_of
from analyses.evidence.inputs import Placement
from analyses.evidence.models import Evidence, Link
from analyses.tables.models import Source, Table


@contextmanager
def at_placement(index: int) -> Iterator[None]:
    try:
        yield
    except Refused as refusal:
        raise Refused.because(refusal.problems[0].message, "placements", index) from None


def _place_of(link: Link) -> int | str:
    """Blank for a new row."""
    return link.source_id or link.nominal


def seen_places(table: Table, sources: Iterable[Source]) -> dict[str, str]:
    """What each place holds, in words: evidence replaces only what its user could have seen."""
    target = table.values()["target"] or {}
    nominals = {name: f"{in_words(target[name])} {target['unit']}".strip() for name in NOMINALS if name in target}
    rows = ((each.pk, each.values()) for each in sources)
    return nominals | {f"{pk}": in_words({key: row[key] for key in (*Source.in_unit, "unit", "t")}) for pk, row in rows}


@dataclass(frozen=True)
class Proposal:
    table: Table
    evidence: Evidence
    existing: list[Link]
    findings: Mapping[int, Finding]
    sources: Mapping[int, Source]

    @classmethod
    def of(cls, table: Table, evidence: Evidence) -> "Proposal":
        existing = list(live_links(table.links.all()))
        findings = findings_of([evidence, *(link.evidence for link in existing)])
        return cls(table, evidence, existing, findings, table.live_sources().in_bulk())

    def _link(self, placement: Placement) -> Link:
        finding = self.findings[self.evidence.pk]
        if placement.offer not in finding.offers:
            choices = f"Choose from: {', '.join(finding.offers)}." if finding.offers else finding.verdict.sentence
            raise Refused.because(f"The evidence offers no {quote(placement.offer)}. {choices}")
        if placement.source and placement.source not in self.sources:
            raise Refused.because(f"This table has no source {placement.source}.")
        link = Link(table=self.table, evidence=self.evidence, offer=placement.offer, nominal=placement.nominal or "")
        link.source = self.sources.get(placement.source or 0)
        # Using the same evidence again must not undo a conversion.
        own = (each for each in self.existing if each.evidence_id == link.evidence_id)
        link.accepted = next((each.accepted for each in own if _place_of(each) == _place_of(link)), {})
        return link

    def links_for(self, placements: Sequence[Placement]) -> list[Link]:
        links: list[Link] = []
        for index, placement in enumerate(placements):
            with at_placement(index):
                link = self._link(placement)
                if _place_of(link) and _place_of(link) in map(_place_of, links):
                    raise Refused.because("Another value goes to the same place.")
            links.append(link)
        return links

    def refuse_unseen(self, links: Sequence[Link], precondition: Precondition) -> None:
        now = seen_places(self.table, (link.source for link in links if link.source))
        places = {f"{_place_of(link)}": link for link in links}
        unseen = {key: now[key] for key in places if key in now and precondition.seen.get(key, now[key]) != now[key]}
        if unseen:
            changes = (
                f"{places[key]} became “{held or 'blank'}” while you were editing." for key, held in unseen.items()
            )
            raise Conflict(list(map(Problem, changes)), unseen)

    def states(self, links: Sequence[Link]) -> list[LinkState]:
        """Of these, and then of the table's own links that they do not replace."""
        taken = set(map(_place_of, links))
        kept = [link for link in self.existing if _place_of(link) not in taken]
        return states_together([*links, *kept], self.findings)

    @cached_property
    def before(self) -> list[LinkState]:
        return self.states([])

    def refuse_faults(self, links: Sequence[Link], states: Sequence[LinkState]) -> None:
        """Those of the new links, and those that the new links bring about in others."""
        known = {state.link.pk for state in self.before if state.fault}
        for index, state in enumerate(states):
            if state.fault and index < len(links):
                raise Refused.because(state.fault, "placements", index)
            if state.fault and state.link.pk not in known:
                nominals = {each.key for each in self.findings[self.evidence.pk].nominals}
                cause = next((at for at, link in enumerate(links) if link.offer in nominals), 0)
                linked = f"{state.link}, from {quote(state.link.evidence.name)}, would no longer fit."
                raise Refused.because(f"{linked} {state.fault}", "placements", cause)

    def without_rows(self) -> "Proposal":
        """Enough to try a row on, since no row bears on another."""
        nominals = {(pk, each.key) for pk, finding in self.findings.items() for each in finding.nominals}
        return replace(self, existing=[link for link in self.existing if (link.evidence_id, link.offer) in nominals])

    def obstacle_to(self, placements: Sequence[Placement]) -> str:
        """Why they would be refused; blank if they would not."""
        try:
            links = self.links_for(placements)
            self.refuse_faults(links, self.states(links))
        except Refused as refusal:
            return refusal.problems[0].message
        return ""
