"""From stored rows to a document and its result."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from analyses.core.table.document import TableDocument, source_labels
from analyses.core.table.evaluation import evaluate_table
from analyses.core.table.results import TableResult
from analyses.core.validation import validate
from analyses.tables.models import Correlation, Source, Table


@dataclass(frozen=True)
class Sheet:
    """A table with its live rows, in the order that its document and result have them."""

    table: Table
    sources: list[Source]
    correlations: list[Correlation]

    @cached_property
    def labels(self) -> dict[int, str]:
        """By source id."""
        labels = source_labels([(source.group, source.name) for source in self.sources])
        return {source.pk: label for source, label in zip(self.sources, labels, strict=True)}

    @cached_property
    def positions(self) -> dict[int, int]:
        """In the document, by source id."""
        return {source.pk: position for position, source in enumerate(self.sources)}

    @cached_property
    def document(self) -> TableDocument:
        correlations = [
            {"between": [self.labels[pair.first_id], self.labels[pair.second_id]], "rho": pair.rho}
            for pair in self.correlations
        ]
        sources = [source.stored() for source in self.sources]
        return validate(TableDocument, {**self.table.stored(), "sources": sources, "correlations": correlations})

    @cached_property
    def result(self) -> TableResult:
        return evaluate_table(self.document)

    def correlated(self) -> list[Source]:
        ids = {pk for pair in self.correlations for pk in (pair.first_id, pair.second_id)}
        return [source for source in self.sources if source.pk in ids]


def load_sheets(tables: Iterable[Table]) -> list[Sheet]:
    by_id = {table.pk: table for table in tables}
    sources, correlations, live = defaultdict(list), defaultdict(list), set()
    for source in Source.objects.filter(table__in=by_id, deleted_at=None):
        source.table = by_id[source.table_id]
        sources[source.table_id].append(source)
        live.add(source.pk)
    for pair in Correlation.objects.filter(table__in=by_id):
        if {pair.first_id, pair.second_id} <= live:
            correlations[pair.table_id].append(pair)
    return [Sheet(table, sources[pk], correlations[pk]) for pk, table in by_id.items()]


def load_sheet(table: Table) -> Sheet:
    return load_sheets([table])[0]
