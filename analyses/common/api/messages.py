"""Reading bodies and conditions from a request, and putting versions on a reply."""

from typing import Any

from django.utils.http import parse_etags
from rest_framework.request import Request
from rest_framework.response import Response

from analyses.common.preconditions import UNCONDITIONAL, Precondition
from analyses.core.errors import Refused
from analyses.core.fields import describe


def body(request: Request) -> dict[str, Any]:
    data: Any = request.data
    if not isinstance(data, dict):
        raise Refused.because(f"Send a JSON object, not {describe(data)}.")
    return dict(data)


def _versions(header: str) -> frozenset[int]:
    # A proxy that compresses a reply marks its ETag as weak; the version in it still holds.
    tags = [tag.removeprefix("W/").strip('"') for tag in parse_etags(header)]
    return frozenset(int(tag) for tag in tags if tag.isdecimal() and len(tag) < 20)


def if_match(request: Request) -> Precondition:
    header = request.headers.get("If-Match", "*")
    return UNCONDITIONAL if header.strip() == "*" else Precondition(versions=_versions(header))


def versioned(request: Request, data: Any, version: int, status: int = 200) -> Response:
    headers = {"ETag": f'"{version}"'}
    if request.method in ("GET", "HEAD") and version in _versions(request.headers.get("If-None-Match", "")):
        return Response(status=304, headers=headers)
    return Response(data, status=status, headers=headers)
