from functools import partial
from typing import Any

from django.http import HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, PolymorphicProxySerializer, extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from analyses.accounts.authentication import actor_of
from analyses.common.api.messages import body, if_match, versioned
from analyses.common.api.protocol import StrictJSONParser
from analyses.common.api.uploads import FILE_BODY, FILE_PARSERS, flag_in, uploaded
from analyses.core.errors import printable
from analyses.core.evidence.findings import NoFinding
from analyses.core.evidence.kinds import EVIDENCE_KINDS, EvidenceHeader
from analyses.core.evidence.settings import Condition, Settings
from analyses.core.exchange.reading import IGNORED, Choices
from analyses.core.exchange.recipes import Reader
from analyses.core.kinds import read_document
from analyses.core.typed_numbers import parse_printed_number
from analyses.evidence.findings import document_of, finding_of, whole_finding
from analyses.evidence.inputs import Leads, SiteChoice
from analyses.evidence.models import Dataset, Evidence
from analyses.evidence.serializers import NewData, PlannedRuns, StoredDatasetSerializer, StoredEvidenceSerializer
from analyses.evidence.services import data
from analyses.evidence.services.following import choose_leads
from analyses.evidence.services.runs import update_evidence
from analyses.evidence.services.sites import choose_site
from analyses.evidence.services.uploads import add_file, start_of
from analyses.evidence.sheets import waves_of
from analyses.evidence.views import data as data_views
from analyses.jobs.api import accepted
from analyses.jobs.models import Job
from analyses.jobs.serializers import JobSerializer
from analyses.projects.api.base import PartList, RecordDetail, RecordFilter, RecordRestore, RecordView
from analyses.projects.api.results import stored, with_standing
from analyses.projects.standings import evaluate_study
from analyses.readings.queries import CORRECTIONS, PREVIEW, SAVED, choices_in, save_if_asked, with_saved
from analyses.readings.serializers import ReadingReport
from analyses.tables.serializers import ChartFigure, Charts

_KINDS = EVIDENCE_KINDS.values()
_CSV = {(200, "text/csv"): OpenApiTypes.BINARY}
_NUMBERS = [name for name in Condition.model_fields if name not in ("name", "start")]
_FILE_OPTIONS = [
    OpenApiParameter("filename", description="Names the data."),
    OpenApiParameter("replace", bool),
    OpenApiParameter("repeats", enum=["refuse", "update", "add"], description="If the file repeats earlier rows."),
    *CORRECTIONS,
    *SAVED,
    PREVIEW,
    OpenApiParameter("date_order", enum=["day-first", "month-first"]),
    OpenApiParameter("condition", description="Its name, for a load history."),
    OpenApiParameter("start", description="Of monitoring data, such as 2026-05-01T12:00Z."),
    *(OpenApiParameter(name, float) for name in _NUMBERS),
]


def _any_of(name: str, models: list[Any]) -> PolymorphicProxySerializer:
    return PolymorphicProxySerializer(name, models, None)


class ConceptEvidence(PartList):
    """A concept's evidence. Any table in the project can use it."""

    model = Evidence
    serializer_class = StoredEvidenceSerializer
    filterset_class = RecordFilter

    @extend_schema(
        request=_any_of("NewEvidence", [EvidenceHeader, *(kind.document for kind in _KINDS)]),
        responses={201: StoredEvidenceSerializer},
    )
    def post(self, request: Request, pk: int) -> Response:
        """Make evidence from a whole document, or from `settings` alone, with its data to come."""
        concept, actor, given = self.parent_part(Evidence.editor), actor_of(request), body(request)
        if "settings" in given:
            return self.created(data.create_evidence(concept=concept, actor=actor, values=given))
        _, document = read_document(given, {kind.name: kind.document_kind for kind in _KINDS})
        return self.created(data.import_evidence(concept=concept, actor=actor, document=document))


class EvidenceView(RecordView):
    model = Evidence
    serializer_class = StoredEvidenceSerializer


class EvidenceDetail(EvidenceView, RecordDetail):
    update = staticmethod(update_evidence)


class EvidenceRestore(EvidenceView, RecordRestore):
    pass


class Document(EvidenceView):
    @extend_schema(responses=_any_of("EvidenceDocument", [kind.document for kind in _KINDS]))
    def get(self, request: Request, pk: int) -> Response:
        """With all its data, as `vmea evaluate` takes it."""
        evidence = self.record()
        return versioned(request, document_of(evidence).model_dump(mode="json", exclude_none=True), evidence.version)


class Result(EvidenceView):
    @extend_schema(responses=_any_of("EvidenceResult", [stored(NoFinding), *(stored(kind.result) for kind in _KINDS)]))
    def get(self, request: Request, pk: int) -> Response:
        """The fit, and the `rows` and `nominals` that it offers. Data that give none yield the kind `no-result`."""
        evidence = self.record()
        evaluation = evaluate_study(evidence)
        whole = evaluation.result if evidence.is_monitoring else whole_finding(evidence)
        whole = whole.model_copy(update={"warnings": evaluation.result.warnings})  # with those from what it rests on
        return versioned(request, with_standing(evaluation, whole), evidence.version)


class EvidenceCharts(EvidenceView):
    @extend_schema(responses=Charts)
    def get(self, request: Request, pk: int) -> Response:
        """The page's charts, as Plotly figures."""
        return Response(Charts(charts=list(map(ChartFigure.of, finding_of(self.record()).display.charts))).model_dump())


