"""A table as it would be with its evidence accepted."""

from analyses.core.table.document import TableDocument
from analyses.evidence.chain import Review
from analyses.evidence.models import Evidence
from analyses.projects.standings import Ahead
from analyses.projects.studies import Evaluated
from analyses.tables.models import Table
from analyses.tables.sheets import load_sheet


def renewed_table(entry: Evaluated, ahead: Ahead) -> TableDocument | None:
    review = Review.of(load_sheet(Table.objects.get(pk=entry.study.pk)))
    doubted = [each.on for each in entry.dependences if each.doubt]
    has_remedies = doubted and len(doubted) == len(review.pending) and all(isinstance(on, Evidence) for on in doubted)
    return review.document_after if has_remedies else None
