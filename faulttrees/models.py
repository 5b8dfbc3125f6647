"""Each study is a header and lists of named items. Items refer to each other by name, as they do in the document."""

from collections.abc import Mapping
from typing import Any, ClassVar

from django.db import models

from analyses.core.fields import NAME_LENGTH, Input
from analyses.fmea.models import FailureMode
from analyses.projects.models import Study
from analyses.projects.records import ProjectPart, Record
from faulttrees.core import document
from faulttrees.inputs import FaultTreeHeader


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


class FaultTree(ListedStudy):
    input_model = FaultTreeHeader
    document_model = document.FaultTreeDocument

    origin = models.ForeignKey(Study, models.SET_NULL, null=True, related_name="+", help_text="A drive train.")
    origin_basis = models.CharField(max_length=64, blank=True, help_text="Tells whether that has changed since.")


class TreeItem(Item):
    study = models.ForeignKey(FaultTree, models.CASCADE)

    class Meta(Item.Meta):
        abstract = True


class Gate(TreeItem):
    input_model, section = document.Gate, "gates"


class BasicEvent(TreeItem):
    input_model, section = document.BasicEvent, "events"


class HouseEvent(TreeItem):
    input_model, section = document.HouseEvent, "house_events"


class CauseGroup(TreeItem):
    input_model, section = document.CommonCauseGroup, "common_cause_groups"

    class Meta(TreeItem.Meta):
        verbose_name = "common-cause group"


class EventTree(TreeItem):
    input_model, section = document.EventTree, "event_trees"


# Gates take these as inputs, so they share one set of names.
NODE_MODELS = (Gate, BasicEvent, HouseEvent)


class EventLink(ProjectPart):
    """A basic event that stands for a gearbox, or for a failure mode of an FMEA."""

    lineage = ("event", "study", "concept", "project")

    event = models.OneToOneField(BasicEvent, models.CASCADE, related_name="link")
    source = models.ForeignKey(Study, models.CASCADE, related_name="+")
    failure_mode = models.ForeignKey(FailureMode, models.CASCADE, null=True, related_name="+")
    accepted = models.JSONField(help_text="What the source said when someone last looked.")

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.event.name

    @property
    def owning_study_id(self) -> int:
        return int(self.event.study_id)


STUDY_MODELS: dict[str, type[ListedStudy]] = {"fault-tree": FaultTree}
