from typing import Any

from drf_spectacular.utils import OpenApiParameter, extend_schema, extend_schema_view
from rest_framework.generics import ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from analyses.accounts.authentication import actor_of
from analyses.common.api.messages import body
from analyses.common.api.uploads import flag_in
from analyses.common.pages import number_in
from analyses.library import access, inputs
from analyses.library.holdings import holdings_in
from analyses.library.models import LibraryLink
from analyses.library.registry import destination_named, kind_named
from analyses.library.serializers import LibraryLinkSerializer, PublicationPreviewSerializer, PublishedVersionSerializer
from analyses.library.services import entries, links
from analyses.projects.access import fetch
from analyses.projects.models import Project

_NARROWING = [
    OpenApiParameter("q", description="Words in the name or the origin."),
    OpenApiParameter("kind", description="Such as `source`, `sn-curve`, `evidence`, `failure-data` or `event-data`."),
    OpenApiParameter("withdrawn", bool, description="List those that you can reinstate instead."),
]


@extend_schema_view(get=extend_schema(parameters=_NARROWING, operation_id="library_list"))
class Entries(ListAPIView[Any]):
    """The latest version of each entry that you may read."""

    serializer_class = PublishedVersionSerializer
    filter_backends = []

    def get_queryset(self) -> Any:
        asked, withdrawn = self.request.GET, flag_in(self.request, "withdrawn")
        user = actor_of(self.request)
        return access.latest_versions(user, kind=asked.get("kind", ""), words=asked.get("q", ""), withdrawn=withdrawn)


class EntryDetail(APIView):
    @extend_schema(parameters=[OpenApiParameter("version", int)], responses=PublishedVersionSerializer)
    def get(self, request: Request, key: str) -> Response:
        """One version, by default the latest."""
        version = access.fetch_version(key, number_in(request.GET, "version"), actor_of(request))
        return Response(PublishedVersionSerializer(version).data)


class Withdrawal(APIView):
    @extend_schema(request=inputs.Withdrawal, responses={204: None})
    def put(self, request: Request, key: str) -> Response:
        """Withdraw the entry. Projects keep what they took."""
        user = actor_of(request)
        entries.withdraw(entry=entries.fetch_kept(key, user), actor=user, values=body(request))
        return Response(status=204)

    @extend_schema(responses={204: None})
    def delete(self, request: Request, key: str) -> Response:
        """Reinstate it."""
        entries.reinstate(entry=entries.fetch_kept(key, actor_of(request)), actor=actor_of(request))
        return Response(status=204)


class Publish(APIView):
    @extend_schema(responses=PublicationPreviewSerializer)
    def get(self, request: Request, kind: str, pk: int) -> Response:
        """What would leave the project. The id is that of the evidence, shared source, failure data or basic event."""
        user, entry_kind = actor_of(request), kind_named(kind)
        holder = fetch(entry_kind.holder, pk, user, access.PUBLISHER)
        return Response(PublicationPreviewSerializer(entries.Proposal.of(entry_kind, holder, user)).data)

    @extend_schema(request=inputs.Publication, responses={201: PublishedVersionSerializer})
    def post(self, request: Request, kind: str, pk: int) -> Response:
        """Publish it, as a new entry or as a new version of one."""
        user, entry_kind = actor_of(request), kind_named(kind)
        holder = fetch(entry_kind.holder, pk, user, access.PUBLISHER)
        version = entries.publish(kind=entry_kind, holder=holder, actor=user, values=body(request))
        return Response(PublishedVersionSerializer(version).data, status=201)


class Take(APIView):
    @extend_schema(request=inputs.Taking, responses={201: LibraryLinkSerializer})
    def post(self, request: Request, destination: str, pk: int) -> Response:
        """Take an entry. The destinations are `concept` (evidence), `history` (an S-N curve), `shared-sources` and
        `failure-data` (of a project), `table` and `row` (a source),
        `component` (failure data) and `basic-event` (an event's data).
        """
        user, target = actor_of(request), destination_named(destination)
        place = fetch(target.model, pk, user, links.TAKER)
        link = links.take(destination=target, place=place, actor=user, values=body(request))
        return Response(LibraryLinkSerializer(links.holding_of(link, user)).data, status=201)


class Links(ListAPIView[Any]):
    """What the project has taken or published, and whether there is a newer version."""

    serializer_class = LibraryLinkSerializer
    filter_backends = []

    def get_queryset(self) -> Any:
        if getattr(self, "swagger_fake_view", False):
            return LibraryLink.objects.none()
        return holdings_in(fetch(Project, self.kwargs["pk"], actor_of(self.request)), actor_of(self.request))


class Newer(APIView):
    @extend_schema(request=inputs.NewerVersion, responses=LibraryLinkSerializer)
    def post(self, request: Request, pk: int) -> Response:
        """Take a newer version, which gives a new link, or keep the one that the project has."""
        user = actor_of(request)
        link = links.settle_newer(link=fetch(LibraryLink, pk, user, links.TAKER), actor=user, values=body(request))
        return Response(LibraryLinkSerializer(links.holding_of(link, user)).data)
