"""A project's links are in its archive. The library itself belongs to the installation, and to its backups."""

from collections.abc import Iterator

from pydantic import JsonValue

from analyses.core.errors import Refused, quote
from analyses.files.archive.format import Part
from analyses.library.models import LibraryLink
from analyses.library.registry import ENTRY_KINDS
from analyses.projects.models import Project


def _fault_of(link: LibraryLink) -> str:
    if link.kind not in ENTRY_KINDS:
        return f"is of the unknown kind {quote(link.kind)}"
    if link.subject_type != link.entry_kind.holder._meta.verbose_name or not link.subject_id:
        return "names nothing that could hold it"
    try:
        link.entry_kind.facts(link.held_content)
        return "" if link.own_checksum() == link.checksum else "does not match its checksum"
    except Refused as refusal:
        return f"cannot be read: {refusal.problems[0]}".removesuffix(".")


def _faults(project: Project) -> Iterator[str]:
    return (f"{link.title}, {fault}." for link in project.library_links.all() if (fault := _fault_of(link)))


_CONTENT = dict[str, JsonValue]
ARCHIVED = {
    "library_links": Part(LibraryLink, "project", shapes={"content": _CONTENT, "held": _CONTENT}, faults=_faults)
}
