"""Risk priority numbers, criticality, what to look at first, and the risk matrix."""

import math
import re
from collections import defaultdict
from typing import Literal

from pydantic import BaseModel, Field

from analyses.core.fmea.document import RATINGS, FailureMode, WorksheetDocument
from analyses.core.fmea.labels import labels_of
from analyses.core.fmea.scales import Zone, zone_at
from analyses.core.formatting import counted, listed
from analyses.core.kinds import Verdict
from analyses.core.spellings import name_key

# A slash nests categories, but for one inside an abbreviation such as I/O or AC/DC.
_NESTING = re.compile(r"\s+/\s*|/\s+|(?<=\w{3})/|/(?=\w{3})")

Reason = Literal["top-fifth", "severity", "zone"]
REASONS: dict[Reason, str] = {
    "top-fifth": "in the top fifth",
    "severity": "of the highest severity",
    "zone": "in the unacceptable zone",
}


class FailureModeResult(BaseModel):
    name: str
    identifier: str = ""
    rpn: int | None = Field(description="Severity × occurrence × detection.")
    criticality: int | None = Field(description="Severity × occurrence.")
    rpn_after: int | None
    criticality_after: int | None
    first: bool = Field(description="In the top fifth by RPN, or in a register by criticality; ties are in.")
    zone: Zone | None = None
    zone_after: Zone | None = None
    critical: bool = Field(default=False, description="To be looked at first, for any of the `reasons`.")
    reasons: list[Reason] = Field(default_factory=list)


class CategoryResult(BaseModel):
    path: list[str]
    rows: list[int] = Field(description="The positions of the rows that stand directly under it.")
    count: int = Field(description="With those in the categories beneath it.")
    highest_criticality: int | None


class WorksheetResult(BaseModel):
    kind: Literal["fmea"] = "fmea"
    name: str
    verdict: Verdict
    complete: bool
    warnings: list[str] = Field(default_factory=list, description="About its ratings, or the file it was read from.")
    failure_modes: list[FailureModeResult]
    categories: list[CategoryResult] = Field(description="Depth first.")
    matrix: list[list[int]] = Field(description="The number of rows at [severity − 1][occurrence − 1].")


def _product(*ratings: float | None) -> int | None:
    return None if None in ratings else int(math.prod(rating or 0 for rating in ratings))


def priority(mode: FailureMode, layout: str) -> int | None:
    return _product(mode.severity, mode.occurrence, mode.detection if layout == "fmea" else 1)


def lowest_grave_severity(steps: int) -> int:
    """The top fifth of the scale: 9 and 10 of ten steps, and 5 of five."""
    return steps * 4 // 5 + 1


def _mode_result(
    document: WorksheetDocument, mode: FailureMode, *, in_top_fifth: bool, grave: int
) -> FailureModeResult:
    zone = zone_at(document.zones, mode.severity, mode.occurrence)
    holds = (in_top_fifth, (mode.severity or 0) >= grave, zone == "unacceptable")
    return FailureModeResult(
        name=mode.name,
        identifier=mode.identifier,
        rpn=_product(mode.severity, mode.occurrence, mode.detection),
        criticality=_product(mode.severity, mode.occurrence),
        rpn_after=_product(mode.severity_after, mode.occurrence_after, mode.detection_after),
        criticality_after=_product(mode.severity_after, mode.occurrence_after),
        first=in_top_fifth,
        zone=zone,
        zone_after=zone_at(document.zones, mode.severity_after, mode.occurrence_after),
        critical=any(holds),
        reasons=[reason for reason, applies in zip(REASONS, holds, strict=True) if applies],
    )


def evaluate_worksheet(document: WorksheetDocument) -> WorksheetResult:
    modes = document.failure_modes
    priorities = [priority(mode, document.layout) for mode in modes]
    ranked = sorted((value for value in priorities if value), reverse=True)
    threshold = ranked[math.ceil(len(ranked) / 5) - 1] if ranked else math.inf
    grave = lowest_grave_severity(document.highest()["severity"])
    results = [
        _mode_result(document, mode, in_top_fifth=(value or 0) >= threshold, grave=grave)
        for mode, value in zip(modes, priorities, strict=True)
    ]
    matrix = [[0] * document.scale for _ in range(document.scale)]
    for mode in modes:
        if mode.severity and mode.occurrence:
            matrix[int(mode.severity) - 1][int(mode.occurrence) - 1] += 1
    labels = labels_of(modes)
    return WorksheetResult(
        name=document.name,
        verdict=_verdict(document, priorities, results, labels),
        warnings=_worse_after_action(document, labels),
        complete=bool(modes) and None not in priorities,
        failure_modes=results,
        categories=_categories(document, results),
        matrix=matrix,
    )


