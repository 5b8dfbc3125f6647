"""From a study's stored items to its document."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from analyses.common.errors import Missing
from analyses.core.errors import quote
from analyses.core.validation import validate
from faulttrees.models import Item, ListedStudy


@dataclass(frozen=True)
class Contents:
    study: ListedStudy
    sections: dict[str, list[Item]] = field(default_factory=dict)  # the live items, in the document's order

    @cached_property
    def document(self) -> Any:
        lists = {section: [item.stored() for item in items] for section, items in self.sections.items()}
        return validate(self.study.document_model, {**self.study.stored(), **lists})

    def items(self, *models: type[Item]) -> Iterator[Item]:
        return (item for model in models for item in self.sections[model.section])

    def named(self, name: str, *models: type[Item]) -> Item:
        for item in self.items(*models):
            if item.name == name:
                return item
        raise Missing(f"There is no {quote(name)} here. Someone may have renamed or deleted it.")


def load_all(studies: Iterable[ListedStudy]) -> list[Contents]:
    """Of studies of one kind."""
    found = {study.pk: Contents(study) for study in studies}
    for model in next(iter(found.values())).study.item_models() if found else ():
        for contents in found.values():
            contents.sections[model.section] = []
        for item in model.of(*(each.study for each in found.values())).filter(deleted_at=None):
            item.study = found[item.study_id].study
            found[item.study_id].sections[model.section].append(item)
    return list(found.values())


def load(study: ListedStudy) -> Contents:
    return load_all([study])[0]
