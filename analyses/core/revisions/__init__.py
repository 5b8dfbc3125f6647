"""What a signed revision holds, and the differences between two."""

from analyses.core.revisions.differences import Difference, StudyDifferences, compare_revisions
from analyses.core.revisions.frozen import Frozen, FrozenStudy, as_text, hash_of

__all__ = ["Difference", "Frozen", "FrozenStudy", "StudyDifferences", "as_text", "compare_revisions", "hash_of"]
