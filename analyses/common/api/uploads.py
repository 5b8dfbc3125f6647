"""A file in an API request: the body itself, or the part called `file` of a form."""

from typing import IO, Any

from drf_spectacular.types import OpenApiTypes
from rest_framework.parsers import BaseParser, MultiPartParser
from rest_framework.request import Request

from analyses.common.api.messages import body
from analyses.core.errors import Refused

FILE_BODY = {"application/octet-stream": OpenApiTypes.BINARY}


class BytesParser(BaseParser):
    media_type = "*/*"

    def parse(self, stream: IO[Any], media_type: str | None = None, parser_context: Any = None) -> Any:
        return {"file": stream.read()}


FILE_PARSERS = [MultiPartParser, BytesParser]


def uploaded(request: Request) -> tuple[bytes, str]:
    """The content and the name."""
    file = body(request).get("file")
    file = file[-1] if isinstance(file, list) else file
    if file is None or isinstance(file, str):
        raise Refused.because("Send the file as the request's body, or as the part `file` of a form.")
    if isinstance(file, bytes):
        return file, request.GET.get("filename", "")
    return file.read(), request.GET.get("filename") or file.name


def flag_in(request: Request, name: str, *, default: bool = False) -> bool:
    word = request.GET.get(name, str(default).lower())
    if word not in ("true", "false"):
        raise Refused.because("Give true or false.", name)
    return word == "true"
