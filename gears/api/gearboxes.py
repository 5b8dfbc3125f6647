from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from analyses.accounts.authentication import actor_of
from analyses.common.api.messages import body, versioned
from analyses.core.validation import validate
from analyses.projects.api.base import PartList, RecordDetail, RecordFilter, RecordRestore, RecordView
from analyses.projects.api.results import stored, with_standing
from analyses.projects.standings import assess
from analyses.projects.studies import Evaluated
from analyses.tables.serializers import ChartFigure, Charts
from gears import inputs
from gears.core.gearbox import evaluation
from gears.core.gearbox.charts import AXES, ReliabilityCurves
from gears.core.gearbox.document import GearboxDocument
from gears.core.gearbox.kind import GEARBOX
from gears.core.gearbox.results import GearboxResult
from gears.models import Gearbox, GearboxPart
from gears.serializers import GearboxPartSerializer, GearboxSerializer
from gears.services import gearboxes, lives
from gears.trees import load_tree


class Gearboxes(PartList):
    """A concept's gearboxes."""

    model = Gearbox
    serializer_class = GearboxSerializer
    filterset_class = RecordFilter

    @extend_schema(request=GearboxDocument, responses={201: GearboxSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Make a gearbox from a document, which may already hold its parts."""
        concept = self.parent_part(Gearbox.editor)
        document = validate(GearboxDocument, body(request))
        return self.created(gearboxes.create_gearbox(concept=concept, actor=actor_of(request), document=document))


class GearboxView(RecordView):
    model = Gearbox
    serializer_class = GearboxSerializer


class GearboxDetail(GearboxView, RecordDetail):
    update = staticmethod(gearboxes.update_gearbox)


class GearboxRestore(GearboxView, RecordRestore):
    pass


class Document(GearboxView):
    @extend_schema(responses=GearboxDocument)
    def get(self, request: Request, pk: int) -> Response:
        """The whole gearbox as a document."""
        tree = load_tree(self.record())
        return versioned(request, tree.document.model_dump(mode="json", exclude_none=True), tree.gearbox.version)


class Result(GearboxView):
    @extend_schema(
        responses=stored(GearboxResult), parameters=[OpenApiParameter("level", description="One more, such as 0.995.")]
    )
    def get(self, request: Request, pk: int) -> Response:
        """Reliability, lives, the critical part, the ranking, and what the weakest parts need."""
        tree = load_tree(self.record())
        asked = GEARBOX.run(inputs.with_asked_level(tree.document, request.GET.get("level", "")))
        [assessed] = assess([Evaluated(tree.gearbox, asked)])
        return versioned(request, with_standing(assessed.evaluation), tree.gearbox.version)


class GearboxCharts(GearboxView):
    @extend_schema(responses=Charts)
    def get(self, request: Request, pk: int) -> Response:
        """Reliability over time on linear, log and Weibull axes, as Plotly figures."""
        tree = load_tree(self.record())
        gearbox = evaluation.Gearbox(tree.document)
        charts = filter(None, map(ReliabilityCurves(gearbox, gearbox.result()).chart, AXES))
        return versioned(request, Charts(charts=list(map(ChartFigure.of, charts))).model_dump(), tree.gearbox.version)


class Parts(PartList):
    """A gearbox's parts and groups."""

    model = GearboxPart
    serializer_class = GearboxPartSerializer
    filterset_class = RecordFilter

    def get_queryset(self) -> QuerySet[Any]:
        parts = super().get_queryset()
        if getattr(self, "swagger_fake_view", False) or self.request.GET.get("deleted") == "true":
            return parts
        return parts.filter(pk__in=load_tree(self.parent_part()).parts)  # not the members of deleted groups

    @extend_schema(request=inputs.NewPart, responses={201: GearboxPartSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Add a part, or a group with its members."""
        gearbox = self.parent_part()
        return self.created(gearboxes.add_part(gearbox=gearbox, actor=actor_of(request), values=body(request)))


class PartView(RecordView):
    model = GearboxPart
    serializer_class = GearboxPartSerializer


class PartDetail(PartView, RecordDetail):
    update = staticmethod(gearboxes.update_part)
    destroy = staticmethod(gearboxes.delete_part)


class PartRestore(PartView, RecordRestore):
    restore = staticmethod(gearboxes.restore_part)


class MovePart(PartView):
    @extend_schema(request=inputs.PartMove, responses=GearboxPartSerializer)
    def post(self, request: Request, pk: int) -> Response:
        """Move it within its group, or to another."""
        return self.reply(gearboxes.move_part(part=self.record(), actor=actor_of(request), values=body(request)))


class PartLife(PartView):
    @extend_schema(request=inputs.LifeSource, responses=GearboxPartSerializer)
    def put(self, request: Request, pk: int) -> Response:
        """Take its life from a study, accept what that gives now, or unlink it."""
        return self.reply(lives.link_life(part=self.record(), actor=actor_of(request), values=body(request)))
