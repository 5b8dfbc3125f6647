"""Stored tables with changes tried on them."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from analyses.core.errors import Refused, quote
from analyses.core.evidence.findings import RowOffer
from analyses.core.improvement.effects import Adjustment, Quantity, adjusted, changes_of, describe, new_values
from analyses.core.improvement.margins import Standing
from analyses.core.improvement.more_tests import MoreTests, Tested, more_tests
from analyses.core.improvement.room import Room, room_in_words, room_of
from analyses.core.standing import ResultStanding, ShownVerdict, StandingReason
from analyses.core.table.document import TableDocument
from analyses.core.table.evaluation import evaluate_table
from analyses.core.table.results import TableResult
from analyses.evidence.chain import LinkState, Review
from analyses.evidence.models import Evidence
from analyses.improvement.models import PlanAction, Proposal, Scenario
from analyses.projects.dependences import dependences_of
from analyses.projects.standings import evaluate_study
from analyses.sharing.chain import parted_from
from analyses.tables.sheets import Sheet


def standing_of(sheet: Sheet) -> ResultStanding:
    """Whatever is tried on a table is no more current than the table."""
    return evaluate_study(sheet.table).standing


def room_as_shown(room: Room, result: TableResult, standing: ResultStanding) -> list[tuple[str, str]]:
    if standing.is_current:
        return room_in_words(room, result)
    words = room_in_words(room.model_copy(update={"approved_with_full_knowledge": None}), result)
    return [("Not current", "These figures may change once the doubts about the table are settled."), *words]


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

    def shown(self, standing: ResultStanding) -> ShownVerdict:
        """From the table's standing, whose prospect is for the table without these changes."""
        return (replace(standing, prospect=None) if self.values else standing).show(self.result.verdict)

    def standing_once_applied(self) -> ResultStanding:
        """A value that is written over what another study gives leaves the table stale."""
        table, standing = self.sheet.table, standing_of(self.sheet)
        changed = {each: value for each, value in self.values.items() if value != each.value_in(self.sheet.document)}
        nominals, rows = changes_of(self.sheet.document, changed)
        keys = {self.sheet.sources[row].pk: changes.keys() for row, changes in rows.items()}
        origins = [
            link.evidence.name
            for link in table.links.select_related("evidence")
            if (keys.get(link.source_id, set()) & link.accepted.keys() if link.source_id else link.nominal in nominals)
        ]
        whole = [each.on for each in dependences_of([table.pk]) if each.part is None] if nominals else []
        origins += [study.name for study in whole if not isinstance(study, Evidence)]
        origins += parted_from(table, self.document)
        reasons = [
            StandingReason(standing="stale", sentence=f"The table would no longer agree with {quote(name)}.")
            for name in dict.fromkeys(origins)
        ]
        return replace(standing, reasons=(*standing.reasons, *reasons))

    def room(self) -> Room | None:
        return room_of(self.document, self.result) if self.result.complete else None


@dataclass(frozen=True)
class Tried:
    """A scenario or an action, on the table as it stands now. One that has been applied is not tried again."""

    proposal: Proposal
    trial: Trial | None
    adjustments: list[Adjustment] = field(default_factory=list)
    fault: str = ""

    @property
    def account(self) -> str:
        """What it would do, what it did, or why it cannot be applied."""
        if applied_at := self.proposal.applied_at:
            made = "; ".join(self.proposal.changes_made) or "the table's history has the old values"
            return f"Applied on {applied_at:%Y-%m-%d}: {made}."
        return f"{'; '.join(self.trial.changes)}." if self.trial else self.fault


def try_all(sheet: Sheet, proposals: Iterable[Proposal]) -> list[Tried]:
    live = [proposal for proposal in proposals if not proposal.deleted_at]
    actions = list(sheet.table.plan_actions.filter(deleted_at=None).prefetch_related("plans")) if live else []

    def tried(proposal: Proposal) -> Tried:
        if proposal.applied_at:
            return Tried(proposal, None)
        try:
            adjustments, values = proposal.tried_on(sheet)
            if isinstance(proposal, PlanAction):
                _refuse_if_excluded(proposal, actions)
            elif isinstance(proposal, Scenario):
                _refuse_if_outdated(sheet, proposal, values, actions)
        except Refused as refusal:
            return Tried(proposal, None, fault=refusal.problems[0].message)
        return Tried(proposal, Trial(sheet, values), adjustments)

    return list(map(tried, live))


def _refuse_if_excluded(action: PlanAction, actions: list[PlanAction]) -> None:
    for done in actions:
        if done.applied_at and (done.pk in action.excludes or action.pk in done.excludes):
            raise Refused.because(f"It cannot be combined with {quote(done.name)}, which is done.")


def _refuse_if_outdated(
    sheet: Sheet, scenario: Scenario, values: Mapping[Quantity, float], actions: list[PlanAction]
) -> None:
    """A kept plan marks its actions as done, so it must still do just what those that are left would do."""
    if not (own := [action for action in actions if scenario in action.plans.all()]):
        return
    left = [action for action in own if not action.applied_at]
    for action in left:
        _refuse_if_excluded(action, actions)
    now = new_values(sheet.document, [each for action in left for each in action.tried_on(sheet)[0]])
    expected = {**{each: each.value_in(sheet.document) or 0 for each in values}, **now}
    if expected.keys() != values.keys() or not all(math.isclose(expected[each], values[each]) for each in values):
        raise Refused.because("The table or the actions have changed since this plan was kept. Keep the plan again.")
    if not left:
        raise Refused.because("All its actions are done.")


def gains_from_tests(sheet: Sheet, links: Iterable[LinkState] | None = None) -> list[MoreTests]:
    """`links` are the table's own, from a caller that has them."""
    from_evidence = {
        sheet.positions[state.link.source_id]: Tested(state.link.evidence_id, state.offer.tests)
        for state in (Review.of(sheet).states if links is None else links)
        if state.link.source_id
        and state.status == "current"
        and isinstance(state.offer, RowOffer)
        and state.offer.tests
    }
    return more_tests(sheet.document, from_evidence, [source.share or 0 for source in sheet.result.sources])
