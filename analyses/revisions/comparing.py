from analyses.accounts.models import User
from analyses.core.attachments import attachment_differences
from analyses.core.errors import Refused
from analyses.core.revisions import Frozen, compare_revisions
from analyses.core.revisions.differences import composition_differences, not_compared
from analyses.core.revisions.review import review_differences
from analyses.projects.access import visible
from analyses.projects.models import Project, Study
from analyses.revisions.drafts import Draft
from analyses.revisions.models import Revision
from analyses.revisions.serializers import RevisionDifferences


def _as_signed(revision: Revision) -> Frozen:
    """With the findings at its last signature. Its content has those of the moment when it was prepared."""
    return revision.frozen.model_copy(update={"review": revision.review})


def _later(revision: Revision, number: int | None, reader: User) -> Frozen:
    if number is not None:
        if not (other := revision.project.revisions.filter(number=min(number, 2**31 - 1)).first()):
            raise Refused.because(f"The project has no revision {number}.", "to")
        return _as_signed(other)
    subject = visible(Study, reader).filter(pk=revision.study_id).first() if revision.study_id else revision.project
    return Draft(subject, reader).frozen() if subject else revision.frozen.model_copy(update={"studies": []})


def _former_names(project: Project) -> list[set[str]]:
    names: dict[tuple[str, int], set[str]] = {}
    renamings = project.changes.filter(action="changed", field="name", study__isnull=False)
    for noun, pk, old, new in renamings.values_list("subject_type", "subject_id", "old", "new"):
        names.setdefault((noun, pk), set()).update({f"{old}", f"{new}"})
    return list(names.values())


def differences_from(revision: Revision, number: int | None, reader: User) -> RevisionDifferences:
    """With the project's revision of this number; without one, with what the revision covers as that stands now."""
    old, new = _as_signed(revision), _later(revision, number, reader)
    studies = compare_revisions(old, new, _former_names(revision.project))
    review = review_differences(old.review, new.review) if old.scope == new.scope else []
    files = attachment_differences(old.attachments, new.attachments) if old.scope == new.scope else []
    report = composition_differences(old, new) if old.scope == new.scope else []
    return RevisionDifferences(
        studies=studies, not_compared=not_compared(old, new), review=review, attachments=files, report=report
    )
