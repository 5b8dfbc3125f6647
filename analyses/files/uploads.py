"""A file in an API request: the body itself, or the part called `file` of a form."""

from typing import IO, Any

from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter
from rest_framework.parsers import BaseParser, MultiPartParser
from rest_framework.request import Request

from analyses.common.api.messages import body
from analyses.common.pages import number_in
from analyses.core.errors import Refused
from analyses.core.exchange.reading import Choices, parse_columns
from analyses.core.validation import validate

FILE_BODY = {"application/octet-stream": OpenApiTypes.BINARY}
CHOICES = [
    OpenApiParameter("filename", description="Names the table, if the file has no title."),
    OpenApiParameter("sheet"),
    OpenApiParameter("kind", enum=["table", "fmea"]),
    OpenApiParameter("level", enum=["basic", "enhanced", "probabilistic"]),
    OpenApiParameter("header_row", int, description="0 if there are no headings."),
    OpenApiParameter("columns", description="Corrections, such as `C=size,E=ignored`."),
    OpenApiParameter("decimal", enum=["point", "comma"]),
]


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


def choices_in(request: Request) -> Choices:
    given = {name: request.GET.get(name) for name in ("sheet", "kind", "level", "decimal")}
    return validate(
        Choices,
        {
            **given,
            "header_row": number_in(request.GET, "header_row"),
            "columns": parse_columns(request.GET.get("columns", "")),
        },
    )


def flag_in(request: Request, name: str, *, default: bool = False) -> bool:
    word = request.GET.get(name, str(default).lower())
    if word not in ("true", "false"):
        raise Refused.because("Give true or false.", name)
    return word == "true"
