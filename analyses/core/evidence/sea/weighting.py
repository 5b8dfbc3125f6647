"""Histories that come back from a simulation find their sea states at a site."""

import math
from dataclasses import replace

from analyses.core.errors import Refused, quote
from analyses.core.evidence.sea.results import SeaResult
from analyses.core.evidence.sea.runs import run_name, state_named
from analyses.core.evidence.sea.spectra import zero_crossing_ratio
from analyses.core.evidence.settings import Batch, Condition
from analyses.core.validation import validate


def _in_its_name(name: str, site: SeaResult) -> tuple[float, float] | None:
    """The other kind of period is converted by the site's spectrum."""
    if not (state := state_named(name)):
        return None
    height, period, kind = state
    if kind == site.period.kind:
        return height, period
    ratio = zero_crossing_ratio(site.peak_enhancement)
    return height, period * ratio if kind == "peak" else period / ratio


def at_site(batch: Batch, name: str, site: SeaResult) -> Batch:
    """With the height and period that were typed, or else those in the name of its condition or of its data."""
    given = batch.condition
    named = _in_its_name(given.name, site) or _in_its_name(name, site)
    height, period = named or (None, None)
    for typed, own in ((given.wave_height, height), (given.wave_period, period)):
        if typed is not None and own is not None and not math.isclose(typed, own, rel_tol=0.02):
            raise Refused.because(
                f"The history {quote(name)} is named for one sea state, and has another as its condition. "
                "Rename it, or correct its wave height and period."
            )
    height, period = height if given.wave_height is None else given.wave_height, given.wave_period or period
    if height is None or period is None:
        raise Refused.because(
            f"The history {quote(name)} finds no sea state at {quote(site.name)}. Name it after its run, such as "
            f"{quote(site.runs[0].name)}, or give its wave height and {site.period.kind} period."
        )
    title = given.name or (name if named else run_name(height, period, site.period.kind))
    placed = {**given.model_dump(), "name": title, "wave_height": height, "wave_period": period}
    return replace(batch, condition=validate(Condition, placed))
