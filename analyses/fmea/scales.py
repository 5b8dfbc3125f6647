"""The scales that a worksheet is rated on."""

from dataclasses import dataclass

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
    title = "Frequency" if (worksheet.layout, rating) == ("risk_register", "occurrence") else rating.capitalize()
    lowest, highest = _ENDS[rating]
    steps = dict.fromkeys(range(1, worksheet.scale + 1), "")
    return RatingScale(title, f"1: {lowest}. {worksheet.scale}: {highest}.", steps)
