from analyses.projects.api.base import PartList, RecordDetail, RecordFilter, RecordRestore
from analyses.projects.serializers import ValuesSerializer
from analyses.readings.models import SavedReading


class SavedReadingSerializer(ValuesSerializer):
    model = SavedReading
    links = ("project",)


class SavedReadings(PartList):
    """A project's saved ways to read a file. An import saves one with `save_reading`."""

    model = SavedReading
    serializer_class = SavedReadingSerializer
    filterset_class = RecordFilter


class SavedReadingDetail(RecordDetail):
    model = SavedReading
    serializer_class = SavedReadingSerializer


class SavedReadingRestore(RecordRestore):
    model = SavedReading
    serializer_class = SavedReadingSerializer
