from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from analyses.accounts.authentication import actor_of
from analyses.common.api.messages import body
from analyses.core.validation import validate
from analyses.projects.api.base import PartList, RecordDetail, RecordFilter, RecordRestore, RecordView
from analyses.projects.api.results import stored, with_standing
from analyses.projects.standings import evaluate_study
from analyses.tables.serializers import ChartFigure, Charts
from gears.core.tooth.document import ToothDocument
from gears.core.tooth.evaluation import ToothResult
from gears.core.tooth.kind import sizing_charts
from gears.inputs import TableReset
from gears.models import ToothStudy
from gears.serializers import ToothStudySerializer
from gears.services import teeth
from gears.teeth import load_tooth


class ToothStudies(PartList):
    """A concept's tooth-root studies."""

    model = ToothStudy
    serializer_class = ToothStudySerializer
    filterset_class = RecordFilter

    @extend_schema(request=ToothDocument, responses={201: ToothStudySerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Make a study from a document, and with it its probabilistic table."""
        concept = self.parent_part(ToothStudy.editor)
        document = validate(ToothDocument, body(request))
        return self.created(teeth.create_tooth_study(concept=concept, actor=actor_of(request), document=document))


class ToothView(RecordView):
    model = ToothStudy
    serializer_class = ToothStudySerializer


class ToothDetail(ToothView, RecordDetail):
    update = staticmethod(teeth.update_tooth_study)


class ToothRestore(ToothView, RecordRestore):
    pass


class Document(ToothView):
    @extend_schema(responses=ToothDocument)
    def get(self, request: Request, pk: int) -> Response:
        """The study as a document, with all that the team has done in its table."""
        return Response(load_tooth(self.record()).document.model_dump(mode="json", exclude_none=True))


class Result(ToothView):
    @extend_schema(responses=stored(ToothResult))
    def get(self, request: Request, pk: int) -> Response:
        """Both stresses, all that its table gives, and the face width and module that just pass."""
        return Response(with_standing(evaluate_study(self.record())))


class ToothCharts(ToothView):
    @extend_schema(responses=Charts)
    def get(self, request: Request, pk: int) -> Response:
        """The margin against face width and module, as Plotly figures."""
        evaluation = evaluate_study(self.record())
        charts = sizing_charts(evaluation.document, evaluation.result)
        return Response(Charts(charts=list(map(ChartFigure.of, charts))).model_dump())


class ResetTable(ToothView):
    @extend_schema(request=TableReset, responses=ToothStudySerializer)
    def post(self, request: Request, pk: int) -> Response:
        """Give the table the study's values again. Rows that the team has added stay."""
        return self.reply(teeth.reset_table(study=self.record(), actor=actor_of(request), values=body(request)))
