"""The shapes that the API's routes share: a list under a parent, a record, and its restoration."""

from collections.abc import Callable
from typing import Any, ClassVar

import django_filters
from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework.generics import GenericAPIView, ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response

from analyses.accounts.authentication import actor_of
from analyses.common.api.filters import FlagFilter
from analyses.common.api.messages import body, if_match, versioned
from analyses.common.api.schema import IF_MATCH
from analyses.projects.access import fetch, visible
from analyses.projects.records import ProjectPart, Record
from analyses.projects.roles import Role
from analyses.projects.services import records


class RecordFilter(django_filters.FilterSet):  # type: ignore[misc]
    name = django_filters.CharFilter(lookup_expr="icontains", help_text="Part of the name.")
    # The view applies this one, since it picks the queryset that the others narrow.
    deleted = extend_schema_field(bool)(
        FlagFilter(method=lambda found, name, value: found, help_text="List what can be restored instead.")
    )


class PartList(ListAPIView[Any]):
    """Lists the parts under the parent whose id is in the address; with no id, all that the user may see."""

    model: ClassVar[type[ProjectPart]]
    reader: ClassVar[Role] = Role.VIEWER

    def parent_part(self, role: Role | None = None) -> Any:
        parent_model: Any = self.model._meta.get_field(self.model.lineage[0]).related_model
        return fetch(parent_model, self.kwargs["pk"], actor_of(self.request), role or self.reader)

    def get_queryset(self) -> QuerySet[Any]:
        if getattr(self, "swagger_fake_view", False):
            return self.model._default_manager.none()
        parts = visible(self.model, actor_of(self.request), deleted=self.request.GET.get("deleted") == "true")
        return parts.filter(**{self.model.lineage[0]: self.parent_part()}) if "pk" in self.kwargs else parts

    def created(self, record: Record) -> Response:
        return versioned(self.request, self.get_serializer(record).data, record.version, status=201)


class RecordView(GenericAPIView[Any]):
    model: ClassVar[type[Record]]
    filter_backends = []

    def record(self, *, deleted: bool = False) -> Any:
        return fetch(self.model, self.kwargs["pk"], actor_of(self.request), deleted=deleted)

    def reply(self, record: Record, status: int = 200) -> Response:
        return versioned(self.request, self.get_serializer(record).data, record.version, status)


class RecordDetail(RecordView):
    update: ClassVar[Callable[..., Record]] = staticmethod(records.update_record)
    destroy: ClassVar[Callable[..., None]] = staticmethod(records.delete_record)

    @property
    def input_model(self) -> Any:
        return self.model.input_model

    def get(self, request: Request, pk: int) -> Response:
        """Read it. The ETag is its version."""
        return self.reply(self.record())

    @extend_schema(parameters=[IF_MATCH])
    def patch(self, request: Request, pk: int) -> Response:
        """Change the keys that you send. That also holds within a target or a requirement."""
        record, actor = self.record(), actor_of(request)
        return self.reply(self.update(record=record, actor=actor, values=body(request), precondition=if_match(request)))

    @extend_schema(parameters=[IF_MATCH])
    def delete(self, request: Request, pk: int) -> Response:
        """Delete it. It can be restored."""
        self.destroy(record=self.record(), actor=actor_of(request), precondition=if_match(request))
        return Response(status=204)


class RecordRestore(RecordView):
    restore: ClassVar[Callable[..., Record]] = staticmethod(records.restore_record)

    def post(self, request: Request, pk: int) -> Response:
        """Undo a deletion."""
        return self.reply(self.restore(record=self.record(deleted=True), actor=actor_of(request)))
