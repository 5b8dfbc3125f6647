"""Settings that evidence takes from other studies: a curve from S-N tests, and an allowance from a table."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from django.db.models import Q

from analyses.core.errors import Refused, quote
from analyses.core.evidence.findings import Finding, NominalOffer
from analyses.core.evidence.fitted_curve import curve_from
from analyses.core.evidence.histories import CurveSettings
from analyses.core.evidence.service.allowance import Design, allowance_of
from analyses.core.evidence.service.document import MonitoringSettings
from analyses.core.evidence.service.evaluation import require_curve
from analyses.core.evidence.settings import Settings
from analyses.core.formatting import significant
from analyses.evidence.models import Evidence, Link
from analyses.projects.models import Study
from analyses.projects.studies import STUDY_KINDS

FindingsOf = Callable[[Iterable[Evidence]], Mapping[int, Finding]]

CURVE, ALLOWANCE = "The S-N curve", "The allowed damage"


@dataclass(frozen=True)
class Lead:
    """One study that is followed, as it is now."""

    subject: str
    on: Study
    basis: str = ""
    fault: str = ""


@dataclass
class Followed:
    leads: list[Lead] = field(default_factory=list)
    settings: dict[str, Any] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)

    @property
    def fault(self) -> str:
        return next((lead.fault for lead in self.leads if lead.fault), "")

    def put_into(self, settings: Settings) -> Settings:
        if self.fault:
            raise Refused.because(self.fault)
        return settings.model_copy(update=self.settings)


def _refuse_deleted(study: Study) -> None:
    if study.deleted_at or study.concept.deleted_at:
        raise Refused.because(f"It follows {quote(study.name)}, which is deleted. Restore that, or choose another.")


def _follow_curves(evidence: Sequence[Evidence], followed: Mapping[int, Followed], findings_of: FindingsOf) -> None:
    tests = Evidence.objects.select_related("concept").in_bulk({each.curve_id for each in evidence})
    findings = findings_of(each for each in tests.values() if each.settings["kind"] == "sn-test")
    for each in evidence:
        own, on, settings = followed[each.pk], tests[each.curve_id], each.header.settings
        try:
            _refuse_deleted(on)
            if on.pk not in findings or not isinstance(settings, CurveSettings):
                raise Refused.because(f"{quote(on.name)} can give it no curve. Choose other tests.")
            own.settings |= curve_from(findings[on.pk], settings)
        except Refused as refusal:
            own.leads.append(Lead(CURVE, on, fault=refusal.problems[0].message))
            continue
        exponent, strength = (significant(own.settings[key], 4) for key in ("exponent", "strength"))
        basis = (
            f"The median line: k = {exponent}, and a stress {settings.measure} of {settings.amount(strength)} at "
            f"{settings.reference_cycles:,.15g} cycles."
        )
        own.leads.append(Lead(CURVE, on, basis))


def _designs(ids: set[int], findings_of: FindingsOf) -> dict[int, Design]:
    """Monitoring gives no nominal value, so following these links comes to an end."""
    nominal = Link.objects.filter(~Q(nominal=""), ~Q(evidence__settings__kind="monitoring"), table__in=ids)
    links = list(nominal.select_related("evidence"))
    findings = findings_of(link.evidence for link in links)
    curves = followed_by([link.evidence for link in links], findings_of)
    known: dict[int, dict[str, Any]] = defaultdict(dict)
    for link in links:
        if link.nominal == "load" and findings[link.evidence_id].verdict.status == "incomplete":
            known[link.table_id]["silent_source"] = link.evidence.name
        if not isinstance(offer := findings[link.evidence_id].offers.get(link.offer), NominalOffer):
            continue
        if link.nominal in ("load", "strength"):
            known[link.table_id][link.nominal] = offer
        if link.nominal in ("load", "life") and isinstance(settings := link.evidence.header.settings, CurveSettings):
            known[link.table_id]["curve"] = curves[link.evidence_id].put_into(settings)
    evaluations = STUDY_KINDS["table"].evaluations(list(ids))
    return {pk: Design(each.document, each.result, **known[pk]) for pk, each in evaluations.items()}


def _follow_tables(evidence: Sequence[Evidence], followed: Mapping[int, Followed], findings_of: FindingsOf) -> None:
    ids = {each.monitored_id for each in evidence if each.monitored_id}
    tables, designs = Study.objects.select_related("concept").in_bulk(ids), _designs(ids, findings_of)
    for each in evidence:
        own, on = followed[each.pk], tables[each.monitored_id]
        try:
            _refuse_deleted(on)
            if own.fault:  # that of its curve, which is told once
                own.leads.append(Lead(ALLOWANCE, on))
                continue
            settings = own.put_into(each.header.settings)
            assert isinstance(settings, MonitoringSettings)
            require_curve(settings)
            allowance = allowance_of(settings, designs[on.pk])
        except Refused as refusal:
            own.leads.append(Lead(ALLOWANCE, on, fault=refusal.problems[0].message))
            continue
        own.settings |= allowance.settings
        own.warnings += allowance.warnings
        own.leads.append(Lead(ALLOWANCE, on, allowance.basis))


def followed_by(evidence: Sequence[Evidence], findings_of: FindingsOf) -> dict[int, Followed]:
    """By id. `findings_of` is passed in, since findings in turn need what is followed."""
    by_id = {each.pk: each for each in evidence}
    followed = {pk: Followed() for pk in by_id}
    summed = [each for each in by_id.values() if each.settings["kind"] in ("load-history", "monitoring")]
    if with_curves := [each for each in summed if each.curve_id]:
        _follow_curves(with_curves, followed, findings_of)
    if with_tables := [each for each in summed if each.is_monitoring and each.monitored_id]:
        _follow_tables(with_tables, followed, findings_of)
    return followed
