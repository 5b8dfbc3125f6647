import json
from functools import cached_property
from typing import Any

from django.db import models


class Channel(models.Model):
    """One audience, such as a project's members."""

    # Ids can commit out of order, so events are numbered here, under this row's lock.
    last_number = models.PositiveBigIntegerField(default=0)

    def __str__(self) -> str:
        return f"channel {self.pk}"


class Event(models.Model):
    class Kind(models.TextChoices):
        CHANGED = "changed"
        VOTED = "voted"
        PRESENCE = "presence"
        ACCESS = "access"  # listeners must prove again that they may listen

    channel = models.ForeignKey(Channel, models.CASCADE, related_name="events", db_index=False)
    number = models.PositiveBigIntegerField()
    kind = models.CharField(max_length=20, choices=Kind)
    study = models.PositiveBigIntegerField(null=True, help_text="The study's id, unless more than one is affected.")
    actor = models.PositiveBigIntegerField(null=True, help_text="The id of the user who voted. Only they are told.")
    at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["number"]
        constraints = [models.UniqueConstraint(fields=["channel", "number"], name="one_event_per_number")]

    def __str__(self) -> str:
        return f"event {self.number}"

    @cached_property
    def on_the_wire(self) -> str:
        """As a server-sent event. A whole room gets the same text."""
        return self._encoded(None)

    def sent_to(self, listener: int | None) -> str:
        return self._encoded(listener) if listener and listener == self.actor else self.on_the_wire

    def _encoded(self, listener: int | None) -> str:
        return f"id: {self.number}\ndata: {json.dumps(self.payload(listener))}\n\n"

    def payload(self, listener: int | None = None) -> dict[str, Any]:
        """The rhythm of someone's votes would tell the others who abstained, or who wrote a reason."""
        own = {"own": True} if listener and listener == self.actor else {}
        return {"number": self.number, "kind": self.kind, "study": self.study, **own}
