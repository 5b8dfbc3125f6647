"""Linking evidence to the S-N tests that give its curve, and monitoring to the table that gives its allowance."""

from collections.abc import Mapping
from typing import Any

from django.db.models import QuerySet

from analyses.accounts.models import User
from analyses.common.preconditions import UNCONDITIONAL, Precondition
from analyses.core.errors import Refused, quote
from analyses.core.evidence.histories import CurveSettings
from analyses.core.evidence.service.document import OF_A_TABLE, MonitoringSettings
from analyses.core.validation import validate
from analyses.evidence.findings import followed_of
from analyses.evidence.inputs import Leads
from analyses.evidence.models import OF_TESTS, Evidence
from analyses.projects.access import visible
from analyses.projects.journal import Journal, check_version, refuse_unseen, writing
from analyses.projects.models import Study
from analyses.tables.models import Table


def curves_for(evidence: Evidence, user: User) -> QuerySet[Evidence]:
    found = visible(Evidence, user).filter(concept__project=evidence.owning_project, settings__kind="sn-test")
    return found.order_by("id")


def tables_for(evidence: Evidence, user: User) -> QuerySet[Table]:
    found = visible(Table, user).filter(concept__project=evidence.owning_project).exclude(level="basic")
    return found.select_related("concept").order_by("concept", "id")


def _relink(journal: Journal, evidence: Evidence, name: str, lead: Study | None) -> None:
    before = getattr(evidence, name)
    setattr(evidence, name, lead)
    evidence.save(update_fields=[name])
    field = {"curve": "S-N tests", "monitored": "monitored table"}[name]
    journal.log(evidence, "changed", field=field, old=before and before.name, new=lead and lead.name)
    journal.revise(evidence)


def _choose_curve(journal: Journal, evidence: Evidence, chosen: int | None) -> None:
    settings = evidence.header.settings
    if not isinstance(settings, CurveSettings):
        raise Refused.because("Only a load history or monitoring has an S-N curve.", "curve")
    if not chosen:
        last = followed_of(evidence).settings
        _relink(journal, evidence, "curve", None)
        journal.update(evidence, {"settings": {key: last.get(key) for key in OF_TESTS}})
        return
    if not (tests := curves_for(evidence, journal.actor).filter(pk=chosen).first()):
        raise Refused.because(f"The project has no S-N tests {chosen}.", "curve")
    if settings.knees or settings.cut_off_cycles:
        raise Refused.because("Tests give one straight line. Remove the knees and the cut-off first.", "curve")
    unit = settings.unit or ("" if evidence.live_datasets().exists() else tests.header.settings.unit)
    journal.update(evidence, {"settings": {**dict.fromkeys(OF_TESTS), "unit": unit}})
    _relink(journal, evidence, "curve", tests)
    if fault := followed_of(evidence).leads[0].fault:
        raise Refused.because(fault, "curve")


def _choose_table(journal: Journal, evidence: Evidence, chosen: int | None) -> None:
    if not isinstance(evidence.header.settings, MonitoringSettings):
        raise Refused.because("Only monitoring can follow a table.", "monitored")
    table = tables_for(evidence, journal.actor).filter(pk=chosen).first() if chosen else None
    if chosen and not table:
        raise Refused.because(f"The project has no enhanced or probabilistic table {chosen}.", "monitored")
    journal.update(evidence, {"settings": dict.fromkeys(OF_A_TABLE)})
    _relink(journal, evidence, "monitored", table)


def choose_leads(
    *, record: Evidence, actor: User, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL
) -> Evidence:
    """A link takes the place of the typed values. A curve whose link is ended stays, as typed values."""
    with writing(record, actor, Evidence.editor) as (evidence, journal):
        check_version(evidence, precondition)
        for name, chosen in validate(Leads, values).model_dump(exclude_unset=True).items():
            before = getattr(evidence, name)
            deed = f"linked it to {quote(before.name)}" if before else "ended its link"
            refuse_unseen(name, before and before.pk, chosen, precondition, deed=deed)
            if chosen != (before and before.pk):
                (_choose_curve if name == "curve" else _choose_table)(journal, evidence, chosen)
    evidence.refresh_from_db(fields=["version"])
    return evidence
