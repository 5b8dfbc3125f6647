"""The API for composing a report. The report itself is served from `views.py`."""

from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from analyses.accounts.authentication import actor_of
from analyses.common.api.messages import body, if_match, versioned
from analyses.common.api.schema import IF_MATCH
from analyses.projects.access import fetch
from analyses.projects.api.base import PartList, RecordDetail, RecordFilter, RecordRestore
from analyses.projects.models import Project
from analyses.projects.serializers import ValuesSerializer
from analyses.reports import composing
from analyses.reports.composition import Composition, template_of
from analyses.reports.inputs import ReportChapterValues, ReportExtents, ReportTemplateValues, TemplateOrigin
from analyses.reports.models import ReportChapter, ReportTemplate


class ReportChapterSerializer(ValuesSerializer):
    model = ReportChapter
    links = ("project",)


def _reply(request: Request, template: ReportTemplate) -> Response:
    return versioned(request, template.values(), template.version)


class Template(APIView):
    @extend_schema(responses=ReportTemplateValues)
    def get(self, request: Request, pk: int) -> Response:
        """The cover of the project's report, and the parts that it goes without. The ETag is its version."""
        return _reply(request, template_of(fetch(Project, pk, actor_of(request))))

    @extend_schema(request=ReportTemplateValues, responses=ReportTemplateValues, parameters=[IF_MATCH])
    def patch(self, request: Request, pk: int) -> Response:
        """Change the keys that you send."""
        project, seen = fetch(Project, pk, actor := actor_of(request)), if_match(request)
        return _reply(
            request, composing.update_template(project=project, actor=actor, values=body(request), precondition=seen)
        )


class TakenTemplate(APIView):
    @extend_schema(request=TemplateOrigin, responses=ReportTemplateValues)
    def post(self, request: Request, pk: int) -> Response:
        """Take another project's company, logo, parts and chapters."""
        project = fetch(Project, pk, actor := actor_of(request))
        return _reply(request, composing.take_template(project=project, actor=actor, values=body(request)))


class Extents(APIView):
    @extend_schema(responses=ReportExtents)
    def get(self, request: Request, pk: int) -> Response:
        """How much the report shows of each concept and study."""
        composition = Composition(fetch(Project, pk, actor_of(request)))
        return Response({"concepts": composition.concept_extents, "studies": composition.study_extents})

    @extend_schema(request=ReportExtents, responses=ReportExtents)
    def patch(self, request: Request, pk: int) -> Response:
        """Change those that you name. The conclusion counts what is left out all the same, and says so."""
        project = fetch(Project, pk, actor := actor_of(request))
        composing.set_extents(project=project, actor=actor, values=body(request))
        return self.get(request, pk)


class Chapters(PartList):
    """The report's chapters in the team's own words."""

    model = ReportChapter
    serializer_class = ReportChapterSerializer
    filterset_class = RecordFilter

    @extend_schema(request=ReportChapterValues, responses={201: ReportChapterSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Add one. Attach its pictures to it as a `report chapter`."""
        return self.created(
            composing.add_chapter(project=self.parent_part(), actor=actor_of(request), values=body(request))
        )


class ChapterDetail(RecordDetail):
    model = ReportChapter
    serializer_class = ReportChapterSerializer


class ChapterRestore(RecordRestore):
    model = ReportChapter
    serializer_class = ReportChapterSerializer
