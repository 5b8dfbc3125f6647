"""Tables as one kind of study."""

from collections.abc import Iterable, Sequence

from analyses.common.remembered import Remembered
from analyses.core.blocks import Block
from analyses.core.kinds import Evaluation
from analyses.core.table.comparison import Comparison, Entry, compare_concepts
from analyses.core.table.document import TableDocument
from analyses.core.table.kind import TABLE
from analyses.core.table.results import TableResult
from analyses.projects.standings import assess
from analyses.projects.studies import Evaluated, FailureOffers, ImportOver, StudyKind, arranged
from analyses.tables.models import Source, Table
from analyses.tables.objections import objections_to
from analyses.tables.offers import table_offers
from analyses.tables.services.imports import merge_file, store_merge
from analyses.tables.services.tables import create_table
from analyses.tables.sheets import Sheet, load_sheets

# A project's page asks for every table, and an edit changes one. The weight is the number of rows.
_recent: Remembered[Evaluation[TableDocument, TableResult]] = Remembered(6000)


def _evaluation(sheet: Sheet) -> Evaluation[TableDocument, TableResult]:
    return _recent.get(sheet.content_key, lambda: TABLE.run(sheet.document), weight=1 + len(sheet.rows))


def _evaluations(ids: Sequence[int]) -> dict[int, Evaluation[TableDocument, TableResult]]:
    return {sheet.table.pk: _evaluation(sheet) for sheet in load_sheets(Table.objects.filter(pk__in=ids))}


def assess_sheets(sheets: Iterable[Sheet]) -> list[Evaluated]:
    """For a page that has its tables loaded already."""
    return assess([Evaluated(sheet.table, Evaluation(TABLE, sheet.document, sheet.result)) for sheet in sheets])


def compare_tables(studies: Sequence[Evaluated]) -> list[Comparison]:
    return compare_concepts(
        [
            Entry(
                entry.concept_name,
                entry.evaluation.document,
                entry.evaluation.result,
                entry.study.pk,
                entry.evaluation.standing,
                entry.question,
            )
            for entry in arranged(studies)
            if entry.study.kind == TABLE.name
        ]
    )


def _comparison_blocks(studies: Sequence[Evaluated]) -> list[Block]:
    return [block for comparison in compare_tables(studies) for block in comparison.blocks()]


TABLE_STUDY = StudyKind(
    TABLE.name,
    [TABLE],
    _evaluations,
    create_table,
    "table-new",
    "New table",
    _comparison_blocks,
    Source,
    objections=objections_to,
    failure_offers=FailureOffers("Tables", table_offers),
    import_over=ImportOver("table", "sources", merge_file, store_merge, lambda table: {"level": table.level}),
)
