"""From stored evidence to its document and its result."""

import json
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from analyses.common.remembered import Remembered
from analyses.core.errors import Refused, quote
from analyses.core.evidence.findings import Finding, NoFinding
from analyses.core.evidence.sea.results import SeaResult
from analyses.core.evidence.sea.weighting import at_site
from analyses.core.evidence.service.document import MonitoringSettings
from analyses.core.fingerprints import digest
from analyses.core.kinds import Verdict
from analyses.evidence.following import Followed, followed_by
from analyses.evidence.models import Dataset, Evidence
from analyses.evidence.monitoring import monitored_finding

# A long history takes seconds, and every page that rests on it asks.
_findings: Remembered[Finding] = Remembered(256)
_NO_RESULT = "No result. "


@dataclass(frozen=True)
class Site:
    """The sea states that weight a history, as they are now."""

    evidence: Evidence
    datasets: Sequence[Dataset]

    @property
    def is_deleted(self) -> bool:
        return bool(self.evidence.deleted_at or self.evidence.concept.deleted_at)

    def waves(self) -> SeaResult:
        name = quote(self.evidence.name)
        if self.is_deleted:
            raise Refused.because(f"Its site {name} is deleted. Restore it, or choose another.")
        if self.evidence.settings["kind"] != "sea-states":
            raise Refused.because(f"Its site {name} holds no sea states. Choose another.")
        if not isinstance(finding := _finding(self.evidence, self.datasets, None, Followed()), SeaResult):
            cause = finding.verdict.sentence.removeprefix(_NO_RESULT)
            raise Refused.because(f"Its site {name} gives no scatter diagram. {cause}")
        return finding


def sites_of(evidence: Iterable[Evidence]) -> dict[int, Site]:
    """By the id of each history that has one."""
    wanted = {each.pk: each.site_id for each in evidence if each.site_id}
    if not wanted:
        return {}
    sites = Evidence.objects.select_related("concept").in_bulk(set(wanted.values()))
    datasets = datasets_of(sites)
    return {pk: Site(sites[site], datasets[site]) for pk, site in wanted.items()}


def site_of(evidence: Evidence) -> Site | None:
    return sites_of([evidence]).get(evidence.pk)


def followed_of(evidence: Evidence) -> Followed:
    return followed_by([evidence], findings_of)[evidence.pk]


def document_of(
    evidence: Evidence,
    datasets: Sequence[Dataset] | None = None,
    site: Site | None = None,
    followed: Followed | None = None,
) -> Any:
    """It holds what it takes from a site, from tests or from a table, so that it stands alone."""
    names = {each.pk: each.name for each in (evidence.live_datasets() if datasets is None else datasets)}
    ids, header = list(names), evidence.header
    batches = {
        each.pk: each.batch()
        for start in range(0, len(ids), 500)
        for each in Dataset.objects.defer(None).filter(pk__in=ids[start : start + 500])
    }
    if not batches:
        raise Refused.because("There are no data yet.")
    header = header.model_copy(update={"settings": (followed or followed_of(evidence)).put_into(header.settings)})
    if not (site := site or site_of(evidence)):
        return header.document(list(batches.values()))
    waves = site.waves()
    settings = header.settings.model_copy(update={"scatter_diagram": waves.scatter_diagram})
    placed = [at_site(batch, names[pk], waves) for pk, batch in batches.items()]
    return header.model_copy(update={"settings": settings}).document(placed)


def whole_finding(
    evidence: Evidence,
    datasets: Sequence[Dataset] | None = None,
    site: Site | None = None,
    followed: Followed | None = None,
) -> Finding:
    followed = followed or followed_of(evidence)
    try:
        if isinstance(settings := followed.put_into(evidence.header.settings), MonitoringSettings):
            held = list(evidence.live_datasets()) if datasets is None else datasets
            finding = monitored_finding(evidence.name, settings, held)
            return finding.model_copy(update={"warnings": [*followed.warnings, *finding.warnings]})
        return evidence.header.evidence_kind.evaluate(document_of(evidence, datasets, site, followed))
    except Refused as refusal:
        problem = refusal.problems[0]
        rows = [step for step in problem.path if isinstance(step, int)]
        cause = f"Row {rows[-1] + 1} of the data: {problem.message}" if rows else problem.message
        return NoFinding(
            name=evidence.name, verdict=Verdict(status="incomplete", sentence=_NO_RESULT + cause, detail="")
        )


def fingerprint(
    evidence: Evidence, datasets: Sequence[Dataset], site: Site | None = None, followed: Followed | None = None
) -> str:
    content: list[Any] = [evidence.stored(), [(each.digest, each.columns, each.condition) for each in datasets]]
    if site:  # the names of the data then tell their sea states
        content += [fingerprint(site.evidence, site.datasets), site.is_deleted, [each.name for each in datasets]]
    if followed and followed.leads:
        content += [followed.settings, followed.warnings, followed.fault]
    return digest(json.dumps(content, sort_keys=True))


def _finding(evidence: Evidence, datasets: Sequence[Dataset], site: Site | None, followed: Followed) -> Finding:
    def calculate() -> Finding:
        finding = whole_finding(evidence, datasets, site, followed)
        return finding.model_copy(update={"ranges": None}) if hasattr(finding, "ranges") else finding

    return _findings.get(fingerprint(evidence, datasets, site, followed), calculate)


def datasets_of(ids: Iterable[int]) -> dict[int, list[Dataset]]:
    datasets = defaultdict(list)
    for dataset in Dataset.objects.filter(evidence__in=ids, deleted_at=None):
        datasets[dataset.evidence_id].append(dataset)
    return datasets


def findings_of(evidence: Iterable[Evidence]) -> dict[int, Finding]:
    """By id. A history's list of ranges is left out."""
    by_id = {each.pk: each for each in evidence}
    datasets, sites = datasets_of(by_id), sites_of(by_id.values())
    followed = followed_by(list(by_id.values()), findings_of)
    return {pk: _finding(each, datasets[pk], sites.get(pk), followed[pk]) for pk, each in by_id.items()}


def finding_of(evidence: Evidence) -> Finding:
    return findings_of([evidence])[evidence.pk]
