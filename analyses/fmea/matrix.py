"""The risk matrix and the scales, for a worksheet's page."""

from dataclasses import dataclass, replace
from typing import Any

from analyses.core.fmea.document import WorksheetHeader
from analyses.core.fmea.evaluation import WorksheetResult
from analyses.core.fmea.kind import rating_title, ratings_of
from analyses.core.fmea.scales import zone_at
from analyses.fmea.arrangement import Arrangement


@dataclass(frozen=True)
class RiskCell:
    count: int
    zone: str
    tint: int  # in percent, where there are no zones
    place: str
    address: str  # of its rows
    is_chosen: bool


def matrix_context(header: WorksheetHeader, result: WorksheetResult, view: Arrangement) -> dict[str, Any]:
    highest, across = header.highest(), rating_title(header.layout, "occurrence")
    severities, occurrences = range(highest["severity"], 0, -1), range(1, highest["occurrence"] + 1)

    def cell(severity: int, occurrence: int) -> RiskCell:
        return RiskCell(
            count=result.matrix[severity - 1][occurrence - 1],
            zone=zone_at(header.zones, severity, occurrence) or "",
            tint=round(45 * severity * occurrence / (len(severities) * len(occurrences))),
            place=f"severity {header.label('severity', severity)}, "
            f"{across.lower()} {header.label('occurrence', occurrence)}",
            address=replace(view.unfiltered, severity=severity, occurrence=occurrence).address,
            is_chosen=(view.severity, view.occurrence) == (severity, occurrence),
        )

    rows = [(header.label("severity", at), [cell(at, each) for each in occurrences]) for at in severities]
    return {
        "matrix": rows,
        "chosen_cell": next((each for _, cells in rows for each in cells if each.is_chosen), None),
        "across": across,
        "occurrences": [header.label("occurrence", at) for at in occurrences],
        "scales": [
            (rating_title(header.layout, rating), own)
            for rating in ratings_of(header.layout)
            if (own := getattr(header, f"{rating}_scale"))
        ],
    }
