from typing import Any

import django_filters
from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework.request import Request
from rest_framework.response import Response

from analyses.accounts.authentication import actor_of
from analyses.accounts.guests import admits_guests
from analyses.actions import services
from analyses.actions.access import reach_action
from analyses.actions.inputs import ActionEdit, NewAction
from analyses.actions.models import Action
from analyses.actions.serializers import ActionSerializer
from analyses.actions.subjects import with_subjects
from analyses.common.api.filters import FlagFilter, IdFilter
from analyses.common.api.messages import body
from analyses.projects.api.base import PartList, RecordDetail, RecordFilter, RecordRestore


def by_done(found: QuerySet[Action], name: str, is_done: bool) -> QuerySet[Action]:
    closed = [Action.State.DONE, Action.State.DROPPED]
    return found.filter(state__in=closed) if is_done else found.exclude(state__in=closed)


def _by_overdue(found: Any, name: str, is_overdue: bool) -> Any:
    return found.overdue() if is_overdue else found.exclude(pk__in=found.overdue().values("pk"))


class RegisterFilter(RecordFilter):
    state = django_filters.ChoiceFilter(choices=Action.State.choices)
    overdue = extend_schema_field(bool)(FlagFilter(method=_by_overdue))
    assignee = IdFilter()
    study = IdFilter()


class Register(PartList):
    """All the project's actions, wherever they were written."""

    model = Action
    serializer_class = ActionSerializer
    filterset_class = RegisterFilter

    def get_queryset(self) -> QuerySet[Any]:
        found: Any = super().get_queryset()
        return found.with_their_places()  # type: ignore[no-any-return]

    def paginate_queryset(self, queryset: Any) -> list[Any]:
        return with_subjects(super().paginate_queryset(queryset) or ())

    @extend_schema(request=NewAction, responses={201: ActionSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Add an action."""
        action = services.add_action(project=self.parent_part(), actor=actor_of(request), values=body(request))
        return self.created(action)


@admits_guests
class ActionDetail(RecordDetail):
    model = Action
    input_model = ActionEdit
    serializer_class = ActionSerializer
    update = staticmethod(services.update_action)
    destroy = staticmethod(services.delete_action)

    def record(self, *, deleted: bool = False) -> Action:
        return with_subjects([reach_action(self.kwargs["pk"], actor_of(self.request))[0]])[0]


class ActionRestore(RecordRestore):
    model = Action
    serializer_class = ActionSerializer
    restore = staticmethod(services.restore_action)
