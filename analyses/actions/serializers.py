from rest_framework import serializers

from analyses.actions.models import Action
from analyses.projects.serializers import RECORD_FIELDS


class ActionSerializer(serializers.ModelSerializer[Action]):
    state = serializers.CharField(read_only=True, help_text="proposed, open, done or dropped.")
    place = serializers.CharField(read_only=True, help_text="fmea, improvements or plan, if it is written there.")
    done = serializers.BooleanField(read_only=True, help_text="It is done or dropped.")
    overdue = serializers.BooleanField(source="is_overdue", read_only=True)
    text = serializers.CharField(read_only=True, help_text="All its words. A name has at most 200 characters.")

    class Meta:
        model = Action
        fields = [
            *RECORD_FIELDS,
            *("workshop", "name", "owner", "due", "done", "project", "text", "assignee", "state", "overdue"),
            *("outcome", "closed_at", "closed_by", "place", "study", "subject_type", "subject_id", "subject_name"),
        ]
