"""From a tally of samples to figures with their errors, and to what they say of the linear result."""

import math
from dataclasses import dataclass

import numpy as np
from scipy import special

from analyses.core.checks.results import Bins, Interval, MonteCarloResult, Quantile
from analyses.core.errors import Refused
from analyses.core.formatting import counted, significant, told_apart
from analyses.core.sampling.monte_carlo import Tally
from analyses.core.table.document import TableDocument
from analyses.core.table.linearisation import rounding_in
from analyses.core.table.results import Safety, TableResult
from analyses.core.table.target import FormulaTarget

_PROBABILITIES = (0.01, 0.025, 0.05, 0.5, 0.95, 0.975, 0.99)
_TOLERANCE = 0.1
_BARS = 60
_FEWEST_IN_A_TAIL = 10


@dataclass(frozen=True)
class _Sampled:
    tally: Tally

    @property
    def count(self) -> int:
        return self.tally.samples - self.tally.outside

    @property
    def mean(self) -> float:
        return self.tally.centre + self.tally.sum / self.count

    @property
    def sd(self) -> float:
        return math.sqrt(max(self.tally.squares - self.tally.sum**2 / self.count, 0) / (self.count - 1))

    @property
    def relative_sd_error(self) -> float:
        kurtosis = self.tally.histogram.kurtosis(self.tally.sum / self.count, self.sd) if self.sd else 1
        return math.sqrt(max(kurtosis - 1, 0) / (4 * self.count))

    def at_rank(self, rank: float) -> tuple[float, float]:
        distance, width = self.tally.histogram.at_rank(rank)
        return self.tally.centre + distance, width

    def quantile(self, probability: float, mean: float | None, sd: float | None) -> Quantile:
        """The error is the spread of the order statistics around it, which assumes no distribution."""
        rank, reach = probability * self.count, 2 * math.sqrt(self.count * probability * (1 - probability))
        value, width = self.at_rank(rank)
        error = (self.at_rank(rank + reach)[0] - self.at_rank(rank - reach)[0]) / 4
        linear = None if mean is None or sd is None else mean + sd * float(special.ndtri(probability))
        return Quantile(probability=probability, value=value, error=error, bin_error=width, linear=linear)

    def bars(self) -> Bins:
        low, high = (self.tally.histogram.at_rank(share * self.count)[0] for share in (0.001, 0.999))
        if high - low < 1e-200:
            return Bins(edges=[], densities=[])
        edges = np.linspace(low - (high - low) / 10, high + (high - low) / 10, _BARS + 1)
        densities = self.tally.histogram.counts_between(edges) / self.count / np.diff(edges)
        return Bins(edges=(self.tally.centre + edges).tolist(), densities=densities.tolist())

    def reaches_margin(self, safety: Safety) -> bool | None:
        """The verdict's δ − z·τ is a quantile. Samples outside the domain count as its lowest."""
        samples, share = self.tally.samples, float(special.ndtr(-safety.z))
        rank, reach = share * samples - self.tally.outside, 2 * math.sqrt(samples * share * (1 - share))
        if rank + reach < 0:
            return False
        if (
            rank + reach < self.count
            and sum(self.at_rank(max(rank + reach, _FEWEST_IN_A_TAIL))) < safety.required_extra_distance
        ):
            return False
        value, width = self.at_rank(rank - reach)
        is_sure = rank - reach >= _FEWEST_IN_A_TAIL and value - width >= safety.required_extra_distance
        return (value > 0 or None) if is_sure else None

    def reaches_index(self, safety: Safety) -> bool | None:
        if safety.required_index is None or not self.sd:
            return True
        index = self.mean / self.sd
        error = math.hypot(1 / math.sqrt(self.count), index * self.relative_sd_error)
        return None if abs(index - safety.required_index) < 2 * error else index > safety.required_index

    def approves(self, safety: Safety) -> bool | None:
        found = self.reaches_margin(safety), self.reaches_index(safety)
        return False if False in found else None if None in found else True


def _failure_interval(tally: Tally) -> Interval:
    """Clopper and Pearson's. With no failure seen it is one-sided, which gives the bound 3/n."""
    least, most, samples = tally.failures, tally.failures + tally.outside, tally.samples
    low = special.betaincinv(least, samples - least + 1, 0.025) if least else 0
    return float(low), float(
        special.betaincinv(most + 1, samples - most, 0.975 if least else 0.95)
    ) if most < samples else 1


