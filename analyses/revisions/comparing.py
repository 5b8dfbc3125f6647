from analyses.accounts.models import User
from analyses.core.errors import Refused
from analyses.core.revisions import StudyDifferences, compare_revisions
from analyses.projects.access import visible
from analyses.projects.models import Study
from analyses.revisions.drafts import Draft
from analyses.revisions.models import Revision


def differences_from(revision: Revision, number: int | None, reader: User) -> list[StudyDifferences]:
    """To the project's revision of this number; without one, to what the revision covers as that stands now."""
    if number is not None:
        if not (other := revision.project.revisions.filter(number=min(number, 2**31 - 1)).first()):
            raise Refused.because(f"The project has no revision {number}.", "to")
        return compare_revisions(revision.frozen, other.frozen)
    subject = visible(Study, reader).filter(pk=revision.study_id).first() if revision.study_id else revision.project
    now = Draft(subject, reader).frozen() if subject else revision.frozen.model_copy(update={"studies": []})
    return compare_revisions(revision.frozen, now)
