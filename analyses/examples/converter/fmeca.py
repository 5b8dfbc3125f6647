"""The converter's FMECA. One critical mode is left for the reader to verify."""

from analyses.core.fmea.document import WorksheetDocument
from analyses.core.validation import validate
from analyses.examples.converter.draft import REINFORCED, Draft
from analyses.fmea.models import FailureMode
from analyses.structure.services.verifications import verify

_COLUMNS = ("name", "cause", "local_effect", "effect", "controls", "severity", "occurrence", "detection")
# By item and its function.
_MODES = {
    ("Structure / Hull", "Stays afloat"): [
        ("Plating buckles", "Slamming", "Water enters", "The buoy sinks", "Bilge alarm", 9, 3, 5),
        ("Coating peels", "Abrasion", "Rust", "Earlier repair", "Yearly survey", 3, 6, 3),
    ],
    ("Structure / Mooring pin", "Holds the line"): [
        ("Pin cracks", "Fatigue", "A line is lost", "The buoy may drift", "Crack test", 9, 3, 7),
    ],
    ("Mooring / Line", "Keeps station"): [
        ("Line parts in a storm", "Overload", "A line is lost", "The buoy may drift", "Proof load", 9, 3, 8),
        ("Wire strands break", "Fatigue", "A line is lost", "The buoy may drift", "Yearly survey", 9, 4, 6),
    ],
    ("Mooring / Anchor", "Keeps station"): [
        ("Anchor drags", "Weak soil", "A slack line", "The buoy may drift", "Position alarm", 9, 2, 6),
    ],
    ("Power take-off / Piston rod", "Drives the piston"): [
        ("Rod breaks", "Fatigue", "No stroke", "Output stops", "Crack test", 8, 5, 7),
    ],
    ("Power take-off / Seals", "Hold pressure"): [
        ("Seal leaks", "Wear", "Pressure falls", "Output falls", "Pressure alarm", 5, 6, 4),
    ],
    ("Electrics / IGBT module", "Converts power"): [
        ("Bond wire lifts", "Power cycling", "Open circuit", "Output stops", "Cycling test", 7, 5, 7),
    ],
    ("Electrics / Export cable", "Carries power"): [
        ("Cable is torn", "Trawling", "Open circuit", "Months of no output", "Marker buoys", 9, 2, 5),
        ("Connector leaks", "Aged seal", "Earth fault", "Output stops", "Insulation test", 7, 3, 4),
    ],
}
_VERIFIED_BY = {
    "Plating buckles": "Slamming",
    "Pin cracks": "Pin fatigue",
    "Line parts in a storm": "Storm",
    "Wire strands break": "Wire fatigue",
    "Anchor drags": "Holding",
    "Rod breaks": "Rod fatigue",
    "Bond wire lifts": "Power cycling",
}


def add_fmeca(draft: Draft) -> None:
    modes = [
        {"item": item, "function": function, **dict(zip(_COLUMNS, row, strict=True))}
        for (item, function), rows in _MODES.items()
        for row in rows
    ]
    values = {"name": "FMECA", "description": "Illustrative: all modes and ratings are invented."}
    sheet = draft.add(
        validate(WorksheetDocument, {**values, "failure_modes": modes}), [REINFORCED], on="Whole converter"
    )
    for mode in FailureMode.objects.filter(worksheet=sheet.pk, name__in=_VERIFIED_BY):
        verify(mode=mode, actor=draft.actor, values={"limit_state": draft.limit_states[_VERIFIED_BY[mode.name]]})
