from typing import Any

import django_filters
from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework.generics import ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response

from analyses.accounts.authentication import actor_of
from analyses.common.api.filters import IdFilter
from analyses.common.api.messages import body
from analyses.live.models import Event
from analyses.projects.access import fetch
from analyses.projects.api.base import PartList, RecordDetail, RecordFilter, RecordRestore
from analyses.projects.inputs import NameAndDescription
from analyses.projects.models import Change, Concept, Project
from analyses.projects.serializers import ChangeSerializer, ConceptSerializer, EventSerializer, ProjectSerializer
from analyses.projects.services import records


class Projects(PartList):
    """Your projects."""

    model = Project
    serializer_class = ProjectSerializer
    filterset_class = RecordFilter

    @extend_schema(request=NameAndDescription, responses={201: ProjectSerializer})
    def post(self, request: Request) -> Response:
        """Make a project, with you as its owner."""
        return self.created(records.create_project(actor=actor_of(request), values=body(request)))


class ProjectDetail(RecordDetail):
    model = Project
    serializer_class = ProjectSerializer


class ProjectRestore(RecordRestore):
    model = Project
    serializer_class = ProjectSerializer


class Concepts(PartList):
    """A project's design concepts."""

    model = Concept
    serializer_class = ConceptSerializer
    filterset_class = RecordFilter

    @extend_schema(request=NameAndDescription, responses={201: ConceptSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Add a concept."""
        project = self.parent_part()
        return self.created(records.create_concept(project=project, actor=actor_of(request), values=body(request)))


class ConceptDetail(RecordDetail):
    model = Concept
    serializer_class = ConceptSerializer


class ConceptRestore(RecordRestore):
    model = Concept
    serializer_class = ConceptSerializer


class ChangeFilter(django_filters.FilterSet):  # type: ignore[misc]
    study = IdFilter(help_text="A table's id.")
    subject_type = django_filters.CharFilter(help_text="Such as `source`.")
    subject_id = IdFilter()
    actor = IdFilter()
    action = django_filters.CharFilter()
    after = IdFilter("id", "gt", help_text="Only changes with a higher id.")


class Changes(PartList):
    """The change log, newest first."""

    model = Change
    serializer_class = ChangeSerializer
    filterset_class = ChangeFilter


class EventFilter(django_filters.FilterSet):  # type: ignore[misc]
    after = IdFilter("number", "gt", help_text="The number of the last event seen.")


class Events(ListAPIView[Any]):
    """What open pages are told, oldest first. An event says that something changed, never to what."""

    queryset = Event.objects.none()
    serializer_class = EventSerializer
    filterset_class = EventFilter

    def get_queryset(self) -> QuerySet[Event]:
        return fetch(Project, self.kwargs["pk"], actor_of(self.request)).channel.events.all()
