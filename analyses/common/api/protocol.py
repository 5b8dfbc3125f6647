"""How the API reads requests, pages lists and words its errors."""

from collections.abc import Iterable, Iterator, Mapping
from typing import IO, Any

from rest_framework import exceptions, views
from rest_framework.negotiation import DefaultContentNegotiation
from rest_framework.pagination import LimitOffsetPagination
from rest_framework.parsers import BaseParser
from rest_framework.renderers import BaseRenderer
from rest_framework.request import Request
from rest_framework.response import Response

from analyses.common.errors import Declined
from analyses.common.failures import Failure
from analyses.core.errors import Path, Problem, Refused, printable
from analyses.core.validation import MAX_DOCUMENT_BYTES, read_json


class StrictJSONParser(BaseParser):
    """Reads a request exactly as a file is read."""

    media_type = "application/json"

    def parse(self, stream: IO[Any], media_type: str | None = None, parser_context: Any = None) -> Any:
        return read_json(stream.read(MAX_DOCUMENT_BYTES + 1))


class OneFormatNegotiation(DefaultContentNegotiation):
    """Each route has one format, so `Accept: application/pdf` on a report is no reason to refuse."""

    def select_renderer(
        self, request: Request, renderers: Iterable[BaseRenderer], format_suffix: str | None = None
    ) -> tuple[BaseRenderer, str]:
        renderer = next(iter(renderers))
        return renderer, renderer.media_type


class Pagination(LimitOffsetPagination):
    default_limit = 100
    max_limit = 5000

    def get_paginated_response_schema(self, schema: dict[str, Any]) -> dict[str, Any]:
        # DRF marks these links `nullable`, which OpenAPI 3.1 does not know.
        link = {"type": ["string", "null"], "format": "uri"}
        properties = {"count": {"type": "integer"}, "next": link, "previous": link, "results": schema}
        return {"type": "object", "required": list(properties), "properties": properties}


def handle_exception(error: Exception, context: dict[str, Any]) -> Response | None:
    if isinstance(error, Refused | Declined):
        failure = Failure.of(error)
        return Response(failure.body(), status=failure.status)
    response = views.exception_handler(error, context)
    if response is None:
        return None
    if isinstance(error, exceptions.ValidationError):
        failure = Failure.of(Refused(_problems(error.detail, ())))
    else:
        detail = response.data["detail"]
        failure = Failure(response.status_code, detail.code, printable(detail, 300))
    response.data = failure.body()
    return response


def _problems(detail: Any, path: Path) -> Iterator[Problem]:
    if isinstance(detail, Mapping):
        for key, inner in detail.items():
            yield from _problems(inner, (*path, key))
    else:
        yield from (Problem(printable(message, 300), path) for message in detail)
