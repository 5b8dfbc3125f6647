"""The routes that belong to no one app."""

from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, JsonResponse
from django.views.decorators.http import require_safe
from drf_spectacular.utils import PolymorphicProxySerializer, extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from analyses.accounts.authentication import actor_of
from analyses.common.api.protocol import StrictJSONParser
from analyses.common.api.uploads import FILE_BODY, FILE_PARSERS, uploaded
from analyses.core.exchange.files import evaluate_reading, read_file
from analyses.core.exchange.reading import Reading
from analyses.core.kinds import read_document
from analyses.files.choices import CHOICES
from analyses.jobs.api import accepted
from analyses.jobs.serializers import JobSerializer
from analyses.jobs.services.evaluations import start_evaluation
from analyses.readings.queries import choices_in
from vmea_web import __version__
from vmea_web.kinds import DOCUMENT_KINDS
from vmea_web.operations.readiness import database_answers, readiness


@login_not_required
@require_safe
def health(request: HttpRequest) -> JsonResponse:
    is_well = database_answers()
    return JsonResponse(
        {"status": "ok" if is_well else "no database", "version": __version__}, status=200 if is_well else 503
    )


@login_not_required
@require_safe
def ready(request: HttpRequest) -> JsonResponse:
    report = readiness()
    return JsonResponse(report, status=200 if report["ready"] else 503)


def _any_kind(name: str, part: str) -> PolymorphicProxySerializer:
    return PolymorphicProxySerializer(name, [getattr(kind, part) for kind in DOCUMENT_KINDS.values()], None)


class Evaluate(APIView):
    parser_classes = [StrictJSONParser, *FILE_PARSERS]

    @extend_schema(
        request={"application/json": _any_kind("Document", "document"), **FILE_BODY},
        parameters=CHOICES,
        responses={200: _any_kind("Result", "result"), 202: JobSerializer},
    )
    def post(self, request: Request) -> Response:
        """Evaluate a document or a spreadsheet without storing it. A model gives a job, whose result it becomes."""
        if request.content_type.startswith("application/json"):
            kind, document = read_document(request.data, DOCUMENT_KINDS)
            reading = Reading(kind.name, document=document)
        else:
            reading = read_file(*uploaded(request), choices_in(request), DOCUMENT_KINDS)
        if DOCUMENT_KINDS[reading.kind].work:
            return accepted(start_evaluation(actor=actor_of(request), document=reading.accepted()))
        return Response(evaluate_reading(reading, DOCUMENT_KINDS).result.model_dump(mode="json"))
