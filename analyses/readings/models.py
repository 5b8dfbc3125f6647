from django.db import models

from analyses.core.exchange.recipes import ReadingRecipe
from analyses.core.fields import NAME_LENGTH
from analyses.core.validation import validate
from analyses.projects.models import Project
from analyses.projects.records import Record


class SavedReading(Record):
    input_model = ReadingRecipe
    json_field = "content"

    project = models.ForeignKey(Project, models.CASCADE, related_name="readings")
    name = models.CharField(max_length=NAME_LENGTH)
    content = models.JSONField()

    class Meta:
        ordering = ["name", "id"]

    def __str__(self) -> str:
        return self.name

    @property
    def recipe(self) -> ReadingRecipe:
        return validate(ReadingRecipe, self.stored())
