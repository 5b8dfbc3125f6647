"""Each study is a header and lists of named items. Items refer to each other by name, as they do in the document."""

from collections.abc import Mapping
from typing import Any, ClassVar

from django.db import models

from analyses.core.fields import NAME_LENGTH, Input
from analyses.projects.models import Study
from analyses.projects.records import Record


class ListedStudy(Study):
    json_field = "content"
    document_model: ClassVar[type[Input]]

    content = models.JSONField(help_text="All of its header but the name.")

    class Meta:
        abstract = True

    @classmethod
    def item_models(cls) -> list[type["Item"]]:
        related = (each.related_model for each in cls._meta.related_objects)
        return [model for model in related if isinstance(model, type) and issubclass(model, Item)]

    def merged(self, stored: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
        """Key by key within the options and the costs."""
        nested = {key: stored[key] | value for key, value in changes.items() if _are_objects(stored.get(key), value)}
        return {**stored, **changes, **nested}


def _are_objects(*values: Any) -> bool:
    return all(isinstance(value, dict) for value in values)


class Item(Record):
    lineage = ("study", "concept", "project")
    json_field = "content"
    section: ClassVar[str]  # its list in the document

    study: Any
    study_id: int
    name = models.CharField(max_length=NAME_LENGTH)
    content = models.JSONField(help_text="All of its keys but the name.")
    was_in = models.JSONField(
        default=list, help_text="While it is deleted: the names of the gates and groups it was in."
    )

    class Meta:
        abstract = True
        ordering = ["id"]

    def __str__(self) -> str:
        return self.name

    @property
    def owning_study_id(self) -> int:
        return self.study_id

    @classmethod
    def of(cls, *studies: "ListedStudy") -> models.QuerySet[Any]:
        """Deleted ones too."""
        return cls._default_manager.filter(**{f"{cls.lineage[0]}__in": studies})

    @classmethod
    def route(cls, action: str = "") -> str:
        return f"{cls._meta.model_name}-{action}".rstrip("-")
