"""An S-N curve as an entry. It is published from a load history or from S-N tests, and taken by a load history."""

from collections.abc import Iterator, Sequence
from functools import partial
from operator import eq

from pydantic import Field

from analyses.accounts.models import User
from analyses.core import units
from analyses.core.errors import Refused, quote
from analyses.core.evidence.histories import HistorySettings, Knee
from analyses.core.evidence.settings import Exponent, Measure
from analyses.core.evidence.sn_tests import SnResult, SnSettings
from analyses.core.fields import Input, Positive, Text, Unit
from analyses.core.formatting import counted, exact, significant
from analyses.core.validation import validate
from analyses.evidence.findings import finding_of
from analyses.evidence.models import Evidence
from analyses.evidence.services.runs import update_evidence
from analyses.library.registry import Destination, EntryKind, Supply, Use, filling


class PublishedCurve(Input):
    unit: Unit
    measure: Measure
    strength: Positive
    reference_cycles: Positive
    exponent: Exponent
    knees: list[Knee] = Field(default_factory=list)
    cut_off_cycles: Positive | None = None
    fit: Text = Field(default="", description="What a curve that was fitted to tests stands for.")


_OF_A_HISTORY = set(PublishedCurve.model_fields) - {"fit"}


def _fitted(settings: SnSettings, result: SnResult) -> PublishedCurve:
    fit = (
        f"The median of {counted(result.failures, 'failure')}, and no design curve. "
        f"The scatter of ln N is {significant(result.scatter)}."
    )
    if result.finite_zone_above:
        fit += f" It is fitted above {settings.amount(significant(result.finite_zone_above))}."
    given = settings.model_dump(include={"unit", "measure", "reference_cycles"})
    return validate(PublishedCurve, {**given, "strength": result.strength, "exponent": result.exponent, "fit": fit})


def _read(evidence: Evidence) -> PublishedCurve:
    settings = evidence.header.settings
    if isinstance(settings, HistorySettings) and settings.strength:
        return validate(PublishedCurve, settings.model_dump(include=_OF_A_HISTORY))
    if isinstance(settings, SnSettings) and isinstance(result := finding_of(evidence), SnResult):
        return _fitted(settings, result)
    raise Refused.because(
        "There is no curve here. It takes a load history with a strength, or S-N tests with a result."
    )


def _require_unit(evidence: Evidence) -> None:
    if not evidence.header.settings.unit:
        raise Refused.because("Give the evidence its unit under Settings, or others cannot know what the curve is in.")


def _facts(curve: PublishedCurve) -> list[tuple[str, str]]:
    facts = [
        ("Strength", f"{exact(curve.strength)} {curve.unit} ({curve.measure})"),
        ("Reference life", f"{exact(curve.reference_cycles)} cycles"),
        ("Exponent k", exact(curve.exponent)),
    ]
    for number, knee in enumerate(curve.knees, 1):
        facts.append((f"Knee {number}", f"k = {exact(knee.exponent)} beyond {exact(knee.cycles)} cycles"))
    if curve.cut_off_cycles:
        facts.append(("Cut-off", f"{exact(curve.cut_off_cycles)} cycles"))
    return [*facts, ("Fit", curve.fit)] if curve.fit else facts


def _summary(curve: PublishedCurve) -> str:
    strength = f"{'median ' if curve.fit else ''}{curve.measure} of {significant(curve.strength)} {curve.unit}"
    return f"k = {significant(curve.exponent)}, {strength} at {significant(curve.reference_cycles)} cycles"


def _misfit(evidence: Evidence, curve: PublishedCurve) -> str:
    settings = evidence.header.settings
    if not isinstance(settings, HistorySettings):
        return "Only a load history can take a curve."
    if not settings.unit and evidence.live_datasets().exists():
        return f"The curve is in {quote(curve.unit)}, and the history has no unit. Give it one under Settings."
    if not units.are_alike(curve.unit, settings.unit):
        return f"The curve is in {quote(curve.unit)}, which cannot be converted to {quote(settings.unit)}."
    return ""


def _put(evidence: Evidence, actor: User, supply: Supply) -> None:
    """The history's data stay in their unit, so the curve is converted to that."""
    curve = supply.content
    if misfit := _misfit(evidence, curve):
        raise Refused.because(misfit)
    unit = evidence.header.settings.unit or curve.unit
    converted = {"unit": unit, "strength": curve.strength * units.factor(curve.unit, unit)}
    settings = curve.model_dump(mode="json", include=_OF_A_HISTORY) | converted
    update_evidence(record=evidence, actor=actor, values={"settings": settings})


def _uses(holders: Sequence[Evidence]) -> Iterator[Use]:
    for evidence in holders:
        if curve := CURVE.held_by(evidence):
            yield Use(evidence.pk, "Its S-N curve", evidence.pk, partial(eq, curve))


CURVE = EntryKind(
    name="sn-curve",
    label="S-N curve",
    holder=Evidence,
    content=PublishedCurve,
    read=_read,
    facts=_facts,
    summary=_summary,
    put=_put,
    uses=_uses,
    effect="The history's damage and life change at once. Tables that rest on it go stale until you accept the change.",
    require_publishable=_require_unit,
)
INTO_HISTORY = Destination(
    "history",
    CURVE,
    Evidence,
    filling(_put),
    "The curve replaces this history's own, and is converted to the history's unit.",
    misfit=_misfit,
)
