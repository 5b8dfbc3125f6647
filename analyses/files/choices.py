"""How an API request says that a spreadsheet is to be read."""

from drf_spectacular.utils import OpenApiParameter
from rest_framework.request import Request

from analyses.common.pages import number_in
from analyses.core.exchange.reading import Choices, parse_columns
from analyses.core.validation import validate

CHOICES = [
    OpenApiParameter("filename", description="Names the table, if the file has no title."),
    OpenApiParameter("sheet"),
    OpenApiParameter("kind", enum=["table", "fmea", "gearbox"]),
    OpenApiParameter("level", enum=["basic", "enhanced", "probabilistic"]),
    OpenApiParameter("header_row", int, description="0 if there are no headings."),
    OpenApiParameter("columns", description="Corrections, such as `C=size,E=ignored`."),
    OpenApiParameter("decimal", enum=["point", "comma"]),
]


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
