"""Stored tables with changes tried on them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from analyses.core.errors import Refused
from analyses.core.evidence.findings import RowOffer
from analyses.core.improvement.effects import Adjustment, Quantity, adjusted, describe
from analyses.core.improvement.margins import Standing
from analyses.core.improvement.more_tests import MoreTests, Tested, more_tests
from analyses.core.improvement.room import Room, room_of
from analyses.core.table.document import TableDocument
from analyses.core.table.evaluation import evaluate_table
from analyses.core.table.results import TableResult
from analyses.evidence.chain import Review
from analyses.improvement.models import Proposal
from analyses.tables.sheets import Sheet


@dataclass(frozen=True)
class Trial:
    sheet: Sheet
    values: Mapping[Quantity, float]

    @cached_property
    def document(self) -> TableDocument:
        return adjusted(self.sheet.document, self.values)

    @cached_property
    def result(self) -> TableResult:
        return evaluate_table(self.document)

    @property
    def standing(self) -> Standing:
        return Standing.of(self.document, self.result)

    @property
    def changes(self) -> list[str]:
        return describe(self.sheet.document, self.values)

    def room(self) -> Room | None:
        return room_of(self.document, self.result) if self.result.complete else None


@dataclass(frozen=True)
class Tried:
    """A scenario or an action, on the table as it stands now."""

    proposal: Proposal
    trial: Trial | None
    adjustments: list[Adjustment] = field(default_factory=list)
    fault: str = ""


def try_all(sheet: Sheet, proposals: Iterable[Proposal]) -> list[Tried]:
    def tried(proposal: Proposal) -> Tried:
        try:
            adjustments, values = proposal.tried_on(sheet)
        except Refused as refusal:
            return Tried(proposal, None, fault=refusal.problems[0].message)
        return Tried(proposal, Trial(sheet, values), adjustments)

    return [tried(proposal) for proposal in proposals if not proposal.deleted_at]


def gains_from_tests(sheet: Sheet) -> list[MoreTests]:
    from_evidence = {
        sheet.positions[state.link.source_id]: Tested(state.link.evidence_id, state.offer.tests)
        for state in Review.of(sheet).states
        if state.link.source_id
        and state.status == "current"
        and isinstance(state.offer, RowOffer)
        and state.offer.tests
    }
    return more_tests(sheet.document, from_evidence, [source.share or 0 for source in sheet.result.sources])
