"""A stored tooth-root study and its table, as one document."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from django.db.models import Q

from analyses.core import units
from analyses.core.errors import quote
from analyses.core.table.document import TableDocument
from analyses.core.table.target import LoadStrengthTarget
from analyses.core.validation import validate
from analyses.projects.dependences import Dependence
from analyses.projects.standings import Ahead
from analyses.projects.studies import Evaluated
from analyses.tables.sheets import Sheet, load_sheets
from gears.core.tooth.document import ToothDocument
from gears.core.tooth.quantities import Key
from gears.core.tooth.rows import differences, generated_rows
from gears.core.tooth.true_formula import with_true_formula
from gears.models import GeneratedRow, ToothStudy


@dataclass(frozen=True)
class Tooth:
    study: ToothStudy
    sheet: Sheet
    sources: dict[str, int]  # the id of each generated row, by its key

    @cached_property
    def positions(self) -> dict[Key, int]:
        """In the table, of the generated rows that it still has."""
        found = {key: self.sheet.positions.get(self.sources.get(key, 0)) for key in generated_rows(self.study.inputs)}
        return {key: position for key, position in found.items() if position is not None}

    @cached_property
    def document(self) -> ToothDocument:
        return self.with_table(self.sheet.document)

    def with_table(self, table: TableDocument) -> ToothDocument:
        generated = generated_rows(self.study.inputs)
        changes = {key: differences(generated[key], table.sources[at]) for key, at in self.positions.items()}
        own = set(self.positions.values())
        team = {
            "requirement": table.requirement,
            "changed_rows": {key: found for key, found in changes.items() if found},
            "deleted_rows": [key for key in generated if key not in self.positions],
            "sources": [source for position, source in enumerate(table.sources) if position not in own],
            "correlations": table.correlations,
        }
        return validate(ToothDocument, {**self.study.stored(), **team})

    @property
    def is_table_in_line(self) -> bool:
        target, inputs = self.sheet.document.target, self.study.inputs
        return (
            isinstance(target, LoadStrengthTarget)
            and units.are_equal(target.unit, "MPa")
            and math.isclose(target.demand, inputs.load)
            and math.isclose(target.capacity, inputs.strength)
        )


def load_teeth(studies: Iterable[ToothStudy]) -> list[Tooth]:
    if not (found := list(studies)):
        return []
    sources: dict[int, dict[str, int]] = defaultdict(dict)
    for row in GeneratedRow.objects.filter(study__in=found):
        sources[row.study_id][row.key] = row.source_id
    sheets = load_sheets(study.linked_table for study in found)
    return [Tooth(study, sheet, sources[study.pk]) for study, sheet in zip(found, sheets, strict=True)]


def load_tooth(study: ToothStudy) -> Tooth:
    return load_teeth([study])[0]


def table_with_true_formula(table: int, document: TableDocument) -> TableDocument:
    for tooth in load_teeth(ToothStudy.objects.filter(linked_table=table, deleted_at=None)):
        return with_true_formula(document, tooth.positions, tooth.study.inputs.nominals()["velocity"])
    return document


def tooth_dependences(ids: Sequence[int]) -> Iterator[Dependence]:
    """The table takes its stresses from the study, and the study its uncertainties from the table."""
    studies = ToothStudy.objects.filter(Q(pk__in=ids) | Q(linked_table__in=ids), deleted_at=None)
    for tooth in load_teeth(studies.select_related("linked_table")):
        study, table = tooth.study, tooth.study.linked_table
        page = study.get_absolute_url()
        if table.pk in ids:
            doubt = "" if tooth.is_table_in_line else f"changed here, and no longer what {quote(study.name)} gives."
            basis = "The tooth-root formula, which the checks by sampling also use."
            yield Dependence(table.pk, None, "The pair of stresses", study, basis, doubt, page)
        if study.pk in ids:
            basis = "Its rows, correlations and required margin."
            yield Dependence(
                study.pk, None, "The table", table, basis, _doubt_of_table(tooth), table.get_absolute_url()
            )


def _doubt_of_table(tooth: Tooth) -> str:
    if tooth.sheet.table.deleted_at:
        return "it is deleted, and its rows still count here."
    if not tooth.is_table_in_line:
        return "its nominal values have been changed, so its verdict may differ from this one."
    return ""


def renewed_tooth(entry: Evaluated, ahead: Ahead) -> ToothDocument | None:
    tooth = load_tooth(ToothStudy.objects.get(pk=entry.study.pk))
    table = None if _doubt_of_table(tooth) else ahead(tooth.sheet.table)
    return tooth.with_table(table.document) if table else None
