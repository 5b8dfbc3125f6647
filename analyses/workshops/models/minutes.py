from django.db import models

from analyses.accounts.models import User
from analyses.core.charts import shortened
from analyses.projects.records import Record
from analyses.tables.models import Source
from analyses.workshops.inputs import CommentText
from analyses.workshops.models.rooms import Workshop


class Comment(Record):
    lineage = ("source", "table", "concept", "project")
    input_model = CommentText

    source = models.ForeignKey(Source, models.CASCADE, related_name="comments")
    workshop = models.ForeignKey(
        Workshop, models.SET_NULL, null=True, related_name="comments", help_text="Where it was made."
    )
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    text = models.TextField()
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return shortened(self.text, 60)

    @property
    def owning_study_id(self) -> int:
        return int(self.source.table_id)
