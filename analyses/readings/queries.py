"""How an API request says that a file is to be read."""

from collections import defaultdict

from drf_spectacular.utils import OpenApiParameter
from rest_framework.request import Request

from analyses.accounts.authentication import actor_of
from analyses.common.pages import number_in
from analyses.core.exchange.reading import Choices, Reading, parse_columns
from analyses.core.exchange.recipes import Reader, choices_by, overlaid, recipe_of
from analyses.core.validation import validate
from analyses.projects.models import Project
from analyses.readings.services import save_reading, saved_reading

PREVIEW = OpenApiParameter("preview", bool, description="Store nothing, and list faults instead of refusing.")
CORRECTIONS = [
    OpenApiParameter("sheet"),
    OpenApiParameter("header_row", int, description="0 if there are no headings."),
    OpenApiParameter("columns", description="Corrections, such as `C=size,E=ignored`."),
    OpenApiParameter("units", description="Of columns, such as `B=kN,C=years`."),
    OpenApiParameter("codes", description="What codes in columns mean, such as `C:0=failed,C:1=run-out`."),
    OpenApiParameter("decimal", enum=["point", "comma"]),
]
SAVED = [
    OpenApiParameter("reading", description="The name of a saved reading to start from."),
    OpenApiParameter("save_reading", description="Save how this file is read under this name."),
]


def choices_in(request: Request) -> Choices:
    given = {name: request.GET.get(name) for name in ("sheet", "kind", "level", "decimal", "date_order")}
    codes: dict[str, dict[str, str]] = defaultdict(dict)
    for part in filter(str.strip, request.GET.get("codes", "").split(",")):
        letter, _, pair = part.partition(":")
        code, _, meaning = pair.rpartition("=")
        codes[letter.strip().upper()][code.strip()] = meaning.strip()
    by_letter = {name: parse_columns(request.GET.get(name, "")) for name in ("columns", "units")}
    return validate(Choices, {**given, **by_letter, "codes": codes, "header_row": number_in(request.GET, "header_row")})


def with_saved(request: Request, project: Project, read: Reader, choices: Choices) -> Choices:
    name = request.GET.get("reading")
    return overlaid(choices_by(saved_reading(project, name).recipe, read), choices) if name else choices


def save_if_asked(request: Request, project: Project, reading: Reading, choices: Choices) -> None:
    if name := request.GET.get("save_reading"):
        save_reading(project=project, actor=actor_of(request), values=recipe_of(reading, choices, name))


def read_as_asked(request: Request, project: Project, read: Reader) -> Reading:
    choices = with_saved(request, project, read, choices_in(request))
    save_if_asked(request, project, reading := read(choices), choices)
    return reading
