"""The converter's FMECA. One critical mode is left for the reader to verify."""

from analyses.core.fmea.document import WorksheetDocument
from analyses.core.validation import validate
from analyses.examples.converter.draft import REINFORCED, Draft
from analyses.fmea.models import FailureMode
from analyses.structure.services.verifications import verify

_COLUMNS = ("name", "cause", "effect", "severity", "occurrence", "detection")
_MODES = {
    "Structure / Hull": [
        ("Plating buckles", "Slamming", "The hull floods", 9, 3, 5),
        ("Coating peels", "Abrasion", "Earlier repair", 3, 6, 3),
    ],
    "Structure / Mooring pin": [("Pin cracks", "Fatigue", "A line is lost", 9, 3, 7)],
    "Mooring / Line": [
        ("Line parts in a storm", "Overload", "A line is lost", 9, 3, 8),
        ("Wire strands break", "Fatigue", "A line is lost", 9, 4, 6),
    ],
    "Mooring / Anchor": [("Anchor drags", "Weak soil", "The buoy drifts", 9, 2, 6)],
    "Power take-off / Piston rod": [("Rod breaks", "Fatigue", "Output stops", 8, 5, 7)],
    "Power take-off / Seals": [("Seal leaks", "Wear", "Output falls", 5, 6, 4)],
    "Electrics / IGBT module": [("Bond wire lifts", "Power cycling", "Output stops", 7, 5, 7)],
    "Electrics / Export cable": [
        ("Cable is torn", "Trawling", "Output stops for months", 9, 2, 5),
        ("Connector leaks", "Aged seal", "Output stops", 7, 3, 4),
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
    modes = [{"item": item, **dict(zip(_COLUMNS, row, strict=True))} for item, rows in _MODES.items() for row in rows]
    values = {"name": "FMECA", "description": "Illustrative: all modes and ratings are invented."}
    sheet = draft.add(validate(WorksheetDocument, {**values, "failure_modes": modes}), [REINFORCED])
    for mode in FailureMode.objects.filter(worksheet=sheet.pk, name__in=_VERIFIED_BY):
        verify(mode=mode, actor=draft.actor, values={"limit_state": draft.limit_states[_VERIFIED_BY[mode.name]]})
