"""From stored rows to a document and its result."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from pydantic_core import to_json

from analyses.core.fingerprints import digest
from analyses.core.table.document import TableDocument, source_labels
from analyses.core.table.evaluation import evaluate_table
from analyses.core.table.results import TableResult
from analyses.core.validation import validate
from analyses.tables.models import Correlation, Source, Table

_COLUMN_OF_KEY = {field.alias or name: name for name, field in Source.input_model.model_fields.items()}


@dataclass(frozen=True)
class Sheet:
    """A table with its live rows, in the order that its document and result have them."""

    table: Table
    rows: list[dict[str, Any]]  # every column, as it was loaded
    correlations: list[Correlation]

    @cached_property
    def sources(self) -> list[Source]:
        """Made on demand: the figures need none, and thousands of model instances take long."""
        return [self.source_of(row) for row in self.rows]

    def source_of(self, row: dict[str, Any]) -> Source:
        source = Source.from_db(Source.objects.db, list(row), list(row.values()))
        source.table = self.table
        return source

    @cached_property
    def labels(self) -> dict[int, str]:
        """By source id."""
        labels = source_labels([(row["group"], row["name"]) for row in self.rows])
        return {row["id"]: label for row, label in zip(self.rows, labels, strict=True)}

    @cached_property
    def positions(self) -> dict[int, int]:
        """In the document, by source id."""
        return {row["id"]: position for position, row in enumerate(self.rows)}

    @cached_property
    def _content(self) -> dict[str, Any]:
        correlations = [
            {"between": [self.labels[pair.first_id], self.labels[pair.second_id]], "rho": pair.rho}
            for pair in self.correlations
        ]
        sources = [{key: row[column] for key, column in _COLUMN_OF_KEY.items()} for row in self.rows]
        return {**self.table.stored(), "sources": sources, "correlations": correlations}

    @property
    def content_key(self) -> str:
        """Equal only for sheets with the same document, and much quicker to get than that."""
        return digest(to_json(self._content))

    @cached_property
    def document(self) -> TableDocument:
        return validate(TableDocument, self._content)

    @cached_property
    def result(self) -> TableResult:
        return evaluate_table(self.document)

    def correlated(self) -> list[Source]:
        ids = {pk for pair in self.correlations for pk in (pair.first_id, pair.second_id)}
        return [source for source in self.sources if source.pk in ids]


def load_sheets(tables: Iterable[Table]) -> list[Sheet]:
    by_id = {table.pk: table for table in tables}
    rows: dict[int, list[Any]] = defaultdict(list)
    correlations, live = defaultdict(list), set()
    for row in Source.objects.filter(table__in=by_id, deleted_at=None).values():
        rows[row["table_id"]].append(row)
        live.add(row["id"])
    for pair in Correlation.objects.filter(table__in=by_id):
        if {pair.first_id, pair.second_id} <= live:
            correlations[pair.table_id].append(pair)
    return [Sheet(table, rows[pk], correlations[pk]) for pk, table in by_id.items()]


def load_sheet(table: Table) -> Sheet:
    return load_sheets([table])[0]
