"""Evidence as one kind of study."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from django.conf import settings

from analyses.core.errors import Refused
from analyses.core.evidence.kinds import EVIDENCE_KINDS
from analyses.core.kinds import AnyEvaluation, Evaluation
from analyses.core.standing import ResultProvenance, ResultStanding
from analyses.evidence.findings import (
    datasets_of,
    document_of,
    findings_of,
    fingerprint,
    followed_of,
    site_of,
    sites_of,
)
from analyses.evidence.following import followed_by
from analyses.evidence.models import Evidence
from analyses.evidence.offers import life_offers
from analyses.evidence.services.data import import_evidence
from analyses.projects.studies import Evaluated, FailureOffers, StudyKind

_MOST_FROZEN_ROWS = 20_000


def _evaluations(ids: Sequence[int]) -> dict[int, AnyEvaluation]:
    """Their documents are only the headers."""
    evidence = list(Evidence.objects.filter(pk__in=ids))
    findings, datasets, sites = findings_of(evidence), datasets_of(ids), sites_of(evidence)
    followed = followed_by(evidence, findings_of)

    def evaluation(each: Evidence) -> AnyEvaluation:
        inputs = fingerprint(each, datasets[each.pk], sites.get(each.pk), followed[each.pk])
        provenance = ResultProvenance(fingerprint=inputs, version=settings.VERSION)
        kind = each.header.evidence_kind.document_kind
        return Evaluation(kind, each.header, findings[each.pk], ResultStanding(provenance=provenance))

    return {each.pk: evaluation(each) for each in evidence}


def _exported(entry: Evaluated) -> AnyEvaluation:
    return replace(entry.evaluation, document=document_of(Evidence.objects.get(pk=entry.study.pk)))


def _inputs(entry: Evaluated) -> dict[str, Any]:
    """Long data stand only as their checksums. The project keeps them, also when they are deleted."""
    evidence = Evidence.objects.get(pk=entry.study.pk)
    datasets, header = list(evidence.live_datasets()), evidence.values()
    inputs = {"name": header["name"], "description": header["description"], **header["settings"]}
    inputs |= followed_of(evidence).settings
    with suppress(Refused):
        if site := site_of(evidence):
            inputs["scatter_diagram"] = site.waves().scatter_diagram.model_dump(mode="json")
        if sum(each.count for each in datasets) <= _MOST_FROZEN_ROWS:
            inputs = document_of(evidence, datasets).model_dump(mode="json")
    return {**inputs, "data": [{**each.values(), "rows": each.count, "sha256": each.digest} for each in datasets]}


EVIDENCE_STUDY = StudyKind(
    name="evidence",
    document_kinds=[kind.document_kind for kind in EVIDENCE_KINDS.values()],
    evaluations=_evaluations,
    create=import_evidence,
    new_route="evidence-kinds",
    new_label="New evidence",
    inputs=_inputs,
    exported=_exported,
    failure_offers=FailureOffers("Life data", life_offers, gives_lives=True),
)
