"""Every kind of evidence."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Annotated, Any, Union

from pydantic import Discriminator, Tag

from analyses.core.blocks import Block, Heading, Paragraph
from analyses.core.evidence import (
    annual_maxima,
    damage,
    experiments,
    fatigue_limits,
    histories,
    outside_runs,
    samples,
    sn_tests,
    threshold_peaks,
)
from analyses.core.evidence.cycling import evaluation as cycling
from analyses.core.evidence.cycling.document import CyclingDocument, CyclingSettings
from analyses.core.evidence.findings import Finding, finding_headline, finding_report, finding_summary
from analyses.core.evidence.inputs_shown import data_blocks, is_printed, settings_facts
from analyses.core.evidence.lives import evaluation as lives
from analyses.core.evidence.lives.document import LifeDocument, LifeSettings
from analyses.core.evidence.lives.results import LifeResult
from analyses.core.evidence.sea import evaluation as sea
from analyses.core.evidence.sea.document import SeaDocument, SeaSettings
from analyses.core.evidence.sea.results import SeaResult
from analyses.core.evidence.service import evaluation as service
from analyses.core.evidence.service.document import MonitoringDocument, MonitoringSettings
from analyses.core.evidence.service.results import MonitoringResult
from analyses.core.evidence.settings import Batch, Document, Settings, Titled
from analyses.core.kinds import DocumentKind
from analyses.core.validation import validate, variant_tag


@dataclass(frozen=True)
class EvidenceKind:
    settings: type[Settings]
    document: type[Any]
    result: type[Finding]
    evaluate: Callable[[Any], Finding]
    method: str

    @property
    def name(self) -> str:
        return str(self.settings.model_fields["kind"].default)

    def _report(self, document: Any, finding: Finding) -> list[Block]:
        """Stored evidence comes as its header, and its app adds the data."""
        settings = getattr(document, "settings", document)
        blocks = [settings_facts(self.settings, settings), *finding_report(document, finding)]
        batches = document.batches() if isinstance(document, Document) else []
        if is_printed(settings, sum(map(len, batches))):
            blocks += [block for batch in batches for block in data_blocks(settings, batch, "Data")]
        return blocks

    @cached_property
    def document_kind(self) -> DocumentKind[Any, Any]:
        label = self.settings.label
        return DocumentKind(
            self.name,
            self.document,
            self.result,
            self.evaluate,
            lambda document, finding: finding_headline(label, document.description, finding),
            finding_summary,
            self._report,
            [Heading(label), Paragraph(self.method)],
        )


_KINDS = [
    EvidenceKind(
        samples.SampleSettings, samples.SampleDocument, samples.SampleResult, samples.evaluate_sample, samples.METHOD
    ),
    EvidenceKind(
        sn_tests.SnSettings, sn_tests.SnDocument, sn_tests.SnResult, sn_tests.evaluate_sn_tests, sn_tests.METHOD
    ),
    EvidenceKind(
        fatigue_limits.FatigueLimitSettings,
        fatigue_limits.FatigueLimitDocument,
        fatigue_limits.FatigueLimitResult,
        fatigue_limits.evaluate_fatigue_limit,
        fatigue_limits.METHOD,
    ),
    EvidenceKind(
        histories.HistorySettings,
        histories.HistoryDocument,
        damage.HistoryResult,
        damage.evaluate_history,
        damage.METHOD,
    ),
    EvidenceKind(
        annual_maxima.AnnualMaximaSettings,
        annual_maxima.AnnualMaximaDocument,
        annual_maxima.AnnualMaximaResult,
        annual_maxima.evaluate_annual_maxima,
        annual_maxima.METHOD,
    ),
    EvidenceKind(
        threshold_peaks.PeakSettings,
        threshold_peaks.PeakDocument,
        threshold_peaks.PeakResult,
        threshold_peaks.evaluate_peaks,
        threshold_peaks.METHOD,
    ),
    EvidenceKind(
        experiments.ExperimentSettings,
        experiments.ExperimentDocument,
        experiments.ExperimentResult,
        experiments.evaluate_experiment,
        experiments.METHOD,
    ),
    EvidenceKind(
        outside_runs.OutsideSettings,
        outside_runs.OutsideDocument,
        outside_runs.OutsideResult,
        outside_runs.evaluate_outside_runs,
        outside_runs.METHOD,
    ),
    EvidenceKind(SeaSettings, SeaDocument, SeaResult, sea.evaluate_sea_states, sea.METHOD),
    EvidenceKind(LifeSettings, LifeDocument, LifeResult, lives.evaluate_life_data, lives.METHOD),
    EvidenceKind(
        CyclingSettings, CyclingDocument, cycling.CyclingResult, cycling.evaluate_power_cycling, cycling.METHOD
    ),
    EvidenceKind(MonitoringSettings, MonitoringDocument, MonitoringResult, service.evaluate_monitoring, service.METHOD),
]
EVIDENCE_KINDS = {kind.name: kind for kind in _KINDS}

if TYPE_CHECKING:
    AnySettings = Settings
else:
    AnySettings = Annotated[
        Union[*(Annotated[kind.settings, Tag(variant_tag(kind.name))] for kind in _KINDS)],
        Discriminator(
            lambda given: variant_tag(
                f"{given.get('kind') if isinstance(given, dict) else getattr(given, 'kind', None)}"
            ),
            custom_error_type="evidence_kind",
            custom_error_message=f"Give an object whose kind is one of: {', '.join(EVIDENCE_KINDS)}",
        ),
    ]


class EvidenceHeader(Titled):
    """Everything about a piece of evidence but its data."""

    settings: AnySettings

    @classmethod
    def of(cls, document: Any) -> "EvidenceHeader":
        settings = document.model_dump(mode="json", include=set(EVIDENCE_KINDS[document.kind].settings.model_fields))
        return validate(cls, {"name": document.name, "description": document.description, "settings": settings})

    @property
    def evidence_kind(self) -> EvidenceKind:
        return EVIDENCE_KINDS[self.settings.kind]

    def document(self, batches: Sequence[Batch]) -> Any:
        title = {"name": self.name, "description": self.description}
        return validate(
            self.evidence_kind.document, {**title, **self.settings.model_dump(), **self.settings.data_keys(batches)}
        )
