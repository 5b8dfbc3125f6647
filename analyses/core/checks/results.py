"""What the checks give. An error is one standard error of sampling; an interval holds with 95 % confidence."""

from pydantic import Field

from analyses.core.kinds import Outcome

Interval = tuple[float, float]


class Quantile(Outcome):
    probability: float
    value: float
    error: float
    bin_error: float = Field(description="The most that the histogram's bins can add to the error.")
    linear: float | None = Field(description="The same quantile of the VMEA's normal distribution.")


class Bins(Outcome):
    edges: list[float]
    densities: list[float]


class MonteCarloResult(Outcome):
    sentence: str
    detail: str
    samples: int
    seed: int
    outside_domain: int = Field(description="Samples where the formula has no value. No moment or quantile has them.")
    mean: float
    mean_error: float
    sd: float
    sd_error: float
    linear_mean: float | None
    linear_sd: float | None
    interval95: Interval = Field(description="The 2.5 and 97.5 % quantiles.")
    quantiles: list[Quantile]
    failures: int | None = Field(description="Samples at or below 0; null for a target that cannot fail.")
    failure_probability: float | None = Field(description="If no failure is seen, the upper bound.")
    failure_probability_is_bound: bool
    failure_interval95: Interval | None = Field(description="Its upper end takes samples outside the domain to fail.")
    linearisation_holds: bool = Field(description="The linear standard deviation is within 10 % of the sampled one.")
    verdict_changes: bool | None = Field(description="Null without a verdict, or where the samples cannot tell.")
    histogram: Bins


class RareEventResult(Outcome):
    sentence: str
    detail: str
    seed: int
    probability: float = Field(description="Of a value at or below 0, or outside the formula's domain.")
    is_bound: bool = Field(description="Failure was not reached, and the probability is less than this.")
    interval95: Interval
    coefficient_of_variation: float
    converged: bool
    outside_domain_share: float = Field(description="Of the probability.")
    runs: int
    levels: int
    evaluations: int


class SobolIndex(Outcome):
    name: str
    first: float = Field(description="The share of the variance that it causes alone.")
    first_interval95: Interval
    total: float = Field(description="The share that it has a part in, interactions included.")
    total_interval95: Interval
    share: float | None = Field(description="Its share in the linear VMEA.")


class SobolRun(Outcome):
    sentence: str
    detail: str
    seed: int
    points: int
    outside_domain: int


class CheckResults(Outcome):
    """Null for a check that was not asked for."""

    monte_carlo: MonteCarloResult | None = None
    linearisation_holds: bool | None = Field(default=None, description="As in `monte_carlo`.")
    rare_event: RareEventResult | None = None
    sobol: list[SobolIndex] | None = None
    sobol_run: SobolRun | None = None
