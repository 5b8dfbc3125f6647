from django.db import models

from analyses.fmea.models import FailureMode
from analyses.projects.models import Study
from analyses.projects.records import ProjectPart
from faulttrees.core import document
from faulttrees.inputs import FaultTreeHeader
from faulttrees.models.lists import Item, ListedStudy


class FaultTree(ListedStudy):
    input_model = FaultTreeHeader
    document_model = document.FaultTreeDocument

    origin = models.ForeignKey(Study, models.SET_NULL, null=True, related_name="+", help_text="A drive train.")
    origin_basis = models.CharField(max_length=64, blank=True, help_text="Tells whether that has changed since.")
    origin_version = models.CharField(
        max_length=40, blank=True, default="", help_text="Of the product that analysed the train; blank if not known."
    )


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
    """A basic event that stands for a study such as a table or a gearbox, or for a failure mode of an FMEA."""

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
