"""From stored evidence to its document and its result."""

import json
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Any

from analyses.common.remembered import Remembered
from analyses.core.errors import Refused
from analyses.core.evidence.findings import Finding, NoFinding
from analyses.core.fingerprints import digest
from analyses.core.kinds import Verdict
from analyses.evidence.models import Dataset, Evidence

# A long history takes seconds, and every page that rests on it asks.
_findings: Remembered[Finding] = Remembered(256)


def document_of(evidence: Evidence, datasets: Sequence[Dataset] | None = None) -> Any:
    ids = [each.pk for each in (evidence.live_datasets() if datasets is None else datasets)]
    batches = [
        each.batch()
        for start in range(0, len(ids), 500)
        for each in Dataset.objects.defer(None).filter(pk__in=ids[start : start + 500])
    ]
    if not batches:
        raise Refused.because("There are no data yet.")
    return evidence.header.document(batches)


def whole_finding(evidence: Evidence, datasets: Sequence[Dataset] | None = None) -> Finding:
    try:
        return evidence.header.evidence_kind.evaluate(document_of(evidence, datasets))
    except Refused as refusal:
        problem = refusal.problems[0]
        rows = [step for step in problem.path if isinstance(step, int)]
        cause = f"Row {rows[-1] + 1} of the data: {problem.message}" if rows else problem.message
        return NoFinding(
            name=evidence.name, verdict=Verdict(status="incomplete", sentence=f"No result. {cause}", detail="")
        )


def fingerprint(evidence: Evidence, datasets: Sequence[Dataset]) -> str:
    content = [evidence.stored(), [(each.digest, each.columns, each.condition) for each in datasets]]
    return digest(json.dumps(content, sort_keys=True))


def _finding(evidence: Evidence, datasets: Sequence[Dataset]) -> Finding:
    def calculate() -> Finding:
        finding = whole_finding(evidence, datasets)
        return finding.model_copy(update={"ranges": None}) if hasattr(finding, "ranges") else finding

    return _findings.get(fingerprint(evidence, datasets), calculate)


def datasets_of(ids: Iterable[int]) -> dict[int, list[Dataset]]:
    datasets = defaultdict(list)
    for dataset in Dataset.objects.filter(evidence__in=ids, deleted_at=None):
        datasets[dataset.evidence_id].append(dataset)
    return datasets


def findings_of(evidence: Iterable[Evidence]) -> dict[int, Finding]:
    """By id. A history's list of ranges is left out."""
    by_id = {each.pk: each for each in evidence}
    datasets = datasets_of(by_id)
    return {pk: _finding(each, datasets[pk]) for pk, each in by_id.items()}


def finding_of(evidence: Evidence) -> Finding:
    return findings_of([evidence])[evidence.pk]
