"""The sentence that a buyer wants, against the requirement."""

from collections.abc import Mapping, Sequence
from typing import Any

from analyses.core.formatting import counted, listed
from analyses.core.kinds import Verdict
from gears.core.gearbox.document import GearboxHeader
from gears.core.gearbox.lives import RatedLife
from gears.core.gearbox.parts import Element
from gears.core.gearbox.wording import chance, chances_told_apart, hours


def is_met(failure_probability: float, allowed: float) -> bool:
    """A design sized to pass exactly must not fail on the last bit of a power."""
    return failure_probability <= allowed * (1 + 1e-9)


def obstacle_to(parts: Sequence[Element], lives: Sequence[RatedLife]) -> Verdict | None:
    """Why there are no figures for the system."""
    if not parts:
        return Verdict(status="incomplete", sentence="No result yet: the gearbox has no parts.", detail="")
    if broken := [part.name for part, life in zip(parts, lives, strict=True) if life.hours == 0]:
        sentence = f"Not approved: the stress in {listed(broken, 3)} passes the top of its S-N curve."
        return Verdict(status="not-approved", sentence=sentence, detail="That is a static failure, and has no life.")
    if unrated := [part.name for part, life in zip(parts, lives, strict=True) if life.hours is None]:
        sentence = f"No result yet: {len(unrated):,} of {counted(len(parts), 'part')} still without a life."
        return Verdict(status="incomplete", sentence=sentence, detail=f"Missing: {listed(unrated, 6)}.")
    return None


def pronounce(gearbox: GearboxHeader, figures: Mapping[str, Any]) -> Verdict:
    if not gearbox.design_life_h:
        sentence = "No verdict yet: the gearbox has no design life."
        return Verdict(status="incomplete", sentence=sentence, detail="The lives at each reliability hold without it.")
    own, allowed = figures["failure_probability"], gearbox.allowed_failure_probability
    fails = f"gearbox fails within {hours(gearbox.design_life_h)} with probability"
    detail = _detail(own, figures["failure_probability_range"], figures["failure_free_h"])
    if not allowed:
        return Verdict(status="no-verdict", sentence=f"The {fails} {chance(own)}.", detail=detail)
    is_approved = is_met(own, allowed)
    shown, most = chances_told_apart(min(own, allowed) if is_approved else own, allowed)
    return Verdict(
        status="approved" if is_approved else "not-approved",
        sentence=f"{'Approved' if is_approved else 'Not approved'}: the {fails} {shown}, and {most} is allowed.",
        detail=detail,
    )


def _detail(own: float, extremes: tuple[float, float], failure_free: float | None) -> str:
    if failure_free is None:
        return "Nothing that would stop it takes any fatigue damage. Other causes of failure are not covered."
    least, most = map(chance, extremes)
    band = f"The ranges of the Weibull parameters allow {least} to {most}." if least != most else ""
    return band if own else f"In this model it cannot fail by fatigue before {hours(failure_free)}. {band}".strip()
