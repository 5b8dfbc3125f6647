"""The scales that a worksheet is rated on."""

from dataclasses import dataclass
from typing import Any

from analyses.core.fmea.kind import rating_title
from analyses.fmea.models import Worksheet

_ENDS = {
    "severity": ("no effect that matters", "the worst effect"),
    "occurrence": ("hardly ever", "again and again"),
    "detection": ("sure to be found in time", "cannot be found in time"),
}


@dataclass(frozen=True)
class RatingScale:
    title: str
    meaning: str
    steps: dict[int, str]  # each rating, lowest first, with its label if it has one


def rating_scale(worksheet: Worksheet, rating: str) -> RatingScale:
    """For "severity", "occurrence" or "detection". Ballots, tallies and their checks all take their steps here."""
    title = rating_title(worksheet.layout, rating)
    if own := getattr(worksheet, f"{rating}_scale"):
        steps = {at: ": ".join(filter(None, [step["label"], step["description"]])) for at, step in enumerate(own, 1)}
        return RatingScale(title, f"On the project's own scale, where {len(own)} is the worst.", steps)
    lowest, highest = _ENDS[rating]
    steps = dict.fromkeys(range(1, worksheet.scale + 1), "")
    return RatingScale(title, f"1: {lowest}. {worksheet.scale}: {highest}.", steps)


def import_choices(worksheet: Worksheet) -> dict[str, Any]:
    """A file that goes over a worksheet may rate by its labels."""
    return {
        "rating_labels": {rating: [step["label"] for step in getattr(worksheet, f"{rating}_scale")] for rating in _ENDS}
    }