class Runs(EvidenceView):
    @extend_schema(responses=PlannedRuns)
    def get(self, request: Request, pk: int) -> Response:
        """The runs to make, for an experiment, an outside program or a site's sea states."""
        evidence = self.record()
        settings = evidence.header.settings
        if settings.kind == "sea-states":
            keys, states = (
                ["height", "zero_crossing_period", "peak_period", "peak_enhancement"],
                waves_of(evidence).runs,
            )
            values = [[getattr(run, key) for key in keys] for run in states]
            return Response(PlannedRuns(inputs=keys, runs=values, names=[run.name for run in states]).model_dump())
        runs = settings.planned_runs()
        return Response(
            PlannedRuns(inputs=[each.key for each in settings.columns()[:-1] if runs], runs=runs).model_dump()
        )


class Spectra(EvidenceView):
    @extend_schema(responses=_CSV)
    def get(self, request: Request, pk: int) -> HttpResponse:
        """The wave spectrum of each of a site's runs."""
        return data_views.spectra(request, pk)


class SiteOfHistory(EvidenceView):
    @extend_schema(request=SiteChoice, responses=StoredEvidenceSerializer)
    def put(self, request: Request, pk: int) -> Response:
        """Weight a load history by a site's sea states, which it then follows. Each history finds its own cell."""
        history = choose_site(
            record=self.record(), actor=actor_of(request), values=body(request), precondition=if_match(request)
        )
        return versioned(request, StoredEvidenceSerializer(history).data, history.version)


class LeadsOfEvidence(EvidenceView):
    @extend_schema(request=Leads, responses=StoredEvidenceSerializer)
    def patch(self, request: Request, pk: int) -> Response:
        """Take the curve from S-N tests, or monitoring's allowance from a table. The evidence then follows them."""
        evidence = choose_leads(
            record=self.record(), actor=actor_of(request), values=body(request), precondition=if_match(request)
        )
        return versioned(request, StoredEvidenceSerializer(evidence).data, evidence.version)


def _choices_in(request: Request, settings: Settings, read: Reader) -> Choices:
    """`columns` may also name each column's letter by its key: `values=C,times=none`."""
    pairs = [part.rpartition("=") for part in request.GET.get("columns", "").split(",") if part.strip()]
    choices, letters = choices_in(request), {key.strip(): letter.strip().upper() for key, _, letter in pairs}
    if not letters or not letters.keys() <= {each.key for each in settings.columns()}:
        return choices
    choices = choices.model_copy(update={"columns": {at: key for key, at in letters.items() if at != "NONE"}})
    unwanted = {key for key, at in letters.items() if at == "NONE"}
    while unwanted and (found := [each.letter for each in read(choices).columns if each.role in unwanted]):
        if choices.columns.keys() >= set(found):
            break
        choices = choices.model_copy(update={"columns": choices.columns | dict.fromkeys(found, IGNORED)})
    return choices


def _upload_in(request: Request, filename: str, choices: Choices) -> dict[str, Any]:
    numbers = {name: parse_printed_number(request.GET.get(name, "")) for name in _NUMBERS}
    return {
        "name": printable(filename, 190),
        "replace": flag_in(request, "replace"),
        "repeats": request.GET.get("repeats", "refuse"),
        "condition": {"name": request.GET.get("condition", ""), "start": request.GET.get("start"), **numbers},
        "corrections": choices.model_dump(),
    }


class Data(PartList):
    """The sets of data of a piece of evidence, in the order in which they are joined."""

    model = Dataset
    serializer_class = StoredDatasetSerializer
    filterset_class = RecordFilter
    parser_classes = [StrictJSONParser, *FILE_PARSERS]

    @extend_schema(
        request={"application/json": NewData, **FILE_BODY},
        parameters=_FILE_OPTIONS,
        responses={200: ReadingReport, 201: StoredDatasetSerializer, 202: JobSerializer},
    )
    def post(self, request: Request, pk: int) -> Response:
        """Add data, as JSON or as a file; a file over 500 kB gives a job. No table changes until someone accepts."""
        evidence, actor = self.parent_part(Dataset.editor), actor_of(request)
        if request.content_type.startswith("application/json"):
            return self.created(data.add_json_data(evidence=evidence, actor=actor, values=body(request)))
        content, filename = uploaded(request)
        settings, project = evidence.header.settings, evidence.owning_project
        read = partial(start_of, content, settings)
        choices = with_saved(request, project, read, _choices_in(request, settings, read))
        if "save_reading" in request.GET:
            save_if_asked(request, project, read(choices), choices)
        if flag_in(request, "preview"):
            return Response(ReadingReport.of(read(choices)).model_dump(mode="json"))
        added = add_file(evidence=evidence, actor=actor, content=content, values=_upload_in(request, filename, choices))
        return accepted(added) if isinstance(added, Job) else self.created(added)


class DatasetView(RecordView):
    model = Dataset
    serializer_class = StoredDatasetSerializer


class DatasetDetail(DatasetView, RecordDetail):
    pass


class DatasetRestore(DatasetView, RecordRestore):
    restore = staticmethod(data.restore_dataset)


class DatasetFile(DatasetView):
    @extend_schema(responses=_CSV)
    def get(self, request: Request, pk: int) -> HttpResponse:
        """Its numbers, as they were read."""
        return data_views.dataset_file(request, pk)
