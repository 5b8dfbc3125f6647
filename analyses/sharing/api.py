from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from analyses.accounts.authentication import actor_of
from analyses.common.api.messages import body
from analyses.core.sharing.document import SharedFact
from analyses.core.sharing.learning import Learning
from analyses.projects.access import fetch
from analyses.projects.api.base import PartList, RecordDetail, RecordFilter, RecordRestore
from analyses.projects.models import Concept
from analyses.sharing import inputs
from analyses.sharing.backing import backed
from analyses.sharing.learning import learning_of
from analyses.sharing.models import SharedRow, SharedSource
from analyses.sharing.reviews import Review
from analyses.sharing.serializers import RowSharing, SharedReview, SharedSourceSerializer
from analyses.sharing.services import evidence, rows, sources
from analyses.sharing.usage import namesakes
from analyses.tables.models import Source


@extend_schema_view(post=extend_schema(request=SharedFact, responses={201: SharedSourceSerializer}))
class SharedSources(PartList):
    """Sources of uncertainty that several tables can follow."""

    model = SharedSource
    serializer_class = SharedSourceSerializer
    filterset_class = RecordFilter

    def post(self, request: Request, pk: int) -> Response:
        """Add one."""
        project = self.parent_part()
        return self.created(
            sources.create_shared_source(project=project, actor=actor_of(request), values=body(request))
        )


class SharedSourceDetail(RecordDetail):
    model = SharedSource
    serializer_class = SharedSourceSerializer
    update = staticmethod(sources.update_shared_source)
    destroy = staticmethod(sources.delete_shared_source)


class SharedSourceRestore(RecordRestore):
    model = SharedSource
    serializer_class = SharedSourceSerializer


def _shared(request: Request, pk: int) -> SharedSource:
    return fetch(SharedSource, pk, actor_of(request))


def _review(request: Request, pk: int) -> Response:
    shared = _shared(request, pk)
    return Response(SharedReview.of(backed(shared), Review.of(shared, actor_of(request))).model_dump(mode="json"))


class ReviewOfShared(APIView):
    @extend_schema(responses=SharedReview)
    def get(self, request: Request, pk: int) -> Response:
        """Where it is used, and each table's verdict before and after accepting it."""
        return _review(request, pk)


class Acceptance(APIView):
    @extend_schema(request=inputs.SharedAcceptance, responses=SharedReview)
    def post(self, request: Request, pk: int) -> Response:
        """Put its values into tables. If any has changed since the review, none is accepted."""
        rows.accept_shared_source(shared=_shared(request, pk), actor=actor_of(request), values=body(request))
        return _review(request, pk)


class Use(APIView):
    @extend_schema(request=inputs.SharedUse, responses=SharedReview)
    def post(self, request: Request, pk: int) -> Response:
        """Use it in more tables. A row that has another size keeps that until it is accepted."""
        rows.use_shared_source(shared=_shared(request, pk), actor=actor_of(request), values=body(request))
        return _review(request, pk)


class TakeOver(APIView):
    @extend_schema(request=inputs.RowChoice, responses=SharedReview)
    def post(self, request: Request, pk: int) -> Response:
        """Make the values of one of its rows the shared ones."""
        rows.take_from_row(shared=_shared(request, pk), actor=actor_of(request), values=body(request))
        return _review(request, pk)


class EvidenceOfShared(APIView):
    @extend_schema(request=inputs.EvidenceChoice, responses=SharedReview)
    def put(self, request: Request, pk: int) -> Response:
        """Let evidence give its size, now and when new data come."""
        evidence.link_evidence(shared=_shared(request, pk), actor=actor_of(request), values=body(request))
        return _review(request, pk)

    @extend_schema(responses={204: None})
    def delete(self, request: Request, pk: int) -> Response:
        """Unlink the evidence. The size stays."""
        evidence.unlink_evidence(shared=_shared(request, pk), actor=actor_of(request))
        return Response(status=204)


class SharingOfRow(APIView):
    @extend_schema(responses=RowSharing)
    def get(self, request: Request, pk: int) -> Response:
        """The shared source that a row follows, and the rows that it could be shared with."""
        source = fetch(Source, pk, actor_of(request))
        shared = SharedRow.objects.filter(source=source).values_list("shared", flat=True).first()
        others = [each.pk for each in namesakes(source.owning_project, source.name) if each.pk != pk]
        return Response(RowSharing(shared_source=shared, namesakes=others).model_dump())

    @extend_schema(request=inputs.Sharing, responses={201: SharedSourceSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Make a shared source of this row."""
        source = fetch(Source, pk, actor_of(request))
        shared = rows.share_source(source=source, actor=actor_of(request), values=body(request))
        return Response(SharedSourceSerializer(shared).data, status=201)

    @extend_schema(responses={204: None})
    def delete(self, request: Request, pk: int) -> Response:
        """Stop sharing. The row keeps its values."""
        rows.stop_sharing(source=fetch(Source, pk, actor_of(request)), actor=actor_of(request))
        return Response(status=204)


class WhatToLearn(APIView):
    @extend_schema(responses=Learning)
    def get(self, request: Request, pk: int) -> Response:
        """The lacks of knowledge, ranked by the concept's largest utilisation once each is halved."""
        concept = fetch(Concept, pk, actor_of(request))
        return Response(learning_of(concept, actor_of(request)).model_dump(mode="json"))
