from collections.abc import Mapping
from typing import Any

from django.db import models

from analyses.core.errors import Refused
from analyses.core.fields import NAME_LENGTH, Input
from analyses.core.validation import validate
from analyses.projects.models import Study
from analyses.projects.records import Record
from analyses.tables.models import Source, Table
from gears.core.gearbox.document import GROUPS, GearboxHeader
from gears.core.gearbox.parts import LIFE_SOURCES
from gears.core.tooth.document import ToothInputs
from gears.core.tooth.rows import generated_rows
from gears.inputs import PartValues

_BY_KEY = ("factors", "uncertainty", "classes")


class ToothStudy(Study):
    """Its requirement, and all that the team adds, are kept in its table."""

    input_model = ToothInputs

    linked_table = models.OneToOneField(Table, models.CASCADE, related_name="tooth_study")
    description = models.TextField(blank=True)
    credit = models.TextField(blank=True)
    gearing = models.CharField(max_length=20)
    force = models.FloatField(null=True)
    torque = models.FloatField(null=True)
    pitch_diameter_mm = models.FloatField(null=True)
    velocity_m_s = models.FloatField(null=True)
    speed_rpm = models.FloatField(null=True)
    face_width_mm = models.FloatField()
    module_mm = models.FloatField()
    geometry_factor = models.FloatField()
    endurance_limit = models.FloatField()
    factors = models.JSONField()
    mounting = models.CharField(max_length=20, null=True)  # noqa: DJ001 (null in documents too)
    contact_length_percent = models.FloatField(null=True)
    uncertainty = models.JSONField()
    classes = models.JSONField()

    class Meta:
        verbose_name_plural = "tooth studies"

    @property
    def inputs(self) -> ToothInputs:
        return validate(ToothInputs, self.stored())

    def merged(self, stored: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
        """Key by key within the factors, uncertainties and classes, where null takes a key away."""
        merged = super().merged(stored, changes)
        for name in (name for name in _BY_KEY if isinstance(changes.get(name), dict)):
            merged[name] = {key: value for key, value in (stored[name] | changes[name]).items() if value is not None}
        return merged

    def checked(self, values: Mapping[str, Any]) -> Input:
        generated_rows(inputs := validate(ToothInputs, values))
        return inputs


class GeneratedRow(models.Model):
    """A row of the table that stands for one of the study's quantities."""

    study = models.ForeignKey(ToothStudy, models.CASCADE, related_name="generated_rows")
    key = models.CharField(max_length=30)
    source = models.OneToOneField(Source, models.CASCADE, related_name="+")

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["study", "key"], name="one_row_per_quantity")]

    def __str__(self) -> str:
        return self.key


class Gearbox(Study):
    input_model = GearboxHeader

    description = models.TextField(blank=True)
    credit = models.TextField(blank=True)
    design_life_h = models.FloatField(null=True)
    allowed_failure_probability = models.FloatField(null=True)
    levels = models.JSONField()
    spectrum = models.JSONField(null=True)
    curves = models.JSONField()

    class Meta:
        verbose_name_plural = "gearboxes"


class GearboxPart(Record):
    """A part, or a group. The members of a deleted group lie dormant, and come back with it."""

    lineage = ("gearbox", "concept", "project")
    input_model = PartValues

    gearbox = models.ForeignKey(Gearbox, models.CASCADE, related_name="parts")
    parent = models.ForeignKey("self", models.CASCADE, null=True, related_name="members")
    position = models.PositiveBigIntegerField()
    name = models.CharField(max_length=NAME_LENGTH, blank=True)
    identifier = models.CharField(max_length=NAME_LENGTH, blank=True, default="")
    element = models.CharField(max_length=20)
    count = models.PositiveIntegerField(default=1)
    life_h = models.FloatField(null=True)
    life_cycles = models.FloatField(null=True)
    cycles_per_hour = models.FloatField(null=True)
    bearing = models.JSONField(null=True)
    safety = models.JSONField(null=True)
    follows_spectrum = models.BooleanField(default=False)
    gears = models.JSONField(default=list)
    ftb = models.FloatField(null=True)
    shape = models.FloatField(null=True)
    rated_failure_probability = models.FloatField(null=True)
    rationale = models.TextField(blank=True)
    life_source = models.ForeignKey(Study, models.SET_NULL, null=True, related_name="+", help_text="It gives the life.")

    class Meta:
        ordering = ["position", "id"]

    def __str__(self) -> str:
        return self.name or ("Redundant branches" if self.element == "parallel" else "Parts in series")

    @property
    def owning_study_id(self) -> int:
        return int(self.gearbox_id)

    @property
    def is_group(self) -> bool:
        return self.element in GROUPS

    def merged(self, stored: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
        """A new way to the life replaces the old one."""
        replaces_life = any(changes.get(key) is not None for key in LIFE_SOURCES)
        return {**stored, **dict.fromkeys(LIFE_SOURCES if replaces_life else ()), **changes}

    def checked(self, values: Mapping[str, Any]) -> Input:
        part = validate(PartValues, values)
        if self.pk and (part.element in GROUPS) != self.is_group:
            raise Refused.because("A part cannot become a group, nor a group a part.", "element")
        return part
