from analyses.projects.serializers import ValuesSerializer
from gears.models import Gearbox, GearboxPart, ToothStudy


class ToothStudySerializer(ValuesSerializer):
    model = ToothStudy
    links = ("concept", "linked_table")


class GearboxSerializer(ValuesSerializer):
    model = Gearbox
    links = ("concept",)


class GearboxPartSerializer(ValuesSerializer):
    model = GearboxPart
    links = ("gearbox", "parent", "life_source")
