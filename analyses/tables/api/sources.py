import django_filters
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from analyses.accounts.authentication import actor_of
from analyses.common.api.messages import body, if_match, versioned
from analyses.common.api.schema import IF_MATCH
from analyses.core.table import document
from analyses.core.table.scales import CLASSES
from analyses.projects.api.base import PartList, RecordDetail, RecordFilter, RecordRestore, RecordView
from analyses.tables import inputs
from analyses.tables.api.tables import TableView
from analyses.tables.models import Source
from analyses.tables.serializers import StoredSourceSerializer, WrittenSerializer
from analyses.tables.services import sources


class SourceFilter(RecordFilter):
    group = django_filters.CharFilter()


SourceFilter.base_filters["class"] = django_filters.ChoiceFilter("source_class", choices=[(c, c) for c in CLASSES])


class Sources(PartList):
    """A table's sources, in their order."""

    model = Source
    serializer_class = StoredSourceSerializer
    filterset_class = SourceFilter

    @extend_schema(request=document.Source, responses={201: StoredSourceSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Add one source."""
        return self.created(sources.add_source(table=self.parent_part(), actor=actor_of(request), values=body(request)))


class Bulk(TableView):
    @extend_schema(request=inputs.SourceBatch, responses=WrittenSerializer, parameters=[IF_MATCH])
    def post(self, request: Request, pk: int) -> Response:
        """Create, update and delete many sources, all or nothing. The ETag is the table's."""
        written = sources.write_sources(
            table=self.record(), actor=actor_of(request), values=body(request), precondition=if_match(request)
        )
        return versioned(request, WrittenSerializer(written).data, written.table.version)


class SourceView(RecordView):
    model = Source
    serializer_class = StoredSourceSerializer


class SourceDetail(SourceView, RecordDetail):
    update = staticmethod(sources.update_source)


class SourceRestore(SourceView, RecordRestore):
    restore = staticmethod(sources.restore_source)


class Move(SourceView):
    @extend_schema(request=inputs.Move)
    def post(self, request: Request, pk: int) -> Response:
        """Move a source one step."""
        return self.reply(sources.move_source(source=self.record(), actor=actor_of(request), values=body(request)))
