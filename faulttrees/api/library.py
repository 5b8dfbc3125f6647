"""A project's library of failure data."""

from functools import partial

from django.http import HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from analyses.accounts.authentication import actor_of
from analyses.common.api.messages import body
from analyses.common.api.uploads import FILE_BODY, FILE_PARSERS, flag_in, uploaded
from analyses.core.exchange.differences import ImportChange
from analyses.core.exchange.exports import CONTENT_TYPES
from analyses.projects.access import fetch
from analyses.projects.api.base import PartList, RecordDetail, RecordFilter, RecordRestore
from analyses.projects.models import Project
from analyses.readings.queries import CORRECTIONS, PREVIEW, SAVED, read_as_asked
from analyses.readings.serializers import ReadingReport
from faulttrees.api.studies import serializer_of
from faulttrees.core.drive.library import DriveLibraryEntry
from faulttrees.core.drive.library_sheets import library_reading
from faulttrees.models import LibraryEntry
from faulttrees.services import library
from faulttrees.views.library import export

EntrySerializer = serializer_of(LibraryEntry, "project")


class Entries(PartList):
    """The project's failure data for components of drive trains."""

    model = LibraryEntry
    serializer_class = EntrySerializer
    filterset_class = RecordFilter

    @extend_schema(request=DriveLibraryEntry, responses={201: EntrySerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Add one."""
        return self.created(
            library.add_entry(project=self.parent_part(), actor=actor_of(request), values=body(request))
        )


class EntryDetail(RecordDetail):
    model = LibraryEntry
    serializer_class = EntrySerializer
    update = staticmethod(library.update_entry)


class EntryRestore(RecordRestore):
    model = LibraryEntry
    serializer_class = EntrySerializer


_BASIS = OpenApiParameter("basis", description="That of a preview. If the differences are others by now, 409.")


class LibraryImport(ReadingReport):
    added: int
    changed: int
    differences: list[ImportChange]
    basis: str


class Sheet(APIView):
    parser_classes = FILE_PARSERS

    @extend_schema(responses={(200, CONTENT_TYPES["xlsx"]): OpenApiTypes.BINARY})
    def get(self, request: Request, pk: int) -> HttpResponse:
        """The library as a workbook."""
        return export(request, pk)

    @extend_schema(request=FILE_BODY, parameters=[*CORRECTIONS, *SAVED, PREVIEW, _BASIS], responses=LibraryImport)
    def post(self, request: Request, pk: int) -> Response:
        """Import a spreadsheet. An entry replaces the one of its name."""
        project = fetch(Project, pk, actor_of(request), LibraryEntry.editor)
        reading = read_as_asked(request, project, partial(library_reading, *uploaded(request)))
        is_preview = flag_in(request, "preview")
        entries = reading.document or [] if is_preview else reading.accepted()
        changes, basis = library.import_changes(project, entries)
        added, changed = (
            len({each.subject for each in changes if each.action == action}) for action in ("added", "changed")
        )
        if not is_preview:
            added, changed = library.import_entries(
                project=project, actor=actor_of(request), entries=entries, basis=request.GET.get("basis")
            )
        found = {**dict(ReadingReport.of(reading)), "differences": changes, "basis": basis}
        return Response(LibraryImport(added=added, changed=changed, **found).model_dump(mode="json"))
