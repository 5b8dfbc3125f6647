from collections.abc import Mapping
from typing import Any

from django.db import models

from analyses.core.errors import Refused
from analyses.core.fields import NAME_LENGTH, TEXT_LENGTH, UNIT_LENGTH, Input
from analyses.core.table import document
from analyses.core.table.scales import NEXT_LEVEL
from analyses.core.table.sizes import is_t_of_a_sample
from analyses.core.table.target import EXTRA_MARGINS
from analyses.core.validation import validate
from analyses.projects.models import Study
from analyses.projects.records import ProjectPart, Record


class Table(Study):
    input_model = document.TableHeader

    level = models.CharField(max_length=20)
    target_variable = models.CharField(max_length=NAME_LENGTH, blank=True)
    description = models.TextField(blank=True)
    target = models.JSONField(null=True)
    requirement = models.JSONField(default=dict)
    improvements = models.TextField(blank=True)
    credit = models.TextField(blank=True)

    @property
    def next_level(self) -> str | None:
        return NEXT_LEVEL.get(self.level)

    @property
    def full_name(self) -> str:
        concept = "" if self.name == self.concept.name else f"{self.concept.name}: "
        return f"{concept}{self.name} ({self.level})"

    def live_sources(self) -> models.QuerySet["Source"]:
        return self.sources.filter(deleted_at=None)

    def merged(self, stored: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
        """Key by key within the target and the requirement, so that a stricter z cannot drop the extra margin."""
        merged = super().merged(stored, changes)
        target, requirement = changes.get("target"), changes.get("requirement")
        if isinstance(target, dict) and stored["target"] and target.get("type") in (None, stored["target"]["type"]):
            merged["target"] = stored["target"] | target
        if isinstance(requirement, dict):
            replaces_margin = any(requirement.get(way) is not None for way in EXTRA_MARGINS)
            merged["requirement"] = (
                stored["requirement"] | dict.fromkeys(EXTRA_MARGINS if replaces_margin else ()) | requirement
            )
        return merged

    def checked(self, values: Mapping[str, Any]) -> Input:
        if self.level and values.get("level") != self.level:
            raise Refused.because("A table keeps its level. Promote it to get one at the next level.", "level")
        header = validate(document.TableHeader, values)
        code = header.requirement.code
        if not (code and header.target) or code.unit:
            return header
        # The code's values keep the unit that they were typed in, should the target's change.
        requirement = header.requirement.model_copy(
            update={"code": code.model_copy(update={"unit": header.target.unit})}
        )
        return header.model_copy(update={"requirement": requirement})


class TablePart(ProjectPart):
    lineage = ("table", "concept", "project")

    table_id: int

    class Meta:
        abstract = True

    @property
    def owning_study_id(self) -> int:
        return self.table_id


class Source(TablePart, Record):
    input_model = document.Source
    in_unit = ("sensitivity", "size", "variable")

    table = models.ForeignKey(Table, models.CASCADE, related_name="sources")
    position = models.PositiveBigIntegerField()
    name = models.CharField(max_length=NAME_LENGTH)
    group = models.CharField(max_length=NAME_LENGTH, blank=True)
    source_class = models.CharField(max_length=20, null=True)  # noqa: DJ001 (null in documents too)
    sensitivity = models.FloatField(null=True)
    size = models.JSONField(null=True)
    unit = models.CharField(max_length=UNIT_LENGTH, blank=True)
    t = models.FloatField(null=True)
    rationale = models.TextField(blank=True)
    variable = models.JSONField(null=True)
    shape = models.CharField(max_length=20, null=True)  # noqa: DJ001
    side = models.CharField(max_length=20, null=True)  # noqa: DJ001
    # The level, sensitivity and size that the source had when its table was promoted.
    hint = models.JSONField(null=True)
    origin = models.TextField(blank=True, help_text="The card, checklist item or cause that it was made from.")

    class Meta:
        ordering = ["position", "id"]

    def __str__(self) -> str:
        return self.name

    def merged(self, stored: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
        """A plain size keeps the t of the sample that it came from. Nobody typed that, so a new method drops it."""
        merged, t = super().merged(stored, changes), stored["t"]
        gains_method = isinstance(changes.get("size"), dict) and not isinstance(stored["size"], dict)
        return {**merged, "t": None} if gains_method and "t" not in changes and t and is_t_of_a_sample(t) else merged

    def checked(self, values: Mapping[str, Any]) -> Input:
        source = validate(document.Source, values)
        if problems := list(source.problems_at(self.table.level)):
            raise Refused(problems)
        return source

    def rationale_with(self, note: str) -> str:
        """What the team wrote stays. A note that does not fit is left to the change log."""
        longer = f"{self.rationale}\n{note}".strip()
        return longer if len(longer) <= TEXT_LENGTH else self.rationale


class Correlation(models.Model):
    """It lies dormant while one of its sources is deleted, and comes back with it."""

    table = models.ForeignKey(Table, models.CASCADE, related_name="correlations")
    first = models.ForeignKey(Source, models.CASCADE, related_name="+")
    second = models.ForeignKey(Source, models.CASCADE, related_name="+")
    rho = models.FloatField()

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"ρ = {self.rho}"
