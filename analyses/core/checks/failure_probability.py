"""A table's sampled probability of failure, where its checks give one that others can build on."""

from collections.abc import Sequence
from dataclasses import dataclass

from analyses.core import units
from analyses.core.checks.results import CheckResults, Interval, MonteCarloResult, RareEventResult
from analyses.core.failure_offers import NoOffer, PeriodOffer
from analyses.core.formatting import counted, probability
from analyses.core.table.document import TableDocument
from analyses.core.table.target import LifeTarget

FEWEST_FAILURES = 10  # with fewer, the ends of the 95 % interval lie over a factor of 4 apart

_REMEDY = "Run its rare-event check, or take more samples."


@dataclass(frozen=True)
class _Estimate:
    probability: float
    interval: Interval
    origin: str

    @property
    def relative_width(self) -> float:
        return (self.interval[1] - self.interval[0]) / self.probability


def _by_monte_carlo(found: MonteCarloResult) -> _Estimate | NoOffer:
    """A sample where the formula has no value counts as a failure, as it does in the verdict."""
    failures, samples = (found.failures or 0) + found.outside_domain, counted(found.samples, "sample")
    if failures < FEWEST_FAILURES or not found.failure_interval95:
        seen = f"only {counted(failures, 'failure')}" if failures else "no failure"
        return NoOffer(f"has a check that saw {seen} in {samples}, and it takes {FEWEST_FAILURES}. {_REMEDY}")
    origin = f"the Monte Carlo check: {failures:,} failures in {samples}"
    if found.outside_domain:
        origin += f", counting {found.outside_domain:,} where the formula has no value"
    return _Estimate(failures / found.samples, found.failure_interval95, origin)


def _by_rare_event(found: RareEventResult) -> _Estimate | NoOffer:
    if not found.converged:
        return NoOffer("has a rare-event check that did not converge, and so gives no probability.")
    return _Estimate(found.probability, found.interval95, "the rare-event check")


def period_of(table: TableDocument) -> float | None:
    """The hours that its margin covers, which only a required life in a unit of time tells."""
    target = table.target
    if isinstance(target, LifeTarget) and units.is_time(target.unit):
        return float(f"{target.required_life * units.factor(target.unit, 'h', year_hours=units.HOURS_PER_YEAR):.15g}")
    return None


def offer_of(table: TableDocument, checks: Sequence[CheckResults]) -> PeriodOffer | NoOffer:
    """From checks of the table's present figures, the newest first. The most precise one counts."""
    found: list[_Estimate | NoOffer] = []
    for each in checks:
        found += [_by_rare_event(each.rare_event)] if each.rare_event else []
        found += [_by_monte_carlo(each.monte_carlo)] if each.monte_carlo else []
    if not (estimates := [each for each in found if isinstance(each, _Estimate)]):
        unchecked = NoOffer("has no sampled probability yet. Run its Monte Carlo or rare-event check.")
        return next((each for each in found if isinstance(each, NoOffer)), unchecked)
    best = min(estimates, key=lambda each: each.relative_width)
    low, high = map(probability, best.interval)
    basis = f"By {best.origin}. Its 95 % interval, for sampling alone, is {low} to {high}."
    wears_out = isinstance(table.target, LifeTarget)
    return PeriodOffer(best.probability, period_of(table), basis, wears_out=wears_out, assumed_tails=True)
