from rest_framework import serializers

from analyses.fmea.models import FailureMode, Worksheet
from analyses.projects.serializers import RECORD_FIELDS


class StoredWorksheetSerializer(serializers.ModelSerializer[Worksheet]):
    class Meta:
        model = Worksheet
        fields = [*RECORD_FIELDS, "concept", *Worksheet.input_model.model_fields]


class StoredFailureModeSerializer(serializers.ModelSerializer[FailureMode]):
    class Meta:
        model = FailureMode
        fields = [*RECORD_FIELDS, "worksheet", *FailureMode.input_model.model_fields, "sources"]