def _worse_after_action(document: WorksheetDocument, labels: list[str]) -> list[str]:
    is_fmea, found = document.layout == "fmea", []
    titles = RATINGS if is_fmea else ("severity", "frequency")
    for mode, label in zip(document.failure_modes, labels, strict=True):
        before = [getattr(mode, name) for name in RATINGS[: len(titles)]]
        after = [getattr(mode, f"{name}_after") for name in RATINGS[: len(titles)]]
        pairs = [*zip(titles, before, after, strict=True)]
        pairs.append(("RPN" if is_fmea else "criticality", _product(*before), _product(*after)))
        if rises := [f"{title} from {old:g} to {new:g}" for title, old, new in pairs if old and new and new > old]:
            found.append(f"{label} ({', '.join(rises)})")
    return [f"Rated worse after the action than before it: {listed(found)}."] if found else []


def _categories(document: WorksheetDocument, results: list[FailureModeResult]) -> list[CategoryResult]:
    direct, beneath = defaultdict(list), defaultdict(list)
    spellings: dict[tuple[tuple[str, ...], str], str] = {}
    for position, mode in enumerate(document.failure_modes):
        path: tuple[str, ...] = ()
        for name in _NESTING.split(mode.item) if document.layout == "risk_register" else [mode.item]:
            path += (spellings.setdefault((path, name_key(name)), name),)
        direct[path].append(position)
        for depth in range(1, len(path) + 1):
            beneath[path[:depth]].append(position)

    def in_order_of_appearance(path: tuple[str, ...]) -> list[int]:
        return [beneath[path[:depth]][0] for depth in range(1, len(path) + 1)]

    return [
        CategoryResult(
            path=list(path),
            rows=direct[path],
            count=len(beneath[path]),
            highest_criticality=max(results[position].criticality or 0 for position in beneath[path]) or None,
        )
        for path in sorted(beneath, key=in_order_of_appearance)
    ]


def _verdict(
    document: WorksheetDocument, priorities: list[int | None], results: list[FailureModeResult], labels: list[str]
) -> Verdict:
    noun, measure = ("failure mode", "RPN") if document.layout == "fmea" else ("risk", "criticality")
    if not results:
        return Verdict(status="incomplete", sentence=f"No {noun} is listed.", detail="")
    leading = sorted(
        ((value or 0, label) for value, result, label in zip(priorities, results, labels, strict=True) if result.first),
        key=lambda entry: -entry[0],
    )
    advice = (
        f"Look first at {listed([f'{name} ({measure} {value})' for value, name in leading], most=4)}."
        if leading
        else ""
    )
    if others := _also_critical(document, results, labels):
        advice = f"{advice} Look also at {listed(others, most=4)}." if advice else f"Look first at {listed(others, 4)}."
    if unrated := priorities.count(None):
        sentence = f"Incomplete, with {unrated:,} of {counted(len(results), noun)} still to rate."
        return Verdict(status="incomplete", sentence=sentence, detail=advice)
    besides = f", and {len(others):,} more for severity{' or zone' * bool(document.zones)}" * bool(others)
    detail = f"That is the top fifth of {counted(len(results), noun)}{besides}."
    if unacceptable := sum(each.zone == "unacceptable" for each in results):
        detail += f" The unacceptable zone holds {counted(unacceptable, noun)}."
    return Verdict(status="no-verdict", sentence=advice, detail=detail)


def _also_critical(document: WorksheetDocument, results: list[FailureModeResult], labels: list[str]) -> list[str]:
    """Those that the top fifth would hide, the most severe first."""
    rows = zip(document.failure_modes, results, labels, strict=True)
    hidden = [
        (mode.severity or 0, result, label) for mode, result, label in rows if result.critical and not result.first
    ]
    return [
        f"{label} (severity {document.label('severity', severity)}{', unacceptable' * ('zone' in result.reasons)})"
        for severity, result, label in sorted(hidden, key=lambda entry: -entry[0])
    ]
