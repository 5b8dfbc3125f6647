from faulttrees.models.drives import Component, DriveFunction, DriveTrain, LibraryEntry
from faulttrees.models.event_data import EventData
from faulttrees.models.lists import Item, ListedStudy
from faulttrees.models.trees import (
    NODE_MODELS,
    BasicEvent,
    CauseGroup,
    EventLink,
    EventTree,
    FaultTree,
    Gate,
    HouseEvent,
)

STUDY_MODELS: dict[str, type[ListedStudy]] = {"fault-tree": FaultTree, "drive-train": DriveTrain}

__all__ = [
    "NODE_MODELS",
    "STUDY_MODELS",
    "BasicEvent",
    "CauseGroup",
    "Component",
    "DriveFunction",
    "DriveTrain",
    "EventData",
    "EventLink",
    "EventTree",
    "FaultTree",
    "Gate",
    "HouseEvent",
    "Item",
    "LibraryEntry",
    "ListedStudy",
]
