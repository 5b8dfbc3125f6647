"""Letting evidence give a shared source its size."""

from collections.abc import Mapping
from typing import Any

from analyses.accounts.models import User
from analyses.common.errors import WrongState
from analyses.core.errors import Refused, quote
from analyses.core.sharing.following import given_by_evidence
from analyses.core.validation import validate
from analyses.evidence.findings import finding_of
from analyses.evidence.models import Evidence
from analyses.projects.access import visible
from analyses.projects.journal import Journal, writing
from analyses.sharing.backing import backed, sized_offer
from analyses.sharing.inputs import EvidenceChoice
from analyses.sharing.models import SharedSource


def link_evidence(*, shared: SharedSource, actor: User, values: Mapping[str, Any]) -> SharedSource:
    with writing(shared, actor, SharedSource.editor) as (shared, journal):
        choice = validate(EvidenceChoice, values)
        evidence = visible(Evidence, actor).filter(pk=choice.evidence, concept__project=journal.project).first()
        if not evidence:
            raise Refused.because(f"The project has no evidence {choice.evidence}.", "evidence")
        set_evidence(journal, shared, evidence, choice.offer)
    return shared


def set_evidence(journal: Journal, shared: SharedSource, evidence: Evidence, key: str) -> None:
    """For other services, inside their own write."""
    offer = sized_offer(finding_of(evidence), key)
    given, held = given_by_evidence(offer), shared.values()
    if offer.source_class and not shared.source_class:
        given["class"] = offer.source_class
    if given["size"] != held["size"]:
        given["basis"] = ""  # it argued for the size that is replaced, and stays in the history
    shared.evidence, shared.offer = evidence, key
    _save(journal, shared, "linked evidence to", evidence)
    journal.update(shared, given)


def unlink_evidence(*, shared: SharedSource, actor: User) -> SharedSource:
    """It keeps the size that the evidence gives now."""
    with writing(shared, actor, SharedSource.editor) as (shared, journal):
        if not (evidence := shared.evidence):
            raise WrongState(f"{quote(shared.name)} follows no evidence.")
        catch_up(journal, shared)
        shared.evidence, shared.offer = None, ""
        _save(journal, shared, "unlinked evidence from", evidence)
    return shared


def catch_up(journal: Journal, shared: SharedSource) -> None:
    """Stores what its evidence gives now, so that the history has it. For other services, inside their own write."""
    if offer := backed(shared).offer:
        journal.update(shared, given_by_evidence(offer))


def _save(journal: Journal, shared: SharedSource, action: str, evidence: Evidence) -> None:
    shared.version += 1
    shared.save()
    journal.log(shared, action, new={"evidence": evidence.name})
