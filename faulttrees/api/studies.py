"""The routes that fault trees and drive trains share, made for each from its models."""

from typing import Any, ClassVar

from django.urls import URLPattern, path
from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework.request import Request
from rest_framework.response import Response

from analyses.accounts.authentication import actor_of
from analyses.common.api.messages import body, versioned
from analyses.core.validation import validate
from analyses.jobs.api import accepted
from analyses.jobs.serializers import JobSerializer
from analyses.projects.api.base import PartList, RecordDetail, RecordFilter, RecordRestore, RecordView
from analyses.projects.api.results import stored, with_standing
from analyses.projects.records import Record
from analyses.projects.serializers import ValuesSerializer
from analyses.projects.standings import evaluate_study
from analyses.reports.views import Report
from faulttrees.contents import load
from faulttrees.models import Item, ListedStudy
from faulttrees.services import items
from faulttrees.services.analyses import start_analysis
from faulttrees.solving import SOLVERS


class _Studies(PartList):
    """A concept's studies of this kind."""

    model: ClassVar[Any]
    filterset_class = RecordFilter

    def post(self, request: Request, pk: int) -> Response:
        """Make one from a document, which may be unfinished."""
        concept, document = self.parent_part(self.model.editor), validate(self.model.document_model, body(request))
        return self.created(
            items.create_listed_study(self.model, concept=concept, actor=actor_of(request), document=document)
        )


class _StudyDetail(RecordDetail):
    update = staticmethod(items.update_study)


class _Document(RecordView):
    def get(self, request: Request, pk: int) -> Response:
        """The whole study as a document."""
        contents = load(self.record())
        return versioned(request, contents.document.model_dump(mode="json", exclude_none=True), contents.study.version)


class _Result(RecordView):
    def get(self, request: Request, pk: int) -> Response:
        """Always of its present inputs. A large study has no figures until it is analysed, and its verdict says so."""
        return Response(with_standing(evaluate_study(self.record())))


class _Analysis(RecordView):
    @extend_schema(request=None, responses={202: JobSerializer})
    def post(self, request: Request, pk: int) -> Any:
        """Analyse it as a job. The result becomes the study's."""
        return accepted(start_analysis(study=self.record(), actor=actor_of(request)))


class _Items(PartList):
    """The study's items of this kind. They refer to each other by name."""

    model: ClassVar[Any]
    filterset_class = RecordFilter

    def post(self, request: Request, pk: int) -> Response:
        """Add one."""
        return self.created(
            items.add_item(self.model, study=self.parent_part(), actor=actor_of(request), values=body(request))
        )


class _ItemDetail(RecordDetail):
    update = staticmethod(items.update_item)
    destroy = staticmethod(items.delete_item)


class _ItemRestore(RecordRestore):
    restore = staticmethod(items.restore_item)


def serializer_of(model: type[Record], *links: str) -> Any:
    return type(f"{model.__name__}Serializer", (ValuesSerializer,), {"model": model, "links": links})


def _view(base: type, model: type[Record], serializer: Any, **schemas: Any) -> Any:
    view: Any = type(f"{model.__name__}{base.__name__}", (base,), {"model": model, "serializer_class": serializer})
    view.__doc__ = base.__doc__
    return extend_schema_view(**{method: extend_schema(**given) for method, given in schemas.items()})(view).as_view()


def plural_of(model: type[Record]) -> str:
    return str(model._meta.verbose_name_plural).replace(" ", "-")


def _item_routes(root: str, model: type[Item]) -> list[URLPattern]:
    own, serializer = plural_of(model), serializer_of(model, "study")
    creating = {"request": model.input_model, "responses": {201: serializer}}
    return [
        path(f"{root}/<int:pk>/{own}/", _view(_Items, model, serializer, post=creating), name=own),
        path(f"{own}/<int:pk>/", _view(_ItemDetail, model, serializer), name=model.route()),
        path(f"{own}/<int:pk>/restore/", _view(_ItemRestore, model, serializer), name=model.route("restore")),
    ]


def study_routes(kind: str, model: type[ListedStudy], serializer: Any) -> list[URLPattern]:
    root, creating = plural_of(model), {"request": model.document_model, "responses": {201: serializer}}
    result: type = SOLVERS[kind].kind.result
    views = {
        "": _view(_StudyDetail, model, serializer),
        "restore": _view(RecordRestore, model, serializer),
        "document": _view(_Document, model, serializer, get={"responses": model.document_model}),
        "result": _view(_Result, model, serializer, get={"responses": stored(result)}),
        "analysis": _view(_Analysis, model, serializer),
        "report": Report.as_view(model=model),
    }
    return [
        path(f"concepts/<int:pk>/{root}/", _view(_Studies, model, serializer, post=creating), name=root),
        *(
            path(f"{root}/<int:pk>/{part}/".replace("//", "/"), view, name=f"{kind}-{part}".rstrip("-"))
            for part, view in views.items()
        ),
        *(route for item in model.item_models() for route in _item_routes(root, item)),
    ]
