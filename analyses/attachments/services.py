"""Attaching a file, and copying attachments. Editing, deleting and restoring are those of any record."""

import hashlib
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from pathlib import PurePath
from typing import Any

from django.db.models import Sum

from analyses.accounts.models import User
from analyses.actions.subjects import STUDY, find_subject, rows_of, type_of
from analyses.attachments.inputs import AttachmentValues, NewAttachment
from analyses.attachments.models import Attachment, StoredFile
from analyses.core import attachments as limits
from analyses.core.attachments import PICTURE_SUFFIXES, safe_file_name
from analyses.core.errors import Refused
from analyses.core.pictures import printable_picture
from analyses.core.validation import validate
from analyses.projects.access import fetch
from analyses.projects.journal import Journal, writing
from analyses.projects.models import Project, Study
from analyses.projects.records import ProjectPart


def bytes_stored(project: Project) -> int:
    return int(project.stored_files.aggregate(total=Sum("size", default=0))["total"])


def _as_stored(name: str, content: bytes) -> tuple[str, bytes, str]:
    """The name, the content and, of a picture, the format."""
    if not content:
        raise Refused.because("The file is empty.", "file")
    if len(content) > limits.MAX_FILE_BYTES:
        raise Refused.because(f"An attachment may have at most {limits.MAX_FILE_BYTES // 10**6} MB.", "file")
    path = PurePath(safe_file_name(name))
    if path.suffix.lower() not in PICTURE_SUFFIXES:
        return path.name, content, ""
    bitmap = printable_picture(content)
    return path.stem + (".jpg" if bitmap.format == "jpeg" else ".png"), bitmap.content, bitmap.format


def _stored_file(project: Project, content: bytes) -> StoredFile:
    checksum = hashlib.sha256(content).hexdigest()
    if known := project.stored_files.filter(checksum=checksum).first():
        return known
    if bytes_stored(project) + len(content) > limits.MAX_PROJECT_BYTES:
        raise Refused.because(
            f"A project holds at most {limits.MAX_PROJECT_BYTES // 10**6} MB of attachments, deleted ones included. "
            "This file does not fit.",
            "file",
        )
    return StoredFile.objects.create(project=project, checksum=checksum, size=len(content), content=content)


def _add(journal: Journal, attachment: Attachment, subject: ProjectPart | None) -> None:
    if journal.project.attachments.filter(deleted_at=None).count() >= limits.MAX_ATTACHMENTS:
        raise Refused.because(f"A project holds at most {limits.MAX_ATTACHMENTS:,} attachments.")
    attachment.attach_to(subject)
    attachment.save()
    journal.log(attachment, "added", new={"attached_to": attachment.about, "caption": attachment.caption})


def attach_file(*, project: Project, actor: User, name: str, content: bytes, values: Mapping[str, Any]) -> Attachment:
    """A file that is named as a picture is decoded and encoded again, before the project is locked."""
    fetch(Project, project.pk, actor, Attachment.editor)
    new = validate(NewAttachment, values)
    name, content, picture_format = _as_stored(name, content)
    with writing(project, actor, Attachment.editor) as (project, journal):
        subject = find_subject(project, new.subject_type, new.subject_id)
        attachment = Attachment(
            project=project,
            file=_stored_file(project, content),
            name=name,
            picture_format=picture_format,
            attached_by=str(actor),
            attached_at=journal.now,
            **new.model_dump(include=set(AttachmentValues.model_fields)),
        )
        _add(journal, attachment, subject)
    return attachment


def copy_attachments(journal: Journal, original: ProjectPart, copy: ProjectPart) -> None:
    """Within a project, where the copy takes no room."""
    found = Attachment.objects.filter(project=journal.project, deleted_at=None)
    for attachment in found.filter(subject_type=type_of(original), subject_id=original.pk):
        attachment.pk, attachment.version, attachment._state.adding = None, 1, True
        _add(journal, attachment, copy)


def _by_name(rows: Iterable[ProjectPart]) -> dict[tuple[str, int], ProjectPart]:
    """Rows of the same name are told apart by their order."""
    seen, found = Counter[str](), {}
    for row in rows:
        seen[str(row)] += 1
        found[str(row), seen[str(row)]] = row
    return found


def _copy_with_rows(journal: Journal, original: Study, copy: Study, counterparts: Mapping[int, int] | None) -> None:
    found = Attachment.objects.filter(project=journal.project, study=original.pk, deleted_at=None)
    subjects = set(found.values_list("subject_type", "subject_id"))
    if (STUDY, original.pk) in subjects:
        copy_attachments(journal, original, copy)
    for noun in sorted({noun for noun, _ in subjects} - {STUDY}):
        twins = _by_name(rows_of(copy, noun))
        by_id = {twin.pk: twin for twin in twins.values()}
        for key, row in _by_name(rows_of(original, noun)).items():
            twin = by_id.get(counterparts.get(row.pk)) if counterparts and noun == "source" else twins.get(key)
            if twin and (noun, row.pk) in subjects:
                copy_attachments(journal, row, twin)


def inherit_attachments(journal: Journal, table: Study, child: Study, counterparts: Mapping[int, int]) -> None:
    _copy_with_rows(journal, table, child, counterparts)


def relink_attachments(journal: Journal, pairs: Sequence[tuple[Study, Study]]) -> None:
    for original, copy in pairs:
        if original.kind != "table":  # a table passes them on with its values
            _copy_with_rows(journal, original, copy, None)
