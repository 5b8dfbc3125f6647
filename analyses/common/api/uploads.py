"""A file in an API request: the body itself, or the part called `file` of a form."""

import shutil
from tempfile import SpooledTemporaryFile
from typing import IO, Any

from django.conf import settings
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


class SpoolingParser(BaseParser):
    media_type = "*/*"

    def parse(self, stream: IO[Any], media_type: str | None = None, parser_context: Any = None) -> Any:
        file = SpooledTemporaryFile(settings.FILE_UPLOAD_MAX_MEMORY_SIZE)  # noqa: SIM115
        shutil.copyfileobj(stream, file)
        file.seek(0)
        return {"file": file}


FILE_PARSERS = [MultiPartParser, BytesParser]
LARGE_FILE_PARSERS = [MultiPartParser, SpoolingParser]


def uploaded_file(request: Request) -> Any:
    """Bytes or an open file, as the view's parsers give it."""
    file = body(request).get("file")
    file = file[-1] if isinstance(file, list) else file
    if file is None or isinstance(file, str):
        raise Refused.because("Send the file as the request's body, or as the part `file` of a form.")
    return file


def uploaded(request: Request) -> tuple[bytes, str]:
    """The content and the name."""
    if isinstance(file := uploaded_file(request), bytes):
        return file, request.GET.get("filename", "")
    return file.read(), request.GET.get("filename") or file.name


def flag_in(request: Request, name: str, *, default: bool = False) -> bool:
    word = request.GET.get(name, str(default).lower())
    if word not in ("true", "false"):
        raise Refused.because("Give true or false.", name)
    return word == "true"
