"""Reading attachments: for rows, reports, revisions and archives."""

from collections import Counter
from collections.abc import Collection, Iterator

from django.db.models import Q

from analyses.actions.subjects import with_subjects
from analyses.attachments.models import Attachment, AttachmentQuerySet, StoredFile
from analyses.common.errors import WrongState
from analyses.core.attachments import FrozenAttachment, safe_file_name
from analyses.core.errors import Refused, quote
from analyses.core.pictures import printable_picture
from analyses.projects.models import Project


def live_attachments() -> AttachmentQuerySet:
    return Attachment.objects.filter(deleted_at=None)


def attached_to_rows(study: int, subject_type: str) -> Counter[int]:
    """How many attachments each row of a study has, by the row's id."""
    found = live_attachments().filter(study=study, subject_type=subject_type)
    return Counter(found.values_list("subject_id", flat=True))


def attachments_in(project: Project, studies: Collection[int] | None = None) -> list[Attachment]:
    """Those whose subject is not deleted. With `studies`: those in these studies, and those that are in no study."""
    found = live_attachments().filter(project=project).with_files()
    if studies is not None:
        found = found.filter(Q(study__in=studies) | Q(study=None))
    return [each for each in with_subjects(found) if not each.subject_is_deleted]


def frozen_attachments(project: Project, studies: Collection[int] | None = None) -> list[FrozenAttachment]:
    return [
        FrozenAttachment(
            name=each.name,
            caption=each.caption,
            about=each.about,
            size=each.file.size,
            checksum=each.file.checksum,
            in_report=each.in_report,
        )
        for each in attachments_in(project, studies)
    ]


def faults_in_attachments(project: Project) -> Iterator[str]:
    """In a restored archive. The files are read one at a time."""
    pictures = set(project.attachments.exclude(picture_format="").values_list("file", flat=True))
    for file in StoredFile.objects.filter(project=project):
        try:
            content = file.read()
            if file.pk in pictures:
                printable_picture(content)
        except (WrongState, Refused) as fault:
            yield str(fault)
    for name in project.attachments.values_list("name", flat=True):
        if name != safe_file_name(name):
            yield f"{quote(name)} cannot be the name of a file."