def monte_carlo_result(tally: Tally, seed: int, table: TableDocument, linear: TableResult) -> MonteCarloResult:
    sampled = _Sampled(tally)
    if sampled.count < 2:
        raise Refused.because(f"The formula has no value at {tally.outside:,} of {tally.samples:,} samples.")
    centre = linear.nominal if table.target else 0.0
    allowed = max(_TOLERANCE * sampled.sd, rounding_in(table))
    holds = linear.total is not None and abs(linear.total - sampled.sd) <= allowed
    safety = linear.safety if linear.complete else None
    approves = sampled.approves(safety) if safety else None
    quantiles = {share: sampled.quantile(share, centre, linear.total) for share in _PROBABILITIES}
    interval = _failure_interval(tally) if table.can_fail else None
    return MonteCarloResult(
        sentence=_on_linearity(table, linear, holds=holds) + _on_verdict(linear, safety, approves=approves),
        detail=" ".join(filter(None, _details(sampled, table, linear, safety))),
        samples=tally.samples,
        seed=seed,
        outside_domain=tally.outside,
        mean=sampled.mean,
        mean_error=sampled.sd / math.sqrt(sampled.count),
        sd=sampled.sd,
        sd_error=sampled.sd * sampled.relative_sd_error,
        linear_mean=centre,
        linear_sd=linear.total,
        interval95=(quantiles[0.025].value, quantiles[0.975].value),
        quantiles=list(quantiles.values()),
        failures=tally.failures if interval else None,
        failure_probability=(tally.failures / tally.samples or interval[1]) if interval else None,
        failure_probability_is_bound=bool(interval) and not tally.failures,
        failure_interval95=interval,
        linearisation_holds=holds,
        verdict_changes=None if approves is None or safety is None else approves != safety.approved,
        histogram=sampled.bars(),
    )


def _on_linearity(table: TableDocument, linear: TableResult, *, holds: bool) -> str:
    if linear.total is None:
        return "The formula cannot be linearised at the means"
    if holds and not isinstance(table.target, FormulaTarget):
        return "The linearisation holds, as it must without a formula"
    return "The linearisation holds" if holds else "The linearisation does not hold"


def _on_verdict(linear: TableResult, safety: Safety | None, *, approves: bool | None) -> str:
    if safety is None:
        return "."
    if approves is None:
        return "; these samples cannot tell whether the verdict would change."
    if linear.code_check and not linear.code_allows:
        met = "is met" if approves else "is not met"
        return f"; by the samples, the VMEA's own margin {met}. {linear.code_check.sentence}"
    word = "approved" if approves else "not approved"
    return f"; the verdict would {'stay' if approves == safety.approved else 'change to'} “{word}”."


def _details(sampled: _Sampled, table: TableDocument, linear: TableResult, safety: Safety | None) -> list[str]:
    tally, found = sampled.tally, []
    if tally.outside:
        found.append(
            f"At {tally.outside:,} of {counted(tally.samples, 'sample')} the formula has no value. They are in no "
            "mean or quantile, and count as failures in the verdict and in the probability's upper limit."
        )
    if not isinstance(table.target, FormulaTarget):
        found.append("This tests the normal assumption, with each row's own shape.")
    elif linear.total is not None:
        own, theirs = significant(sampled.sd), significant(linear.total)
        found.append(f"The standard deviation is {own} by sampling, and {theirs} by the slopes (limit: 10 % apart).")
    if (
        linear.nominal is not None
        and abs(shift := sampled.mean - linear.nominal) > sampled.sd * max(0.1, 4 / math.sqrt(sampled.count)) > 0
    ):
        found.append(f"The mean lies {significant(abs(shift))} {'above' if shift > 0 else 'below'} the nominal value.")
    if sampled.relative_sd_error > 0.02 and sampled.count > 10_000:
        found.append("A few far samples rule the standard deviation, so it and its error are unsure.")
    rank = float(special.ndtr(-safety.z)) * tally.samples - tally.outside if safety else 0
    if safety and safety.extra_distance is not None and rank >= _FEWEST_IN_A_TAIL:
        own, wanted = told_apart(sampled.at_rank(rank)[0], safety.required_extra_distance)
        found.append(
            f"The extra distance is {own} by sampling and {significant(safety.extra_distance)} "
            f"in the table; {wanted} is required."
        )
    return found
